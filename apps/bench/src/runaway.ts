import { connectConsole } from '@tilde-console/remote';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { WebSocket } from 'ws';

/** Lists every name 108 times, and then runs itself again. */
const RUNAWAY_LINE = `name "${'list_all;'.repeat(108)}vstr name"; vstr name`;

/** One player sends a runaway line to a server with a 256 MB heap, and another a command just after. */
export async function playRunaway() {
  const server = fork(new URL('small-server.ts', import.meta.url), {
    execArgv: ['--import', 'tsx', '--max-old-space-size=256'],
  });
  const [port] = (await once(server, 'message')) as [number];
  const connect = () => connectConsole(() => new WebSocket(`ws://127.0.0.1:${port}`));
  const player = connect();
  const bystander = connect();
  try {
    await Promise.all([player.execute('echo'), bystander.execute('echo')]);
    const start = performance.now();
    const runaway = player.execute(RUNAWAY_LINE);
    const answer = await bystander.execute('echo still here');
    const wait = performance.now() - start;
    return { runaway: await runaway, answer, wait };
  } finally {
    player.close();
    bystander.close();
    server.kill();
  }
}

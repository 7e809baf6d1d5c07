// Runs in a process of its own, so that the clients' work is not counted as the server's.
import { connectConsole } from '@tilde-console/remote';
import { WebSocket } from 'ws';

const [url, kind, clients, lines] = process.argv.slice(2) as [string, string, string, string];
let unfinished = Number(clients);

function counter() {
  let received = 0;
  return (count: number) => {
    received += count;
    if (received !== Number(lines)) return;
    unfinished--;
    if (unfinished === 0) process.exit();
  };
}

for (let client = 0; client < Number(clients); client++) {
  const count = counter();
  if (kind === 'tilde')
    connectConsole(() => new WebSocket(url), { maxLines: 1000 }).log.addSink(({ channel }) => {
      if (channel === 'game') count(1);
    });
  else
    new WebSocket(url).on('message', (data) =>
      count((JSON.parse(String(data)) as unknown[]).length),
    );
}

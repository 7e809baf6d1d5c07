import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createConsole, fetchFiles } from '../index';

const CHUNK = Buffer.alloc(1 << 16, ' ');

/** A server whose reply has no length, and is at most `chunks` long. It never ends the reply itself. */
async function endless(status, chunks) {
  const progress = { sent: 0 };
  const server = createServer((_, response) => {
    function send() {
      while (progress.sent < chunks) {
        progress.sent++;
        if (!response.write(CHUNK)) return;
      }
    }
    response.writeHead(status).on('drain', send);
    send();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const asked = once(server, 'request');
  const con = createConsole({ files: fetchFiles(`http://127.0.0.1:${server.address().port}`) });
  return { con, progress, asked, hungUp: asked.then(([, response]) => once(response, 'close')) };
}

test.each([
  [200, 'Cannot read a.cfg: it is over the limit of 8 MB for a cfg file.'],
  [404, 'a.cfg was not found.'],
])('a reply of 100 MB with status %d is not downloaded', async (status, error) => {
  const { con, progress, hungUp } = await endless(status, 1600);
  expect((await con.execute('exec a')).errors).toEqual([error]);
  await hungUp;
  expect(progress.sent).toBeLessThan(800);
});

test('cancel ends a download', async () => {
  const { con, asked, hungUp } = await endless(200, 1);
  const job = con.execute('exec a');
  await asked;
  await con.execute('cancel');
  await hungUp;
  expect([(await job).errors, con.log.counts.error]).toEqual([['Cancelled.'], 0]);
});

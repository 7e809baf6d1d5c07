#!/usr/bin/env node
import { main } from './cli/main';

/** For the sockets to say goodbye. One that is stuck must not hold the shell. */
const LINGER_MS = 500;
const streams = [process.stdout, process.stderr];

for (const stream of streams) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has had enough, as `head` does.
    if (error.code === 'EPIPE') process.exit();
    throw error;
  });
}

void main(process.argv.slice(2)).then(async (status) => {
  process.exitCode = status;
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  setTimeout(() => process.exit(), LINGER_MS).unref();
});

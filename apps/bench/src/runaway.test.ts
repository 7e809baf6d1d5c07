import { expect, test } from 'vitest';
import { playRunaway } from './runaway.ts';

test("a player's runaway line is stopped on a server with a small heap, which goes on serving", async () => {
  const { runaway, answer } = await playRunaway();
  expect([runaway.errors, answer.output]).toEqual([
    [expect.stringMatching(/^Stopped: your commands|too much of the server's time/)],
    ['still here'],
  ]);
});

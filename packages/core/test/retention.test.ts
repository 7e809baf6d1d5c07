import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('what is kept holds neither the 40 MB that it was cut from, nor a logged object', () => {
  const script = fileURLToPath(new URL('retention-cases.ts', import.meta.url));
  const printed = execFileSync(process.execPath, ['--expose-gc', '--import', 'tsx', script]);
  const growth = Object.entries(JSON.parse(String(printed)));
  expect(growth).not.toEqual([]);
  expect(growth.filter(([, megabytes]) => megabytes > 8)).toEqual([]);
}, 120_000);

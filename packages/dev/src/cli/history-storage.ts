import type { ConsoleStorage } from '@tilde-console/core';
import { readFileSync, rmSync } from 'node:fs';
import { secretFiles, writeSecret } from '../discovery/state-folder';

const kindOf = (key: string) => `prompt-${Buffer.from(key).toString('hex')}`;

function remove(files: string[]) {
  for (const file of files) rmSync(file, { force: true });
}

/** Keeps the prompt's history in the user's state folder, for the user alone to read. */
export const historyStorage: ConsoleStorage = {
  getItem(key) {
    const [file] = secretFiles(kindOf(key));
    return file && readFileSync(file, 'utf8');
  },
  setItem(key, value) {
    const earlier = secretFiles(kindOf(key));
    writeSecret(kindOf(key), value);
    remove(earlier);
  },
  removeItem: (key) => remove(secretFiles(kindOf(key))),
};

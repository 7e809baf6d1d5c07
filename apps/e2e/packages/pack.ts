import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from '../../../scripts/tools.js';

export const PACKAGES = ['packages/core', 'packages/react', 'packages/remote'];

/** A folder outside the checkout, which goes when the process ends. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tilde-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The path of a package's tarball. */
export function pack(folder: string): string {
  const destination = scratch();
  run(`npm pack --silent --pack-destination "${destination}"`, {
    cwd: join(root, folder),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return join(destination, readdirSync(destination)[0]!);
}

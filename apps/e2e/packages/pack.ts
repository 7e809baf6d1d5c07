import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from '../../../scripts/tools.js';

export const PACKAGES = ['packages/core', 'packages/react', 'packages/remote', 'packages/tools'];

/** Vite sets `NODE_ENV` in this process as the checks use it. A user's shell has none. */
export const USERS_ENV = { NODE_ENV: undefined };

/** A folder outside the checkout, which goes when the process ends. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tilde-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function packAnew(folder: string): string {
  const destination = scratch();
  run(`npm pack --silent --pack-destination "${destination}"`, {
    cwd: join(root, folder),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return join(destination, readdirSync(destination)[0]!);
}

const tarballs = new Map<string, string>();

/** The path of a package's tarball. Each is packed once. */
export function pack(folder: string): string {
  const tarball = tarballs.get(folder) ?? packAnew(folder);
  tarballs.set(folder, tarball);
  return tarball;
}

/** Installs a project's dependencies, and these packages too. */
export function npmInstall(cwd: string, packages: string[] = []) {
  const names = packages.map((name) => `"${name}"`).join(' ');
  const env = { ...USERS_ENV, TILDE_INSTALLING: '' };
  run(`npm install --no-audit --no-fund --loglevel error ${names}`, { cwd, env });
}

/** The same imports, from the one-line package. */
export const fromRoot = (source: string) =>
  source
    .replace('@tilde-console/core/', 'tilde-console/')
    .replaceAll('@tilde-console/react', 'tilde-console')
    .replaceAll('@tilde-console/', 'tilde-console/');

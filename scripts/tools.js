import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command line with the project's tools on the PATH, and says whether it succeeded.
 * @param {string} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function attempt(command, options = {}) {
  const PATH = join(root, 'node_modules', '.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, STORYBOOK_DISABLE_TELEMETRY: '1', ...options.env };
  return (
    spawnSync(command, { cwd: root, stdio: 'inherit', shell: true, ...options, env }).status === 0
  );
}

/**
 * The same, but a failure ends this script.
 * @type {(...args: Parameters<typeof attempt>) => void}
 */
export function run(command, options) {
  if (attempt(command, options)) return;
  console.error(`Failed: ${command}`);
  process.exit(1);
}

/** Installs the workspace with pnpm, which npx fetches, unless that was done for this lockfile. */
export function install() {
  const stamp = join(root, 'node_modules', '.installed-lock.yaml');
  const lock = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // The output goes to stderr, since `npm pack` prints its result on stdout.
  run('npx --yes pnpm@10 install --frozen-lockfile --config.confirm-modules-purge=false', {
    stdio: ['ignore', 2, 2],
    // `npm pack --dry-run` and `--json` pass themselves on, and would reach npx.
    env: { TILDE_INSTALLING: '1', npm_config_dry_run: 'false', npm_config_json: 'false' },
  });
  writeFileSync(stamp, lock);
}

import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function stateFolder(): string {
  const { TILDE_STATE_DIR, XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  if (TILDE_STATE_DIR) return resolve(TILDE_STATE_DIR);
  const userState = XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), '.local', 'state');
  return join(userState, 'tilde-console');
}

const secretsFolder = () => join(stateFolder(), 'relays');

/** The paths of the secrets of one kind, in a fixed order. */
export function secretFiles(kind: string): string[] {
  try {
    return readdirSync(secretsFolder())
      .filter((name) => name.startsWith(`${kind}-`))
      .sort()
      .map((name) => join(secretsFolder(), name));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

/**
 * Writes a new file that only this user can read, and gives its path. The folder may lie in a
 * repository, or within a dev server's reach: so git is told to ignore it, and the name cannot be
 * guessed, and ends as those do that Vite refuses to serve.
 */
export function writeSecret(kind: string, text: string): string {
  const folder = secretsFolder();
  const name = `${kind}-${randomBytes(16).toString('hex')}.pem`;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(join(folder, '.gitignore'), '*\n', { mode: 0o600 });
    writeFileSync(join(folder, `.${name}`), text, { mode: 0o600 });
    renameSync(join(folder, `.${name}`), join(folder, name));
  } catch (cause) {
    throw new Error(
      `Tilde cannot keep its token in ${folder}: ${(cause as Error).message}. Set TILDE_STATE_DIR to a folder that you can write.`,
      { cause },
    );
  }
  return join(folder, name);
}

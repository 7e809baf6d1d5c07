import { createHash, createHmac, randomBytes } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { secretFiles, writeSecret } from './state-folder.ts';

const TOKEN = /^[0-9a-f]{32}$/;

/** A project's token. It is made on first use, and lasts until its file is deleted. */
export function projectToken(root: string): string {
  const kind = `token-${createHash('sha256').update(realpathSync(root)).digest('hex').slice(0, 16)}`;
  const stored = secretFiles(kind)
    .map((file) => readFileSync(file, 'utf8').trim())
    .find((text) => TOKEN.test(text));
  if (stored) return stored;
  const token = randomBytes(16).toString('hex');
  writeSecret(kind, token);
  return token;
}

/** A value that only a holder of the token can make, and that tells nothing of it or of the other purposes. */
export const derive = (token: string, purpose: string): string =>
  createHmac('sha256', token).update(purpose).digest('hex').slice(0, 32);

/** What a relay answers to show that it has the token, before it is sent that token. */
export const answerTo = (challenge: string, token: string) => derive(token, `alive ${challenge}`);

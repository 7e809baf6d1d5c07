import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

export interface Replacement {
  path: string;
  /** For errors. */
  name: string;
  before: Buffer;
  after: Buffer;
}

function writeDraft(draft: string, { path, after }: Replacement) {
  const { mode, uid, gid } = fs.statSync(path);
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, after);
    // Only root may give a file away, as it must in a container that mounts the project.
    if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Each file is replaced whole by a rename, and none is until all are ready. It is synchronous, so two
 * saves cannot interleave.
 */
export function replaceFiles(replacements: readonly Replacement[]) {
  const drafts = replacements.map(({ path }) => join(dirname(path), `.tilde-${randomUUID()}.tmp`));
  const replaced: string[] = [];
  try {
    replacements.forEach((replacement, index) => writeDraft(drafts[index]!, replacement));
    for (const { path, name, before } of replacements) {
      if (!fs.readFileSync(path).equals(before)) throw new Error(`${name} has just been edited`);
    }
    for (const [index, { path, name }] of replacements.entries()) {
      fs.renameSync(drafts[index]!, path);
      replaced.push(name);
    }
  } catch (error) {
    for (const draft of drafts) fs.rmSync(draft, { force: true });
    const outcome = replaced.length > 0 ? `Only ${replaced.join(', ')}` : 'Nothing';
    throw new Error(`${outcome} was written: ${(error as Error).message}.`, { cause: error });
  }
}

import type { Secrets } from '../access/secrets';
import {
  authorKey,
  decode,
  emptyState,
  encode,
  type SavedState,
  type Section,
  SECTIONS,
} from './format';
import type { Saved } from './saved';

function isSecret(section: Section, value: unknown, secrets: Secrets): boolean {
  if (section === 'secrets') return true;
  if (section === 'layout' || typeof value !== 'string') return false;
  return section === 'cvars' ? secrets.maskValue(value) !== value : secrets.heldIn(value);
}

/** The saved state as plain data, without the secrets. */
export function exportState(saved: Saved, secrets: Secrets): SavedState {
  const exported = emptyState();
  for (const section of SECTIONS) {
    const entries: Map<string, unknown> = exported[section];
    for (const [key, value] of saved.state[section]) {
      if (isSecret(section, value, secrets)) continue;
      entries.set(key, value);
      const author = saved.authorOf(section, key);
      if (author) exported.authors.set(authorKey(section, key), author);
    }
  }
  return JSON.parse(JSON.stringify({ ...encode(exported), secrets: undefined })) as SavedState;
}

/** Replaces all but the secrets, which no export has. Returns why not, if it cannot. */
export function importState(saved: Saved, secrets: Secrets, data: unknown): string | undefined {
  const { state: next, fault } = decode(data);
  if (fault) return fault === 'newer' ? 'it is from a newer version' : 'it is not saved state';
  for (const section of SECTIONS) {
    const staying = [...saved.state[section]]
      .filter(([, value]) => isSecret(section, value, secrets))
      .map(([key, value]) => ({ key, value, author: saved.authorOf(section, key) }));
    saved.clear(section);
    for (const { key, value, author } of staying) saved.set(section, key, value, author);
    for (const [key, value] of next[section])
      saved.set(section, key, value, next.authors.get(authorKey(section, key)));
  }
  return undefined;
}

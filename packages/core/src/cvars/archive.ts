import type { Author } from '../access/actor';
import { FCVAR } from '../access/flags';
import { isOpaque } from '../inspect/opaque';
import type { Saved } from '../persist/saved';
import type { CvarEntry } from './entry';
import { type Choice, usersChoice } from './layers';

/** In the order in which they are read. A cvar is in one at most. */
const SECTIONS = ['secrets', 'userCvars', 'cvars'] as const;
type Section = (typeof SECTIONS)[number];

export interface SavedText {
  text: string;
  author: Author | undefined;
}

/** Which cvars are saved, and where: the ARCHIVE ones, and those that `seta` was used on. */
export function createArchive(saved: Saved) {
  /** Storage shows that `seta` was used on a cvar, except while it has the defaults cfg's value, which is never stored. */
  const setaKeys = new Set<string>();
  let suspended = false;
  const isSuspended = (cvar: CvarEntry) => suspended && cvar.canBeSetAside;

  function isSeta({ id: key, flags, layers }: CvarEntry): boolean {
    const { userCvars, secrets } = saved.state;
    if (userCvars.has(key)) return true;
    if (secrets.has(key) && !(flags & FCVAR.ARCHIVE)) return true;
    return !!layers.defaults && setaKeys.has(key);
  }
  const saves = (cvar: CvarEntry) => !!(cvar.flags & FCVAR.ARCHIVE) || isSeta(cvar);
  const holderOf = (key: string) => SECTIONS.find((section) => saved.state[section].has(key));

  /** Puts the text in one section and takes it out of the others. */
  function put(key: string, wanted: Section, entry: SavedText | undefined) {
    for (const section of SECTIONS) {
      if (section === wanted) saved.set(section, key, entry?.text, entry?.author);
      else if (saved.state[section].has(key)) saved.set(section, key, undefined);
    }
  }

  function read(cvar: CvarEntry): SavedText | undefined {
    const key = cvar.id;
    const section = holderOf(key);
    if (!section || !saves(cvar) || isSuspended(cvar)) return undefined;
    return { text: saved.state[section].get(key)!, author: saved.authorOf(section, key) };
  }

  /** Nothing for a default, so that a new one reaches the user. `seta` pins even the code's. */
  function toSavedText(cvar: CvarEntry, { value, actor }: Choice, seta: boolean) {
    const pinsDefault = seta && !cvar.layers.defaults;
    if (!pinsDefault && cvar.same(value, cvar.usersDefault)) return undefined;
    const text = cvar.spec.type.format(value);
    return isOpaque(value, text) ? undefined : { text, author: actor?.author };
  }

  function sectionFor({ flags }: CvarEntry, seta: boolean): Section {
    if (flags & FCVAR.PROTECTED) return 'secrets';
    return seta ? 'userCvars' : 'cvars';
  }

  return {
    isSeta,
    saves,
    read,
    isSuspended,
    /** While the user's settings are set aside, they are neither read nor stored. */
    suspend(on: boolean) {
      suspended = on;
    },
    has: (key: string) => !!holderOf(key),

    /** For `seta` in the defaults cfg: a user's change will be saved. */
    markSeta(cvar: CvarEntry) {
      setaKeys.add(cvar.id);
    },

    /** Stores the user's layer, if the cvar is saved or `seta` asks for it. A reset ends what `seta` began. */
    save(cvar: CvarEntry, seta = isSeta(cvar)) {
      if ((!seta && !(cvar.flags & FCVAR.ARCHIVE)) || isSuspended(cvar)) return;
      const choice = usersChoice(cvar.layers);
      if (seta && (choice ?? cvar.layers.defaults)) setaKeys.add(cvar.id);
      else setaKeys.delete(cvar.id);
      put(cvar.id, sectionFor(cvar, seta), choice && toSavedText(cvar, choice, seta));
    },

    /** Moves a value that was saved before it was known to be a secret out of reach of exports. */
    hideIfSecret(cvar: CvarEntry) {
      if (!(cvar.flags & FCVAR.PROTECTED) || holderOf(cvar.id) === 'secrets') return;
      const entry = read(cvar);
      if (entry) put(cvar.id, 'secrets', entry);
    },
  };
}
export type Archive = ReturnType<typeof createArchive>;

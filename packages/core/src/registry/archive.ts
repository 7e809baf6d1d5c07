import { FCVAR } from '../access/flags';
import type { Saved } from '../persist/saved';
import { isOpaque } from '../inspect/opaque';
import type { CvarEntry } from './entries';

const SECTIONS = ['secrets', 'cvars', 'userCvars'] as const;

/** Which cvars are saved, and where. */
export function createArchive(saved: Saved) {
  function sectionOf({ flags, kept }: CvarEntry) {
    if (!kept && !(flags & FCVAR.ARCHIVE)) return undefined;
    return flags & FCVAR.PROTECTED ? 'secrets' : kept ? 'userCvars' : 'cvars';
  }

  /** Puts the text in one section and takes it out of the others. */
  function put(key: string, section: ReturnType<typeof sectionOf>, text: string | undefined) {
    for (const name of SECTIONS) {
      if (name === section) saved.set(name, key, text);
      else if (saved.state[name].has(key)) saved.set(name, key, undefined);
    }
  }

  return {
    has: (key: string) => SECTIONS.some((name) => saved.state[name].has(key)),
    /** Marks whether `seta` keeps a cvar, and gives its saved text if it is of a kind that is saved. */
    load(cvar: CvarEntry): string | undefined {
      const { secrets, cvars, userCvars } = saved.state;
      const { key, flags } = cvar;
      cvar.kept =
        userCvars.has(key) ||
        (secrets.has(key) && !(flags & FCVAR.ARCHIVE)) ||
        (cvar.kept && !!cvar.shipped);
      const section = sectionOf(cvar);
      const text = section && (secrets.get(key) ?? userCvars.get(key) ?? cvars.get(key));
      // Saved before it was known to be a secret: move it out of reach of exports.
      if (section === 'secrets' && text !== undefined && !secrets.has(key)) put(key, section, text);
      return text;
    },
    write(cvar: CvarEntry, value: unknown) {
      const section = sectionOf(cvar);
      if (!section) return;
      const { type, default: initial } = cvar.spec;
      const text = type.format(value);
      const unchanged = cvar.shipped
        ? cvar.same(value, cvar.shipped.value)
        : !cvar.kept && cvar.same(value, initial);
      put(cvar.key, section, unchanged || isOpaque(value, text) ? undefined : text);
    },
    forget: (key: string) => put(key, undefined, undefined),
  };
}
export type Archive = ReturnType<typeof createArchive>;

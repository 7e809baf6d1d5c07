import type { Author } from '../access/actor';

const FORMAT_VERSION = 1;

/** What a user changed, as `saveState` gives it and storage holds it. */
export interface SavedState {
  version: number;
  /** ARCHIVE cvars, as the text that sets them. */
  cvars: Record<string, string>;
  /** ARCHIVE cvars that are also PROTECTED. In storage only: `saveState` leaves them out. */
  secrets?: Record<string, string>;
  /** Cvars that were made or kept by `seta`. */
  userCvars: Record<string, string>;
  /** `null` is an unbind, which outlasts the game's defaults. */
  binds: Record<string, string | null>;
  aliases: Record<string, string | null>;
  /** Oldest first. */
  history: string[];
  layout: Record<string, unknown>;
  /** The access of each entry that a peer wrote, by `<section>:<name>`. Keep it with the rest: an entry without one is trusted. */
  authors?: Record<string, string>;
}

interface Values {
  cvars: string;
  secrets: string;
  userCvars: string;
  binds: string | null;
  aliases: string | null;
  /** The lines are the keys. */
  history: true;
  layout: unknown;
}
export type Section = keyof Values;
export type ValueOf<Name extends Section> = Values[Name];

/** The same in memory. */
export type State = { [Name in Section]: Map<string, Values[Name]> } & {
  authors: Map<string, Author>;
};

export const authorKey = (section: Section, key: string) => `${section}:${key}`;

const isText = (value: unknown) => typeof value === 'string';
const isBody = (value: unknown) => value === null || isText(value);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

const CHECKS: Record<Section, (value: unknown) => boolean> = {
  cvars: isText,
  secrets: isText,
  userCvars: isText,
  binds: isBody,
  aliases: isBody,
  history: isText,
  layout: () => true,
};
export const SECTIONS = Object.keys(CHECKS) as Section[];

export const emptyState = (): State => ({
  cvars: new Map(),
  secrets: new Map(),
  userCvars: new Map(),
  binds: new Map(),
  aliases: new Map(),
  history: new Map(),
  layout: new Map(),
  authors: new Map(),
});

interface Decoded {
  /** All that could be read. */
  state: State;
  fault?: 'newer' | 'unreadable';
}

function parse(data: unknown): Record<string, unknown> {
  try {
    const parsed: unknown = typeof data === 'string' ? JSON.parse(data) : data;
    return isRecord(parsed) ? parsed : {};
  } catch {
    return {};
  }
}

/** Returns whether all of it could be read. */
function decodeSection(name: Section, data: unknown, into: Map<string, unknown>): boolean {
  const isList = name === 'history';
  if (isList ? !Array.isArray(data) : !isRecord(data)) return false;
  const entries = Object.entries(data as object);
  const valid = entries.filter(([, value]) => CHECKS[name](value));
  for (const [key, value] of valid) {
    if (isList) into.set(value, true);
    else into.set(key, value);
  }
  return valid.length === entries.length;
}

/** An author that cannot be read is the least trusted. */
const toAuthor = (value: unknown): Author =>
  value === 'cheat' || value === 'support' ? value : 'player';

/** Takes JSON text or parsed data of any shape, and never throws. */
export function decode(data: unknown): Decoded {
  const state = emptyState();
  const record = parse(data);
  const { version, authors = {} } = record;
  if (version !== FORMAT_VERSION) {
    const isNewer = typeof version === 'number' && version > FORMAT_VERSION;
    return { state, fault: isNewer ? 'newer' : 'unreadable' };
  }
  let isWhole = isRecord(authors);
  for (const name of SECTIONS) {
    if (record[name] !== undefined && !decodeSection(name, record[name], state[name]))
      isWhole = false;
  }
  for (const [key, author] of Object.entries(isRecord(authors) ? authors : {}))
    state.authors.set(key, toAuthor(author));
  return isWhole ? { state } : { state, fault: 'unreadable' };
}

export const encode = (state: State): SavedState => ({
  version: FORMAT_VERSION,
  cvars: Object.fromEntries(state.cvars),
  secrets: Object.fromEntries(state.secrets),
  userCvars: Object.fromEntries(state.userCvars),
  binds: Object.fromEntries(state.binds),
  aliases: Object.fromEntries(state.aliases),
  history: [...state.history.keys()],
  layout: Object.fromEntries(state.layout),
  ...(state.authors.size > 0 && { authors: Object.fromEntries(state.authors) }),
});

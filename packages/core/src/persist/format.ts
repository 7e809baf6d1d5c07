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
}

/** The same in memory. The history is the keys of its map. */
export interface State {
  cvars: Map<string, string>;
  secrets: Map<string, string>;
  userCvars: Map<string, string>;
  binds: Map<string, string | null>;
  aliases: Map<string, string | null>;
  history: Map<string, true>;
  layout: Map<string, unknown>;
}

const isText = (value: unknown) => typeof value === 'string';
const isBody = (value: unknown) => value === null || isText(value);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

const CHECKS = {
  cvars: isText,
  secrets: isText,
  userCvars: isText,
  binds: isBody,
  aliases: isBody,
  history: isText,
  layout: () => true,
};
export const SECTIONS = Object.keys(CHECKS) as (keyof State)[];

export const emptyState = () =>
  Object.fromEntries(SECTIONS.map((name) => [name, new Map()])) as unknown as State;

interface Decoded {
  /** All that could be read. */
  state: State;
  fault?: 'newer' | 'unreadable';
}

/** Takes JSON text or parsed data of any shape, and never throws. */
export function decode(data: unknown): Decoded {
  const decoded: Decoded = { state: emptyState() };
  try {
    if (typeof data === 'string') data = JSON.parse(data);
  } catch {
    // Still text, which the next check refuses.
  }
  const record = isRecord(data) ? data : {};
  if (record.version !== FORMAT_VERSION) {
    const newer = typeof record.version === 'number' && record.version > FORMAT_VERSION;
    return { ...decoded, fault: newer ? 'newer' : 'unreadable' };
  }
  for (const name of SECTIONS) {
    const section = record[name];
    const isList = name === 'history';
    if (section === undefined) continue;
    const shaped = isList ? Array.isArray(section) : isRecord(section);
    if (!shaped) decoded.fault = 'unreadable';
    for (const [key, value] of shaped ? Object.entries(section as object) : []) {
      if (!CHECKS[name](value)) decoded.fault = 'unreadable';
      else decoded.state[name].set(isList ? value : key, (isList || value) as never);
    }
  }
  return decoded;
}

export function encode(state: State): SavedState {
  const sections = SECTIONS.map((name) => [
    name,
    name === 'history' ? [...state[name].keys()] : Object.fromEntries(state[name]),
  ]);
  return { version: FORMAT_VERSION, ...Object.fromEntries(sections) };
}

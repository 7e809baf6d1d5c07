/** The flags of a cvar or command. Combine them with `|`. */
export const FCVAR = {
  NONE: 0,
  /** To a user of a release build it does not exist. */
  DEVELOPMENTONLY: 1 << 1,
  /** A label: it belongs to the server. */
  GAMEDLL: 1 << 2,
  /** A label: it belongs to the client. */
  CLIENTDLL: 1 << 3,
  /** Works, but is in no list or suggestion. */
  HIDDEN: 1 << 4,
  /** A secret: masked in the log and in events, and kept out of history, exports and the wire. */
  PROTECTED: 1 << 5,
  /** Saved, and restored at the next start. */
  ARCHIVE: 1 << 7,
  /** A change is announced in the log and on the overlay. */
  NOTIFY: 1 << 8,
  /** A client's value is sent to its server. */
  USERINFO: 1 << 9,
  /** While connected, the server's value is forced on clients. */
  REPLICATED: 1 << 13,
  /** Needs `sv_cheats 1`, and goes back to its default at `sv_cheats 0`. */
  CHEAT: 1 << 14,
  /** Players may use it in a release build. */
  RELEASE: 1 << 19,
  /** Only code may set it. */
  READONLY: 1 << 26,
  /** A user's change waits as `pending` until `con.applyLatched()`. */
  LATCH: 1 << 27,
} as const;

/** A flag as a legend shows it. */
export interface FlagInfo {
  /** In lower case. */
  name: string;
  /** The value to combine with `|`. */
  mask: number;
  color: string;
  meaning: string;
}

/** The bit for a game's next flag. From bit 30 down, since bit 31 is negative in JavaScript. */
export function highestFreeBit(taken: readonly number[]): number | undefined {
  for (let bit = 1 << 30; bit; bit >>= 1) if (!taken.includes(bit)) return bit;
  return undefined;
}

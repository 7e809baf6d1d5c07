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

const LOOKS: Record<Exclude<keyof typeof FCVAR, 'NONE'>, [color: string, meaning: string]> = {
  DEVELOPMENTONLY: ['#4B56F2', 'not in release builds'],
  GAMEDLL: ['#1EE4DD', 'belongs to the server'],
  CLIENTDLL: ['#ED8824', 'belongs to the client'],
  HIDDEN: ['#6B6B6B', 'never listed'],
  PROTECTED: ['#FF7AC6', 'value is secret'],
  ARCHIVE: ['#B98CFF', 'saved'],
  NOTIFY: ['#D9D9D9', 'changes are announced'],
  USERINFO: ['#8FD0FF', 'sent to the server'],
  REPLICATED: ['#FFF200', 'server decides'],
  CHEAT: ['#ED1C24', 'needs sv_cheats 1'],
  RELEASE: ['#22B14C', 'open to players'],
  READONLY: ['#A0703C', 'only code sets it'],
  LATCH: ['#B5E61D', 'changes apply later'],
};

/** The flags that one console knows, highest bit first. */
export function createFlagTable() {
  let all: readonly FlagInfo[] = Object.entries(LOOKS)
    .map(([name, [color, meaning]]) => {
      return { name: name.toLowerCase(), mask: FCVAR[name as keyof typeof LOOKS], color, meaning };
    })
    .reverse();

  function define(name: string, { color, meaning }: Pick<FlagInfo, 'color' | 'meaning'>): number {
    if (name.toUpperCase() in FCVAR)
      throw new Error(`${name} is a flag of Tilde's. Choose another name.`);
    name = name.toLowerCase();
    let mask = all.find((flag) => flag.name === name)?.mask;
    // From bit 30 down, since bit 31 is negative in JavaScript.
    for (let bit = 1 << 30; !mask && bit; bit >>= 1) {
      if (!all.some((flag) => flag.mask === bit)) mask = bit;
    }
    if (!mask) throw new Error(`No bit is left for the flag ${name}: a console has 31.`);
    const others = all.filter((flag) => flag.name !== name);
    all = [...others, { name, mask, color, meaning }].sort((a, b) => b.mask - a.mask);
    return mask;
  }
  return { all: () => all, define };
}
export type FlagTable = ReturnType<typeof createFlagTable>;

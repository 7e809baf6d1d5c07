import { FCVAR, type FlagInfo, highestFreeBit } from './flags';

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

const highestFirst = (flags: FlagInfo[]) => flags.sort((a, b) => b.mask - a.mask);

function builtInFlags(): FlagInfo[] {
  return Object.entries(LOOKS).map(([name, [color, meaning]]) => {
    return { name: name.toLowerCase(), mask: FCVAR[name as keyof typeof LOOKS], color, meaning };
  });
}

/** The flags that one console knows, highest bit first. */
export function createFlagTable(onChange: () => void) {
  let all: readonly FlagInfo[] = highestFirst(builtInFlags());

  function define(given: string, { color, meaning }: Pick<FlagInfo, 'color' | 'meaning'>): number {
    if (given.toUpperCase() in FCVAR)
      throw new Error(`${given} is a flag of Tilde's. Choose another name.`);
    const name = given.toLowerCase();
    const mask =
      all.find((flag) => flag.name === name)?.mask ?? highestFreeBit(all.map((flag) => flag.mask));
    if (!mask) throw new Error(`No bit is left for the flag ${name}: a console has 31.`);
    const others = all.filter((flag) => flag.name !== name);
    all = highestFirst([...others, { name, mask, color, meaning }]);
    onChange();
    return mask;
  }
  return { all: () => all, define };
}
export type FlagTable = ReturnType<typeof createFlagTable>;

import type { TildeConsole } from '@tilde-console/core';

/** A cvar's changed value, as a cfg that sets it with its author's authority and no more. */
export interface Tuned {
  name: string;
  cfg: string;
}

/** A cfg's comment says who wrote all that follows it. */
const isAuthorMark = (line: string) => line.startsWith('//');

/** What the game's own code has changed, such as an exposed position, is its state and not a tuning. */
function isUsersChoice(con: TildeConsole, name: string): boolean {
  const { setBy, pending } = con.find(name) ?? {};
  return pending !== undefined || (!!setBy && setBy.kind !== 'default' && setBy.kind !== 'code');
}

/** The registered cvars that a user has changed. It has no secret. */
export function tuningOf(con: TildeConsole): Tuned[] {
  const tuning: Tuned[] = [];
  let mark = '';
  for (const line of con.forTools.changesAsCfg().split('\n')) {
    const [name = ''] = line.split(' ');
    if (isAuthorMark(line)) mark = `${line}\n`;
    else if (isUsersChoice(con, name)) tuning.push({ name, cfg: mark + line });
  }
  return tuning;
}

/** Gives a new console an earlier one's tuning: each value through the gate, once its name is registered. */
export function carryTuning(con: TildeConsole, tuning: Tuned[]) {
  let waiting = tuning;
  return {
    waiting: () => waiting,
    /** Sets the console's own tuning aside too, before its names are taken back. */
    hold() {
      waiting = [...waiting, ...tuningOf(con)];
    },
    applyDue() {
      const due = new Set(waiting.filter(({ name }) => con.find(name)?.kind === 'cvar'));
      waiting = waiting.filter((tuned) => !due.has(tuned));
      for (const { cfg } of due) void con.execute(cfg, { file: 'before the reload' });
    },
  };
}

import type { TildeConsole } from '@tilde-console/core';

const nameIn = (statement: string) => statement.split(' ', 1)[0]!;
const isCvar = (con: TildeConsole, name: string) => con.find(name)?.kind === 'cvar';

/** A statement for each cvar that the user has changed. It has no secret. */
export const tuningOf = (con: TildeConsole): string[] =>
  con
    .changesAsCfg()
    .split('\n')
    .filter((line) => isCvar(con, nameIn(line)));

/** Gives a new console an earlier one's tuning: each value through the gate, once its name is registered. */
export function carryTuning(con: TildeConsole, statements: string[]) {
  let waiting = statements;
  return {
    waiting: () => waiting,
    applyDue() {
      const due = new Set(waiting.filter((statement) => isCvar(con, nameIn(statement))));
      waiting = waiting.filter((statement) => !due.has(statement));
      for (const statement of due) void con.execute(statement);
    },
  };
}

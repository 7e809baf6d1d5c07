import { type Cvar, FCVAR, type TildeConsole } from '@tilde-console/core';

interface RealName {
  name: string;
  kind: string;
  default: string;
  flags: string[];
  help: string;
}

const FLAGS: Record<string, number> = {
  cheat: FCVAR.CHEAT,
  release: FCVAR.RELEASE,
  rep: FCVAR.REPLICATED,
  a: FCVAR.ARCHIVE,
  nf: FCVAR.NOTIFY,
  sv: FCVAR.GAMEDLL,
  cl: FCVAR.CLIENTDLL,
  prot: FCVAR.PROTECTED,
  user: FCVAR.USERINFO,
};

/** Registers a dump of a real game's names, but for those that the console has already. */
export function registerNames(con: TildeConsole, names: RealName[]) {
  const cvars = new Map<string, Cvar<unknown>>();
  for (const { name, kind, default: text, flags: words, help } of names) {
    if (con.find(name)) continue;
    const options = { help, flags: words.reduce((flags, word) => flags | (FLAGS[word] ?? 0), 0) };
    if (kind !== 'cvar') con.command(name, { ...options, run() {} });
    else if (text === 'true' || text === 'false')
      cvars.set(name, con.cvar(name, text === 'true', options));
    else if (/^-?[\d.]+(e[+-]?\d+)?$/.test(text) && !isNaN(Number(text)))
      cvars.set(name, con.cvar(name, Number(text) + 0, options));
    else cvars.set(name, con.cvar(name, text, options));
  }
  return cvars;
}

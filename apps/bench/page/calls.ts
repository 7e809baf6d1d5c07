import uFuzzy from '@leeoniya/ufuzzy';
import { createConsole, type Log, memoryFiles } from '@tilde-console/core';
import { mountConsole } from '@tilde-console/react';
import fuzzysort from 'fuzzysort';
import { makeLines, makeNames, settle } from './data';

function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The best of several rounds, in nanoseconds a call. */
const perCall = (calls: number, round: () => unknown) =>
  (Math.min(...Array.from({ length: 7 }, () => time(round))) * 1e6) / calls;

/** A ring store and a timestamp. */
function floorLogger() {
  const { performance } = globalThis;
  const texts = new Array<string>(100_000).fill('');
  const times = new Float64Array(100_000);
  let next = 0;
  return {
    info(text: string) {
      texts[next] = text;
      times[next] = performance.now();
      next = (next + 1) % 100_000;
    },
  };
}

function closedConsoleLog() {
  const con = createConsole();
  mountConsole(con);
  return con.log;
}

const SEARCHERS: Record<string, (names: string[]) => (query: string) => unknown> = {
  tilde(names) {
    const con = createConsole();
    for (const name of names) con.cvar(name, 1, { help: name });
    return (query) => con.complete(query);
  },
  fuzzysort: (names) => (query) => fuzzysort.go(query, names, { limit: 50 }),
  ufuzzy(names) {
    const finder = new uFuzzy();
    return (query) => finder.search(names, query);
  },
};

const hitAt = (index: number) => ({ who: 'drone', damage: index, at: { x: index, y: 2.5 } });

/** Ways to say that something was hit. */
const MESSAGES = {
  template: (log: Log, who: string, damage: number) => log.info(`hit ${who} for ${damage}`),
  specifiers: (log: Log, who: string, damage: number) => log.info('hit %s for %d', who, damage),
  arguments: (log: Log, who: string, damage: number) => log.info('hit', who, damage),
  object: (log: Log, _: string, damage: number) => log.info(hitAt(damage)),
  clone: (_: Log, __: string, damage: number) => structuredClone(hitAt(damage)),
};

export const calls = {
  async message(name: keyof typeof MESSAGES) {
    const log = closedConsoleLog();
    const say = MESSAGES[name];
    const count = 50_000;
    await settle();
    return perCall(count, () => {
      for (let index = 0; index < count; index++) say(log, index % 2 ? 'drone' : 'hopper', index);
    });
  },

  /** Once, in a page that has run none of it yet. */
  async coldStart(cvars: number) {
    const names = makeNames(cvars);
    await settle();
    return time(() => {
      const con = createConsole();
      for (const name of names) con.cvar(name, 1, { min: 0, max: 10, help: name });
    });
  },

  async logCall(name: string) {
    const logger = name === 'tilde' ? closedConsoleLog() : floorLogger();
    const lines = makeLines(0, 200_000);
    await settle();
    return perCall(lines.length, () => {
      for (let index = 0; index < lines.length; index++) logger.info(lines[index]!);
    });
  },

  /** Over several objects, so that the read cannot be lifted out of the loop. */
  cvarRead(name: string) {
    const con = createConsole();
    const holders = Array.from({ length: 16 }, (_, index) =>
      name === 'tilde' ? con.cvar(`v${index}`, index + 0.5) : { value: index + 0.5 },
    );
    const reads = 20_000_000;
    return perCall(reads, () => {
      let sum = 0;
      for (let index = 0; index < reads; index++) sum += holders[index & 15]!.value;
      document.title = String(sum);
    });
  },

  /** Whole names, middles of names and abbreviations, typed one key at a time. */
  async suggest(name: string) {
    const names = makeNames(10_000);
    const search = SEARCHERS[name]!(names);
    await settle();
    const first = time(() => search('s'));
    const words = names
      .slice(5000, 5060)
      .map((word, index) => [word, word.slice(4), word.replace(/[aeiou_]/g, '')][index % 3]!);
    const keys = words.flatMap((word) => [...word].map((_, end) => word.slice(0, end + 1)));
    return { first, perKey: time(() => keys.forEach((query) => search(query))) / keys.length };
  },

  cfg(statements: number) {
    const cfg = Array.from({ length: statements }, (_, index) =>
      index % 2 ? `v${index % 100} ${index}` : `alias a${index % 100} "v1 ${index}" // note`,
    );
    const con = createConsole({ files: memoryFiles({ 'big.cfg': cfg.join('\n') }) });
    for (let index = 0; index < 100; index++) con.cvar(`v${index}`, 0);
    return perCall(1e6, () => con.execute('exec big'));
  },
};

// Run by retention.test.ts, with --expose-gc. Prints how many megabytes each case leaves alive.
import { createConsole, type TildeConsole } from '../src/index';

const ROUNDS = 40;
const megabyte = (round: number) => `${round} is the number of this text `.padEnd(1e6, 'x');
const piece = (round: number) => megabyte(round).slice(0, 40);
const padded = (statement: string) => `${statement}\n// ${megabyte(0)}`;

const CASES: Record<string, (con: TildeConsole, round: number) => unknown> = {
  echo: (con, round) => con.execute(padded(`echo "a short line, number ${round}"`)),
  alias: (con, round) => con.execute(padded(`alias a_rather_long_name${round} "echo a long body"`)),
  bind: (con, round) => con.execute(padded(`bind virtual_key_name${round} "echo a long body"`)),
  seta: (con, round) => con.execute(padded(`seta a_rather_long_name${round} a_rather_long_value`)),
  'raw arguments': (con, round) => con.execute(padded(`raw the arguments of call ${round}`)),
  result: (con, round) => con.execute(`piece ${round}`),
  'cvar value': (con, round) => con.cvar(`text${round}`, '').set(piece(round)),
  line: (con, round) => con.log.info(piece(round)),
  'formatted line': (con, round) => con.log.info('%s', piece(round)),
  'cut line': (con, round) => con.log.info(megabyte(round)),
  style: (con, round) => con.log.info('%cx', `color: lightgoldenrodyellow; ${megabyte(round)}`),
  fields: (con, round) =>
    con.log.write({ text: 'x', channel: piece(round), detail: piece(round), color: piece(round) }),
  'logged object': (con, round) =>
    con.log.info('state', { round, text: megabyte(round).split(' ') }),
  'returned object': (con, round) => con.execute(`object ${round}`),
  flood(con, round) {
    const text = megabyte(round);
    for (let line = 0; line < 100; line++) con.log.info(text.slice(line, line + 40));
  },
};

function liveMegabytes() {
  globalThis.gc!();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

const kept: unknown[] = [];
const growth: Record<string, number> = {};
for (const [name, run] of Object.entries(CASES)) {
  // With a clock that stands still, any thousand lines are a flood.
  const con = createConsole({ now: () => 0 });
  con.command('piece', { run: (_, out) => piece(Number(out.argv[0])) });
  con.command('object', { run: (_, out) => megabyte(Number(out.argv[0])).split(' ') });
  con.command('raw', { run: (_, out) => void kept.push(out.raw) });
  const before = liveMegabytes();
  for (let round = 0; round < ROUNDS; round++) kept.push(con, await run(con, round));
  // A flood's texts are copied in later frames, and a weak reference holds until its task ends.
  await new Promise((resolve) => setTimeout(resolve, 50));
  growth[name] = liveMegabytes() - before;
}
console.log(JSON.stringify(growth));

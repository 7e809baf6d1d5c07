import type { Actor } from '../access/actor';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import { readStatements } from '../syntax/reader';
import { toNumber } from '../values/numbers';

/** Past this many, the aliases of a body are not looked into. */
const MAX_ALIASES = 64;

/**
 * The actions that a key with this body holds from its press to its release, each with the amount
 * that the body gives it. One that the body ends itself, begins after a `wait`, or leaves on at
 * the release is not among them: its statements run as they are written.
 */
export function findHeldActions(
  body: string,
  actor: Actor,
  { names, aliases }: { names: Names; aliases: Table },
): Map<string, number> {
  /** The statements of a text, with those of each alias in its place. An alias is read once. */
  function* expand(text: string, seen = new Set<string>()): Generator<[string, ...string[]]> {
    for (const { tokens } of readStatements(text, names.isRawLine)) {
      const [name, ...args] = tokens;
      const key = name.text.toLowerCase();
      const alias = names.find(key, actor)?.kind === 'alias' ? aliases.live.get(key) : undefined;
      // An alias from outside must run with its own author's access, and so as it is written.
      if (!alias || (alias.author && alias.author !== actor.author))
        yield [key, ...args.map((arg) => arg.text)];
      else if (!seen.has(key) && seen.size < MAX_ALIASES) yield* expand(alias.body, seen.add(key));
    }
  }

  const begun = new Map<string, number>();
  const cutShort = new Set<string>();
  let waited = false;
  for (const [name, amount = '1', ...more] of expand(body)) {
    const entry = names.find(name, actor);
    const scale = more.length ? NaN : toNumber(amount);
    if (/^(tilde\.)?wait$/.test(name)) waited = true;
    else if (name.startsWith('-') || (waited && name.startsWith('+'))) cutShort.add(name.slice(1));
    else if (entry?.kind === 'command' && entry.spec.action && scale > 0 && scale <= 1)
      begun.set(name.slice(1), scale);
  }
  if (!begun.size) return begun;

  const endings = [...readStatements(body, names.isRawLine)]
    .map(({ tokens }) => tokens[0].text)
    .filter((name) => name.startsWith('+'))
    .map((name) => `-${name.slice(1)}`);
  const ended = new Set([...expand(endings.join('\n'))].map(([name]) => name));
  return new Map([...begun].filter(([name]) => ended.has(`-${name}`) && !cutShort.has(name)));
}

import type { Secrets } from '../access/secrets';
import type { CommandOutput } from '../commands/command';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import { checkName, cite, quote } from '../syntax/quote';
import { t } from '../values/types';
import { completed, type Define } from './define';
import { bodyToKeep } from './kept-text';

interface Needs {
  aliases: Table;
  names: Names;
  secrets: Secrets;
}

export function defineAliases(
  define: Define,
  defineYielding: Define,
  { aliases, names, secrets }: Needs,
) {
  const complete = () => aliases.live.keys();

  function list(out: CommandOutput) {
    for (const [key, { body }] of aliases.sorted())
      out.info(`${key} = ${quote(secrets.mask(body))}`);
    if (!aliases.live.size) out.info('No aliases.');
  }

  function alias(name: string, body: string, out: CommandOutput) {
    checkName(name);
    aliases.set(name.toLowerCase(), body, actorOf(out));
    const holder = names.find(name, actorOf(out));
    if (holder && holder.kind !== 'alias')
      out.warn(`${name} is a ${holder.kind}, so its alias lies dormant.`);
  }

  define('alias', {
    help: 'Name some statements, or list the aliases',
    local: true,
    args: {
      name: t.string({ optional: true, complete }),
      body: completed(t.rest({ optional: true }), { refers: 'body' }),
    },
    run: ({ name }, out) =>
      name === undefined ? list(out) : alias(name, bodyToKeep(out, names.isRawLine), out),
  });
  define('unalias', {
    help: 'Remove an alias',
    local: true,
    args: { name: t.string({ complete }) },
    run({ name }, out) {
      const key = name.toLowerCase();
      if (!aliases.live.has(key) && !actorOf(out).defaults)
        throw new Refusal(`There is no alias ${cite(name)}.`);
      aliases.set(key, null, actorOf(out));
    },
  });
  defineYielding('aliaslist', { help: 'List the aliases', args: {}, run: (_, out) => list(out) });
  defineYielding('unaliasall', {
    help: 'Remove every alias',
    args: {},
    run(_, out) {
      for (const [key] of aliases.sorted()) aliases.set(key, null, actorOf(out));
    },
  });
}

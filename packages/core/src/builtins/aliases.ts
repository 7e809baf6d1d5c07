import type { Secrets } from '../access/secrets';
import type { Table } from '../persist/table';
import type { Names } from '../registry/names';
import { Call } from '../shell/call';
import { Refusal } from '../shell/guard';
import { checkName, cite, quote } from '../syntax/quote';
import { t } from '../values/types';
import { type Define, LOCAL, OPTIONAL, referring } from './define';

export function defineAliases(
  define: Define,
  { aliases, names, secrets }: { aliases: Table; names: Names; secrets: Secrets },
) {
  const complete = () => aliases.live.keys();

  define(
    'alias',
    'Name some statements, or list the aliases',
    { name: t.string({ ...OPTIONAL, complete }), body: referring('body', t.rest(OPTIONAL)) },
    ({ name, body = '' }, out) => {
      if (name === undefined) {
        for (const [key, alias] of aliases.sorted())
          out.info(`${key} = ${quote(secrets.mask(alias.body))}`);
        return aliases.live.size ? undefined : 'No aliases.';
      }
      checkName(name);
      const { actor } = Call.inside(out);
      aliases.set(name.toLowerCase(), body, actor);
      const holder = names.find(name, actor);
      if (holder && holder.kind !== 'alias')
        out.warn(`${name} is a ${holder.kind}, so its alias lies dormant.`);
      return undefined;
    },
    LOCAL,
  );
  define(
    'unalias',
    'Remove an alias',
    { name: t.string({ complete }) },
    ({ name }, out) => {
      const { actor } = Call.inside(out);
      const key = name.toLowerCase();
      if (!aliases.live.has(key) && !actor.defaults)
        throw new Refusal(`There is no alias ${cite(name)}.`);
      aliases.set(key, null, actor);
    },
    LOCAL,
  );
}

import type { Binds } from '../binds/binds';
import { isPhysical, keyName, physicalKeys } from '../binds/keys';
import type { Table } from '../persist/table';
import type { CommandOutput } from '../registry/specs';
import { Call } from '../shell/call';
import { Refusal } from '../shell/guard';
import { cite, quote } from '../syntax/quote';
import { t } from '../values/types';
import { type Define, LOCAL, OPTIONAL, referring } from './define';

export function defineKeys(
  define: Define,
  { bindTable, binds }: { bindTable: Table; binds: Binds },
) {
  const bound = () => binds.list().map(({ key, body }) => ({ label: key, help: body }));
  const key = t.string({
    complete(typed) {
      const modifiers = /^.*\+/.exec(typed.toUpperCase())?.[0] ?? '';
      return [...bound(), ...physicalKeys().map((name) => modifiers + name)];
    },
  });

  /** An empty body unbinds. */
  function bind(typed: string, body: string, out: CommandOutput) {
    const name = keyName(typed);
    if (!name) throw new Refusal('A key needs a name.');
    if (body && !isPhysical(name))
      out.warn(`No device has the key ${cite(typed)}: only the game can press it.`);
    bindTable.set(name, body || null, Call.inside(out).actor);
  }

  function list(
    out: CommandOutput,
    none: string,
    wanted: (bind: { key: string; body: string }) => boolean,
  ) {
    const found = binds.list().filter(wanted);
    for (const { key, body } of found) out.info(`${quote(key)} = ${quote(body)}`);
    if (!found.length) out.info(none);
  }

  define(
    'bind',
    'Give a key statements to run, or show them',
    { key, body: referring('body', t.rest(OPTIONAL)) },
    ({ key, body }, out) =>
      body === undefined
        ? list(out, `${keyName(key)} is not bound.`, (bind) => bind.key === keyName(key))
        : bind(key, body, out),
    LOCAL,
  );
  define(
    'unbind',
    'Free a key',
    { key: t.string({ complete: bound }) },
    ({ key }, out) => bind(key, '', out),
    LOCAL,
  );
  define(
    'unbindall',
    'Free every key',
    {},
    (_, out) => binds.list().forEach(({ key }) => bind(key, '', out)),
    LOCAL,
  );
  define(
    'bindtoggle',
    'Make a key toggle a cvar',
    { key, cvar: referring('cvar', t.string()) },
    ({ key, cvar }, out) => bind(key, `toggle ${quote(cvar)}`, out),
    LOCAL,
  );
  define(
    'key_listboundkeys',
    'List the binds',
    {},
    (_, out) => list(out, 'No key is bound.', () => true),
    LOCAL,
  );
  define(
    'key_findbinding',
    'List the binds that hold some text',
    { text: t.rest() },
    ({ text }, out) =>
      list(out, `No bind holds ${cite(text)}.`, ({ body }) =>
        body.toLowerCase().includes(text.toLowerCase()),
      ),
    LOCAL,
  );
}

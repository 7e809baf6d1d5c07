import type { BindKeys } from '../binds/bind-keys';
import type { Binds } from '../binds/binds';
import { isPhysical, keyName, physicalKeys } from '../binds/keys';
import type { CommandOutput } from '../commands/command';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import { cite, quote } from '../syntax/quote';
import { t } from '../values/types';
import { completed, type Define } from './define';
import { bodyToKeep } from './kept-text';

interface Needs {
  bindTable: Table;
  bindKeys: BindKeys;
  binds: Binds;
  names: Names;
}

function print(found: ReturnType<Binds['list']>, none: string, out: CommandOutput) {
  for (const { key, body } of found) out.info(`${quote(key)} = ${quote(body)}`);
  if (!found.length) out.info(none);
}

export function defineKeys(define: Define, { bindTable, bindKeys, binds, names }: Needs) {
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
    const actor = actorOf(out);
    const place = bindKeys.place(typed, actor);
    if (body) bindTable.set(place, body, actor);
    else bindTable.set(bindKeys.find(typed) ?? place, null, actor);
  }

  function show(typed: string, out: CommandOutput) {
    const name = bindKeys.find(typed) ?? keyName(typed);
    const found = binds.list().filter(({ key }) => key === name);
    print(found, `${name} is not bound.`, out);
  }

  define('bind', {
    help: 'Give a key statements to run, or show them',
    local: true,
    args: { key, body: completed(t.rest({ optional: true }), { refers: 'body' }) },
    run: ({ key, body }, out) =>
      body === undefined ? show(key, out) : bind(key, bodyToKeep(out, names.isRawLine), out),
  });
  define('unbind', {
    help: 'Free a key',
    local: true,
    args: { key: t.string({ complete: bound }) },
    run: ({ key }, out) => bind(key, '', out),
  });
  define('unbindall', {
    help: 'Free every key',
    local: true,
    args: {},
    run(_, out) {
      for (const { key } of binds.list()) bind(key, '', out);
    },
  });
  define('bindtoggle', {
    help: 'Make a key toggle a cvar',
    local: true,
    args: { key, cvar: completed(t.string(), { refers: 'cvar' }) },
    run: ({ key, cvar }, out) => bind(key, `toggle ${quote(cvar)}`, out),
  });
  define('key_listboundkeys', {
    help: 'List the binds',
    local: true,
    args: {},
    run: (_, out) => print(binds.list(), 'No key is bound.', out),
  });
  define('key_findbinding', {
    help: 'List the binds that hold some text',
    local: true,
    args: { text: t.rest() },
    run({ text }, out) {
      const found = binds
        .list()
        .filter(({ body }) => body.toLowerCase().includes(text.toLowerCase()));
      print(found, `No bind holds ${cite(text)}.`, out);
    },
  });
}

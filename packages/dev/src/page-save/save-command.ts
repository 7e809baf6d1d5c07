import {
  type CommandOutput,
  type Disposable,
  FCVAR,
  t,
  type TildeConsole,
  type TunedCvar,
} from '@tilde-console/core';
import type { SaveReport, SaveRequest, TunedValue } from '../save/messages.ts';
import { describe, type Listing, print, whyWithheld } from './listing.ts';
import { isSame, toPlain } from './plain-value.ts';
import { type Memory, trackWrites } from './written.ts';

/** The way to the dev server. */
export interface SaveLink {
  /** Rejects with words for the user. */
  ask(request: SaveRequest): Promise<SaveReport>;
  /** The outcome of a write has been passed on, so the page may be updated or reloaded. */
  done(): void;
  memory: Memory;
}

const MAX_LISTINGS = 8;
const LISTED = '--listed=';

function readWords(words: readonly string[]) {
  const flags = words.filter((word) => word.startsWith('--'));
  const unknown = flags.find((flag) => flag !== '--write' && !flag.startsWith(LISTED));
  if (unknown) throw new Error(`it has no option ${unknown}. Use --write, or none to list.`);
  return {
    write: flags.includes('--write'),
    listed: flags.find((flag) => flag.startsWith(LISTED))?.slice(LISTED.length),
    names: words.filter((word) => !flags.includes(word)),
  };
}

/** Adds `save_defaults`. */
export function addSaveDefaults(con: TildeConsole, link: SaveLink): Disposable {
  const scope = con.toolScope('save_defaults');
  const writes = trackWrites(con, link.memory);
  /** The cvars of the latest listings, with the values that they had then. */
  const listings = new Map<string, TunedCvar[]>();

  function isUnsaved(cvar: TunedCvar): boolean {
    const inFile = writes.defaultOf(cvar);
    return inFile === cvar.defaultValue ? cvar.changed : !isSame(cvar.value, inFile);
  }

  const unsaved = () => con.forTools.tunedCvars(writes.names()).filter(isUnsaved);

  /** A value that quotes a secret is one. */
  function guarded(cvar: TunedCvar): TunedCvar {
    const isOpen = cvar.text === undefined || con.redact(cvar.text) === cvar.text;
    return isOpen ? cvar : { ...cvar, text: undefined };
  }

  function choose(names: readonly string[]): TunedCvar[] {
    const unknown = names.find((name) => con.find(name)?.kind !== 'cvar');
    if (unknown !== undefined) throw new Error(`there is no cvar named ${unknown}.`);
    const keys = names.map((name) => name.toLowerCase());
    const isChosen = ({ name }: TunedCvar) => !keys.length || keys.includes(name.toLowerCase());
    return unsaved().filter(isChosen).map(guarded);
  }

  function recall(id: string): TunedCvar[] {
    const cvars = listings.get(id);
    if (!cvars) throw new Error('that list is out of date. List the changes again.');
    return cvars;
  }

  function toValue(cvar: TunedCvar): TunedValue {
    const { name, type, exposed, value } = cvar;
    return { name, type, exposed, value: toPlain(value), was: toPlain(writes.defaultOf(cvar)) };
  }

  function remember(cvars: TunedCvar[]): string {
    const id = Math.random().toString(36).slice(2, 10);
    listings.set(id, cvars);
    if (listings.size > MAX_LISTINGS) listings.delete(listings.keys().next().value!);
    return id;
  }

  async function run(out: CommandOutput) {
    const { write, listed, names } = readWords(out.argv);
    const cvars = listed === undefined ? choose(names) : recall(listed);
    const values = cvars.filter((cvar) => !whyWithheld(cvar)).map(toValue);
    const report = await link.ask({ write, values });
    const changing = cvars.filter((cvar) => report.changes.some(({ name }) => name === cvar.name));
    if (write) {
      for (const cvar of changing) writes.add(cvar, toPlain(cvar.value)!);
      listings.clear();
      // A task later, the command's result is on its way to whoever ran it.
      setTimeout(link.done);
    }
    const id = write ? '' : remember(changing);
    const listing: Listing = { id, written: write, ...describe(cvars, report) };
    print(listing, out, ['save_defaults --write', ...names].join(' '));
    out.emit('save_defaults', listing);
  }

  const complete = (typed: string) =>
    typed.startsWith('-') ? ['--write'] : unsaved().map(({ name }) => name);
  scope.command('save_defaults', {
    help: 'Lists the changed values that can become defaults in the code; --write writes them',
    usage: '[--write] [names…]',
    flags: FCVAR.DEVELOPMENTONLY,
    args: { words: t.rest({ optional: true, complete }) },
    run: (_args, out) => run(out),
  });
  scope.onDispose(writes.dispose);
  return scope;
}

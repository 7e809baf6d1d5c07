import type { CommandEntry } from '../commands/command';
import type { Names } from '../names/names';
import type { Define } from './define';

/** What other engines call a built-in, and then the built-in. */
const SYNONYMS = {
  apropos: 'find',
  bindlist: 'key_listboundkeys',
  cvar_modified: 'differences',
  cvar_reset: 'reset',
  cycle: 'toggle',
  execq: 'exec',
  saveconfig: 'host_writeconfig',
  sets: 'set',
  setu: 'set',
  writeconfig: 'host_writeconfig',
};

/** Call after the built-ins that they stand for are defined. */
export function defineSynonyms(defineYielding: Define, { names }: { names: Names }) {
  for (const [synonym, original] of Object.entries(SYNONYMS)) {
    const { spec } = names.builtIn.get(original) as CommandEntry;
    defineYielding(synonym, { ...spec, help: `The same as ${original}`, local: true });
  }
}

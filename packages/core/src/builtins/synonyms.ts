import type { CommandEntry } from '../commands/command';
import type { Names } from '../names/names';
import type { Define } from './define';

/** What other engines call a built-in, and then the built-in. */
const SYNONYMS = {
  apropos: 'find',
  bindlist: 'key_listboundkeys',
  cvar_modified: 'differences',
  cvar_reset: 'reset',
  cvar_resettodefaults_all: 'resetall',
  cvar_resettodefaults_saveonly: 'resetcfg',
  cycle: 'toggle',
  execq: 'exec',
  print: 'help',
  saveconfig: 'host_writeconfig',
  sets: 'set',
  setu: 'set',
  writeconfig: 'host_writeconfig',
};

/** Steps of the engines' start-up files that have no work to do here, and why. */
const NEEDLESS = {
  cvar_lockdefaults: 'what the defaults cfg sets is the default already',
  stuffcmds: 'a page has no command line',
};

/** Other engines' names. Call it after the built-ins that they stand for are defined. */
export function defineSynonyms(defineYielding: Define, { names }: { names: Names }) {
  for (const [synonym, original] of Object.entries(SYNONYMS)) {
    const { spec } = (names.builtIn.get(original) ?? names.yielding.get(original)) as CommandEntry;
    defineYielding(synonym, {
      ...spec,
      help: `The same as ${original}`,
      local: true,
      standsFor: original,
    });
  }
  for (const [name, reason] of Object.entries(NEEDLESS))
    defineYielding(name, { help: `Does nothing: ${reason}`, args: {}, run() {} });
}

import { joinAuthored } from '../access/author-marks';
import { whyLocked } from '../access/gate';
import type { CommandOutput } from '../commands/command';
import type { CfgFolder } from '../files/cfg-folder';
import type { Names } from '../names/names';
import { andThen } from '../platform/maybe-async';
import { actorOf, Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import { calledFrom } from '../shell/frame';
import { cite } from '../syntax/quote';
import { readStatements } from '../syntax/reader';
import { createPresetInUse } from '../tuning/preset-in-use';
import { findTuned } from '../tuning/tuned';
import type { UndoStep } from '../tuning/undo-history';
import { didYouMean } from '../values/nearest';
import { t } from '../values/types';
import { includeFile, readFirst, refusing, writeFile } from './cfg-files';
import { counted } from './counted';
import type { Define } from './define';

const PRESET_FILE = /^presets\/([^/]+)\.cfg$/i;
const PRESET_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_ .+-]{0,63}$/u;

function fileOf(name: string): string {
  if (!PRESET_NAME.test(name))
    throw new Refusal(
      `${cite(name)} cannot name a preset. Use up to 64 letters, digits, spaces and _ . + -`,
    );
  return `presets/${name}.cfg`;
}

/** The keys of the cvars that a cfg sets. */
function keysSetBy(text: string): Set<string> {
  const subjects = readStatements(text).map(({ tokens: [first, second] }) =>
    second && /^seta?$/i.test(first.text) ? second : first,
  );
  return new Set(subjects.map((token) => token.text.toLowerCase()));
}

/** The built-ins that keep what was tuned. A preset is a cfg file of the changed cvars. */
export function definePresets(
  define: Define,
  { names, folder }: { names: Names; folder: CfgFolder },
) {
  const presets = () =>
    [...new Set(folder.list().flatMap((file) => PRESET_FILE.exec(file)?.[1] ?? []))].sort();
  const inUse = createPresetInUse(names);
  const suggestions = () => presets().map((label) => ({ label, help: inUse.stateOf(label) }));
  const args = { name: t.rest({ complete: suggestions }) };
  const missing = (name: string) =>
    new Refusal(`There is no preset ${cite(name)}.${didYouMean(name, presets())}`);

  function tunedCfg(out: CommandOutput) {
    const actor = actorOf(out);
    const tuned = findTuned(names, actor);
    return { size: tuned.length, text: joinAuthored(tuned, actor.author) };
  }

  /** Resets what the file leaves out, and runs it, as one step to undo. */
  function apply(name: string, file: string, text: string, out: CommandOutput) {
    const step: UndoStep = [];
    const context = {
      ...calledFrom(Call.contextOf(out)),
      gesture: { kind: 'together', step },
    } as const;
    const held = keysSetBy(text);
    const resets = findTuned(names, context.actor)
      .filter(
        ({ cvar }) => !held.has(cvar.key) && !whyLocked(cvar, context.actor, names.cheatsAreOn()),
      )
      .map(({ cvar }) => `reset ${cvar.name}`);
    // What is included last runs first.
    const onEmpty = () => inUse.set(name, context.actor);
    Call.runOf(out).include('', context, { onEmpty });
    includeFile(file, text, out, context);
    Call.runOf(out).include(resets.join('\n'), context, { builtInsOnly: true });
  }

  define('preset', {
    help: 'Apply a preset, and reset the other changed cvars',
    args,
    run({ name }, out) {
      const file = fileOf(name);
      return readFirst(folder, [file], out, (found) => {
        if (!found) throw missing(name);
        apply(name, file, found.text, out);
      });
    },
  });
  define('preset_save', {
    help: 'Save the changed cvars as a preset',
    args,
    run({ name }, out) {
      const { size, text } = tunedCfg(out);
      return writeFile(folder, fileOf(name), text, () => {
        inUse.set(name, actorOf(out));
        return `Saved ${counted(size, 'cvar')} as the preset ${name}.`;
      });
    },
  });
  define('preset_list', {
    help: 'List the presets',
    args: {},
    run(_, out) {
      const all = presets();
      for (const name of all) out.info(name);
      if (!all.length) out.info('No presets.');
    },
  });
  define('preset_delete', {
    help: 'Delete a preset',
    args,
    run({ name }) {
      const listed = presets().find((preset) => preset.toLowerCase() === name.toLowerCase());
      if (listed === undefined) throw missing(name);
      const file = fileOf(listed);
      return andThen(
        () => folder.remove(file),
        () => `Deleted the preset ${listed}.`,
        refusing(`delete ${file}`),
      );
    },
  });
  define('preset_print', {
    help: 'Print the changed cvars as a cfg',
    args: {},
    run(_, out) {
      // Past the formatter, which would take a value's colour codes out.
      for (const text of tunedCfg(out).text.split('\n').slice(0, -1))
        Call.runOf(out).print({ text }, Call.contextOf(out));
    },
  });
}

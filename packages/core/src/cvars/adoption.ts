import { FCVAR } from '../access/flags';
import { offerOf } from './admit';
import type { Archive } from './archive';
import type { CvarEntry } from './entry';
import type { Choice, Layers } from './layers';
import type { SavedValues } from './saved-values';
import type { ServerValues } from './server-values';
import type { CvarSpec } from './spec';
import type { Vetting } from './vetting';
import type { Writer } from './writer';

interface Needs {
  archive: Archive;
  savedValues: SavedValues;
  serverValues: ServerValues;
  vetting: Vetting;
  writer: Writer;
}

/** The layers that an earlier holder of a name left, with the registration whose type they are in. */
export interface Predecessor {
  readonly spec: CvarSpec;
  readonly layers: Layers;
}

/** Registering again: each layer is carried over to the registration that now speaks for the name. */
export function createAdoption({ archive, savedValues, serverValues, vetting, writer }: Needs) {
  function convert(cvar: CvarEntry, choice: Choice, from: CvarSpec): Choice | undefined {
    const { type } = cvar.spec;
    const unclamped = type.name === from.type.name ? (choice.unclamped ?? choice.value) : undefined;
    const converted = vetting.vet(
      cvar,
      offerOf(unclamped ?? choice.value, from.type, type),
      choice,
    );
    return converted && { ...converted, unclamped };
  }

  /** One layer, from the first predecessor whose value the cvar takes. */
  function carry(
    cvar: CvarEntry,
    predecessors: readonly Predecessor[],
    pick: (layers: Layers) => Choice | null | undefined,
  ): { choice: Choice; from: CvarSpec } | undefined {
    for (const { spec, layers } of predecessors) {
      const earlier = pick(layers);
      const choice = earlier && convert(cvar, earlier, spec);
      if (choice) return { choice, from: spec };
    }
    return undefined;
  }

  /** Whether a choice was saved when it was made. Saving it again would undo what another tab has saved since. */
  function wasSaved(cvar: CvarEntry, choice: Choice, { flags = 0, madeBySet }: CvarSpec): boolean {
    if (choice.by.kind === 'storage' || flags & FCVAR.ARCHIVE) return true;
    return archive.isSeta(cvar) && !madeBySet;
  }

  /** `predecessors` come in order of precedence. */
  return function adopt(cvar: CvarEntry, predecessors: readonly Predecessor[]) {
    archive.hideIfSecret(cvar);
    const any = (test: (layers: Layers) => unknown) =>
      predecessors.some(({ layers }) => test(layers));

    const defaults = carry(cvar, predecessors, (layers) => layers.defaults);
    const own = carry(cvar, predecessors, (layers) => layers.user);
    const waiting = carry(cvar, predecessors, (layers) => layers.latched?.user);
    const isLatched = !!waiting || any(({ latched }) => latched && !latched.user);
    // While a change waits, what is saved is that change, and not the value in force.
    const saved = own || isLatched ? undefined : savedValues.choiceFor(cvar);
    const noChoice = any(({ user }) => user === null) ? null : undefined;

    writer.write(cvar, {
      defaults: defaults?.choice,
      user: own?.choice ?? saved ?? noChoice,
      server: serverValues.choiceFor(cvar),
      latched: isLatched ? { user: waiting?.choice } : undefined,
    });
    if (own && !wasSaved(cvar, own.choice, own.from)) archive.save(cvar);
  };
}
export type Adopt = ReturnType<typeof createAdoption>;

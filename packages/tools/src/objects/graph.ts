import type { TildeConsole } from '@tilde-console/core';
import { createFields, type Field, insideOf } from './fields';
import { cite, ObjectError, type Path, type Step, writePath } from './path';

/** Which of the getters on a path are run. The others stand for what they gave last. */
export type Getters = 'none' | 'all';

export const reasonOf = (error: unknown) =>
  error instanceof Error ? error.message : 'it threw something that is no Error';

class SecretOnPath extends ObjectError {}

/** For a step that was written as JavaScript would have it. */
function adviceOn(step: Step): string {
  if (/\[.*\]/.test(String(step))) return ' An item follows a dot, as in children.0.';
  return String(step).includes('=') ? ' A value follows a space, with no "=".' : '';
}

/** The game's objects, from the roots that `groups` has now. A later group's root hides an earlier one's. */
export function createGraph(con: TildeConsole, groups: () => readonly object[]) {
  const fields = createFields(con);

  const rootNames = () => [...new Set(groups().flatMap((group) => Object.keys(group)))];

  function root(name: Path['steps'][number]): Field | undefined {
    const owner = groups()
      .filter((group) => Object.hasOwn(group, name))
      .at(-1);
    return owner && fields.at(owner, name);
  }

  function logged(id: number, index: Path['steps'][number] | undefined): Field {
    const object = con.log.objectsOf?.(id)[Number(index)];
    if (!object) throw new ObjectError('That logged object is gone.');
    return fields.holding(object);
  }

  function whyClosed(field: Field): string {
    if (field.stop) return `is ${field.stop}, where a path stops`;
    if (field.getter?.hasRun === false) return 'is a getter that has not been run';
    const isNothing = field.value === null || field.value === undefined;
    return `is ${isNothing ? field.value : `a ${typeof field.value}`}, which has no fields`;
  }

  /** The fields along a path, one for each step. Throws an `ObjectError` that names the step at fault. */
  function walk(path: Path, getters: Getters): Field[] {
    const upTo = (count: number) => writePath({ ...path, steps: path.steps.slice(0, count) });

    function next(last: Field | undefined, index: number): Field {
      const step = path.steps[index]!;
      if (!last && path.logged !== undefined) return logged(path.logged, step);
      const owner = last && insideOf(last);
      if (last?.isSecret) throw new SecretOnPath(`${upTo(index)} is PROTECTED.`);
      if (last && !owner) throw new ObjectError(`${upTo(index)} ${whyClosed(last)}.`);
      const field = owner ? fields.at(owner, step) : root(step);
      if (field) return field;
      const missing = typeof step === 'number' ? `#${step}` : cite(step);
      const advice = adviceOn(step);
      if (owner) throw new ObjectError(`${upTo(index)} has no ${missing}.${advice}`);
      throw new ObjectError(
        `There is no object ${missing}.${advice || ' Run "obj" to list them.'}`,
      );
    }

    const trail: Field[] = [];
    for (let index = 0; index < Math.max(1, path.steps.length); index++) {
      const field = next(trail.at(-1), index);
      try {
        trail.push(getters === 'all' && field.getter ? field.getter.run() : field);
      } catch (error) {
        throw new ObjectError(`The getter of ${upTo(index + 1)} failed: ${reasonOf(error)}`);
      }
    }
    return trail;
  }

  const find = (path: Path, getters: Getters) => walk(path, getters).at(-1)!;

  /** Whether a path ends at a secret or goes through one, as far as is known without running a getter. */
  function meetsSecret(path: Path): boolean {
    try {
      return !!find(path, 'none').isSecret;
    } catch (error) {
      return error instanceof SecretOnPath;
    }
  }

  return { log: con.log, fields, rootNames, root, walk, find, meetsSecret };
}
export type Graph = ReturnType<typeof createGraph>;

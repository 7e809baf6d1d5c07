import { type CommandOutput, type Registrar, t } from '@tilde-console/core';
import { answer, describe, PAGE_SIZE } from './answers';
import { countChildren, someChildren } from './children';
import { completePath } from './complete';
import { insideOf } from './fields';
import type { Graph } from './graph';
import { type EntryName, loggedPaths } from './logged';
import { ObjectError, type Path, readPath, writePath, writeStep } from './path';
import { glimpse, preview, UNRUN } from './preview';
import type { Searches } from './search';
import { writeField } from './write';

const MAX_PRINTED_TEXT = 10_000;

/** The roots are what the game chose to show. What it happened to log is for its developers. */
function checkMaySeeLogged({ access }: CommandOutput) {
  if (access !== 'developer') throw new ObjectError('A logged object needs developer access.');
}

/** Registers `obj`. */
export function addObjCommand(scope: Registrar, graph: Graph, searches: Searches, flags: number) {
  const { fields } = graph;

  function printRoots(out: CommandOutput) {
    for (const name of graph.rootNames())
      out.write({ text: `${writeStep(name)} = ${preview(fields, graph.root(name))}` });
  }

  function print(out: CommandOutput, path: Path, withChildren: boolean) {
    const field = graph.find(path, 'all');
    out.emit('obj', describe(graph, field));
    if (out.origin.kind === 'editor') return;
    const object = insideOf(field);
    const isBrief = object && !withChildren;
    const text = isBrief ? preview(fields, field) : glimpse(fields, field, MAX_PRINTED_TEXT);
    const lines = [`${writePath(path)} = ${text}`];
    if (object && withChildren) {
      for (const child of someChildren(object, 0, PAGE_SIZE)) {
        const inner = fields.ofChild(object, child);
        // What a getter gave earlier would pass for its value now.
        lines.push(`  ${writeStep(child.step)}: ${inner?.getter ? UNRUN : preview(fields, inner)}`);
      }
      const more = countChildren(object) - PAGE_SIZE;
      if (more > 0) lines.push(`  … and ${more} more`);
    }
    out.write({ text: lines.join('\n') });
  }

  function run(out: CommandOutput, typed: string | undefined, value: string | undefined) {
    if (typed === undefined) return printRoots(out);

    function pathOf(text: string) {
      const path = readPath(text);
      if (path.logged !== undefined) checkMaySeeLogged(out);
      return path;
    }

    function pathsIn(entry: EntryName) {
      checkMaySeeLogged(out);
      return loggedPaths(graph.log, entry);
    }

    if (typed === '--ask')
      return out.emit('obj', answer({ graph, searches, pathOf, pathsIn }, value ?? ''));
    const path = pathOf(typed);
    if (value !== undefined) writeField(graph, path, value);
    print(out, path, value === undefined);
  }

  return scope.command('obj', {
    help: "Show or set a field of the game's live objects, such as scene.children.0.alpha",
    flags,
    affectsGame: ([path, value]) => path !== '--ask' && value !== undefined,
    args: {
      path: t.string({ optional: true, complete: (typed) => completePath(graph, typed) }),
      value: t.rest({ optional: true }),
    },
    isProtectedTarget: (path) => graph.meetsSecret(readPath(path)),
    run({ path, value }, out) {
      try {
        run(out, path, value);
      } catch (error) {
        if (!(error instanceof ObjectError)) throw error;
        out.write({ level: 'error', text: error.message });
      }
    },
  });
}

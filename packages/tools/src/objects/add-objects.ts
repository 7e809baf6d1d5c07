import { type Disposable, FCVAR, type TildeConsole } from '@tilde-console/core';
import { addObjCommand } from './command';
import { createGraph } from './graph';
import { isObject } from './reflect';
import { createSearches } from './search';
import { whyStopped } from './stops';

/** What `addObjects` takes beside its roots. */
export interface ObjectsOptions {
  /** The flags of `obj`, in place of DEVELOPMENTONLY. Of several calls' flags, the strictest hold. */
  flags?: number;
}

interface Group {
  roots: object;
  flags: number;
}

/** There is one command for all roots, so a call may narrow who has it, but never widen that. */
function strictestFlags(groups: readonly Group[]): number {
  const any = groups.reduce((flags, group) => flags | group.flags, 0);
  return groups.every(({ flags }) => flags & FCVAR.RELEASE) ? any : any & ~FCVAR.RELEASE;
}

/** A console's roots. It has `obj` for as long as there are any. */
function createRoots(con: TildeConsole) {
  let groups: Group[] = [];
  let command: Disposable | undefined;
  const graph = createGraph(con, () => groups.map(({ roots }) => roots));
  const searches = createSearches(graph);

  function setGroups(next: Group[]) {
    groups = next;
    // A search holds objects, which may be those that are leaving.
    searches.endAll();
    command?.dispose();
    command = undefined;
    if (groups.length === 0) return;
    const scope = con.toolScope();
    addObjCommand(scope, graph, searches, strictestFlags(groups));
    command = scope;
  }

  return {
    add: (group: Group) => setGroups([...groups, group]),
    remove: (group: Group) => setGroups(groups.filter((other) => other !== group)),
  };
}

const rootsByConsole = new WeakMap<TildeConsole, ReturnType<typeof createRoots>>();

/**
 * Adds `obj <path> [value]`, which reads and sets the fields of live objects, and with it the
 * Objects tab. Each key of `roots` starts a path. Call it again for more: `dispose` takes away
 * only that call's.
 */
export function addObjects(
  con: TildeConsole,
  roots: Readonly<Record<string, unknown>>,
  { flags = FCVAR.DEVELOPMENTONLY }: ObjectsOptions = {},
): Disposable {
  if (!isObject(roots) || Array.isArray(roots) || whyStopped(con, roots))
    throw new Error('addObjects takes its objects by name, as in addObjects(con, { scene }).');
  const all = rootsByConsole.get(con) ?? createRoots(con);
  rootsByConsole.set(con, all);
  const group = { roots, flags };
  const scope = con.toolScope();
  all.add(group);
  scope.onDispose(() => all.remove(group));
  return { dispose: scope.dispose };
}

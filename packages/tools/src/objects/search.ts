import { realTime } from '@tilde-console/core';
import { type Child, childrenOf, isTypedArray } from './children';
import { type Field, insideOf } from './fields';
import type { Graph } from './graph';
import { type Step, writePath } from './path';
import { isObject, ownValue } from './reflect';

const MAX_FOUND = 200;
const MAX_OBJECTS = 500_000;
/** A slice ends at whichever comes first. */
const SLICE = { fields: 20_000, milliseconds: 4 };
const FIELDS_BETWEEN_CLOCKS = 100;
/** One for each window that is searching. */
const MAX_SEARCHES = 4;

/** How a field was reached. Paths are written only for those that match. */
interface Route {
  from?: Route;
  step: Step;
}

export interface Slice {
  found: string[];
  /** `'cut'` is an end at a limit, with objects left unseen. */
  state: 'searching' | 'done' | 'cut';
}

function pathOf(last: Route): string {
  const steps = [];
  for (let route: Route | undefined = last; route; route = route.from) steps.push(route.step);
  return writePath({ steps: steps.reverse() });
}

/** Most fields are numbers, and this passes them over at a fraction of the cost. */
const mayHoldObject = (owner: object, { key, entry }: Child) =>
  isObject(entry ? entry.value : ownValue(owner, key as PropertyKey));

/** Breadth first, so each object is found by its shortest path. Yields for every field: its path if it matches. */
function* matches(graph: Graph, text: string): Generator<string | undefined, Slice['state']> {
  const { fields } = graph;
  const seen = new Set<object>();
  const queue: { object: object; route: Route }[] = [];
  let found = 0;
  const hasText = (name: unknown) => typeof name === 'string' && name.toLowerCase().includes(text);

  function visit(field: Field | undefined, key: unknown, route: Route) {
    const object = field && !field.getter && insideOf(field);
    const isNew = object && !seen.has(object);
    if (isNew) {
      seen.add(object);
      if (!isTypedArray(object)) queue.push({ object, route });
    }
    if (!hasText(key) && !(isNew && hasText(fields.nameOf(object)))) return undefined;
    found++;
    return pathOf(route);
  }

  for (const step of graph.rootNames()) yield visit(graph.root(step), step, { step });
  for (const { object, route } of queue) {
    try {
      for (const child of childrenOf(object)) {
        if (found >= MAX_FOUND || seen.size > MAX_OBJECTS) return 'cut';
        if (!hasText(child.key) && !mayHoldObject(object, child)) yield undefined;
        else
          yield visit(fields.ofChild(object, child), child.key, { from: route, step: child.step });
      }
    } catch {
      // An object that cannot be read, such as a proxy that throws, has nothing to find.
    }
  }
  return 'done';
}

/** Searches by the names of fields and of objects, a slice at a time. */
export function createSearches(graph: Graph) {
  const running = new Map<string, ReturnType<typeof matches>>();

  /** The next slice of the search with this id, which begins if it is not known. */
  function advance(id: string, text: string): Slice {
    const search = running.get(id) ?? matches(graph, text.toLowerCase());
    running.delete(id);
    const found = [];
    const deadline = realTime.date() + SLICE.milliseconds;
    for (let count = 1; count <= SLICE.fields; count++) {
      const next = search.next();
      if (next.done) return { found, state: next.value };
      if (next.value !== undefined) found.push(next.value);
      if (count % FIELDS_BETWEEN_CLOCKS === 0 && realTime.date() >= deadline) break;
    }
    running.set(id, search);
    if (running.size > MAX_SEARCHES) running.delete(running.keys().next().value!);
    return { found, state: 'searching' };
  }

  return { advance, end: (id: string) => running.delete(id), endAll: () => running.clear() };
}
export type Searches = ReturnType<typeof createSearches>;

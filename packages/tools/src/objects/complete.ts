import { childAt, childrenOf } from './children';
import { insideOf } from './fields';
import type { Graph } from './graph';
import { readPath, splitPath, writeStep } from './path';
import { glimpse } from './preview';

const MAX_LOOKED_AT = 20_000;
const MAX_OFFERED = 300;

/** The paths that go one step on from the last dot. No getter is run, and no logged object entered. */
export function completePath(graph: Graph, typed: string) {
  const { fields } = graph;
  const parts = splitPath(typed);
  const last = parts.pop()!;
  if (parts.length === 0) {
    return graph
      .rootNames()
      .map((name) => ({ label: writeStep(name), help: glimpse(fields, graph.root(name)) }));
  }

  const start = parts.join('.');
  const path = readPath(start);
  const owner = path.logged === undefined && insideOf(graph.find(path, 'none'));
  if (!owner) return [];

  // What is typed in full is offered even if it lies beyond those that are looked at.
  const exact = childAt(owner, last);
  const offered = exact && fields.ofChild(owner, exact) ? [exact] : [];
  let lookedAt = 0;
  for (const child of childrenOf(owner)) {
    if (writeStep(child.step).toLowerCase().includes(last.toLowerCase())) offered.push(child);
    lookedAt++;
    if (lookedAt === MAX_LOOKED_AT || offered.length === MAX_OFFERED) break;
  }
  return offered.map((child) => ({
    label: `${start}.${writeStep(child.step)}`,
    help: glimpse(fields, fields.ofChild(owner, child)),
  }));
}

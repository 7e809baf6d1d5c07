// What `obj --ask <question>` answers. docs/objects.md has the format, which the Objects tab relies on.
import { countChildren, someChildren } from './children';
import { type Field, insideOf } from './fields';
import { type Getters, type Graph, reasonOf } from './graph';
import type { EntryName } from './logged';
import { ObjectError, type Path, shorten, writeStep } from './path';
import { labelOf, preview } from './preview';
import type { Searches } from './search';
import { typeOf } from './typing';

export const PAGE_SIZE = 100;
const MAX_READS = 200;
const MAX_PAGES = 32;
/** A longer text, or one of several lines, would not survive a one-line editor. */
const MAX_EDITED_TEXT = 1000;
const MAX_ERROR = 300;

interface Question {
  /** A path whose getters are run first. */
  run?: string;
  read?: string[];
  /** A path of `null` lists the roots. */
  list?: { path: string | null; from: number }[];
  /** Without a text, it ends that search. */
  search?: { id: string; text?: string };
  logged?: EntryName;
}

interface Needs {
  graph: Graph;
  searches: Searches;
  pathOf(text: string): Path;
  pathsIn(entry: EntryName): string[];
}

/** A field as plain data. */
export function describe({ fields }: Graph, field: Field) {
  const object = insideOf(field);
  const type = typeOf(fields, field);
  const value = type?.format(field.value);
  const fitsEditor =
    value !== undefined && value.length <= MAX_EDITED_TEXT && !/[\r\n]/.test(value);
  return {
    preview: preview(fields, field),
    ...(object && { opens: true }),
    ...(fitsEditor && { type: type!.name, value }),
    ...(fitsEditor && !object && !field.write && { readOnly: true }),
    ...(field.getter && { getter: field.getter.hasRun ? 'run' : 'unrun' }),
  };
}

const listOf = <T>(list: T[] | undefined, limit: number) =>
  Array.isArray(list) ? list.slice(0, limit) : [];

/** It is percent-encoded: with quotes or spaces, it could read as statements that set a secret, and be masked. */
function readQuestion(encoded: string): Question {
  try {
    return { ...JSON.parse(decodeURIComponent(encoded)) };
  } catch {
    throw new ObjectError('obj --ask takes a question in percent-encoded JSON.');
  }
}

/** A path that fails is an answer like any other, since objects come and go. */
export function answer({ graph, searches, pathOf, pathsIn }: Needs, question: string) {
  const { run, read, list, search, logged } = readQuestion(question);
  const find = (path: string, getters: Getters) => graph.find(pathOf(String(path)), getters);

  function orError<T>(work: () => T) {
    try {
      return work();
    } catch (error) {
      return { error: shorten(reasonOf(error), MAX_ERROR) };
    }
  }

  function pageOf(path: string | null, from: number) {
    if (path === null) {
      const names = graph.rootNames();
      const page = names.slice(from, from + PAGE_SIZE);
      return { size: names.length, children: page.map((name) => [writeStep(name), name]) };
    }
    const object = insideOf(find(path, 'none'));
    if (!object) return { size: 0, children: [] };
    const children = someChildren(object, from, PAGE_SIZE).map((child) => [
      writeStep(child.step),
      labelOf(graph.fields, child),
    ]);
    return { size: countChildren(object), children };
  }

  if (search && !search.text) searches.end(String(search.id));
  return {
    ...(run !== undefined && { run: orError(() => describe(graph, find(run, 'all'))) }),
    read: listOf(read, MAX_READS).map((path) => orError(() => describe(graph, find(path, 'none')))),
    list: listOf(list, MAX_PAGES).map((page) =>
      orError(() => pageOf(page.path, Math.max(0, Math.trunc(page.from) || 0))),
    ),
    ...(logged && { logged: pathsIn(logged) }),
    ...(search?.text && { search: searches.advance(String(search.id), String(search.text)) }),
  };
}

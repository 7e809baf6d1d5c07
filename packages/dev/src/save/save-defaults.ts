import * as v from 'valibot';
import { lineAt } from '../source/scripts.ts';
import type { Edit } from './literal.ts';
import { type Place, type SaveReport, saveRequest, type TunedValue } from './messages.ts';
import { lineToPaste } from './paste.ts';
import { replaceFiles } from './replace-files.ts';
import { applyEdits, readSources, type SourceFile } from './source-file.ts';
import { type Found, judge } from './verdict.ts';

export interface Project {
  root: string;
  /** The paths of the files that pages have loaded. */
  files: Iterable<string>;
}

const placeOf = ({ file, site }: Found): Place => ({
  file: file.name,
  line: lineAt(file.text, site.start),
});

function readRequest(given: unknown) {
  const { success, output, issues } = v.safeParse(saveRequest, given);
  if (!success) throw new Error(`The request is not valid at ${v.getDotPath(issues[0]) ?? 'all'}.`);
  const names = new Set(output.values.map(({ name }) => name.toLowerCase()));
  if (names.size < output.values.length) throw new Error('The request has a name twice.');
  return output;
}

function placesFor({ name, exposed }: TunedValue, all: readonly Found[]): Found[] {
  const key = name.toLowerCase();
  const named = all.filter(
    ({ site }) => site.kind !== 'exposeAll' && site.name.toLowerCase() === key,
  );
  if (!exposed) return named.filter(({ site }) => site.kind === 'default');
  if (named.length > 0) return named.filter(({ site }) => site.kind === 'expose');
  return all.filter(({ site }) => site.kind === 'exposeAll' && name.startsWith(site.name));
}

function whyNoSinglePlace(tuned: TunedValue, count: number, files: readonly SourceFile[]): string {
  if (tuned.exposed) return 'is exposed';
  if (count > 1) return `is registered in ${count} places`;
  const broken = files.find((file) => file.hasSyntaxError && file.text.includes(tuned.name));
  if (broken) return `may be in ${broken.name}, which has a syntax error`;
  return 'is in no cvar() or useCvars() call that spells out its name';
}

/**
 * Says what saving a page's values would change, and changes it if the request says so. Throws for a
 * request that is not valid, or a write that failed.
 */
export function saveDefaults(project: Project, given: unknown): SaveReport {
  const request = readRequest(given);
  const files = readSources(project.root, project.files);
  const all = files.flatMap((file) => file.sites.map((site) => ({ file, site })));
  const report: SaveReport = { changes: [], leftAlone: [] };
  const editsByFile = new Map<SourceFile, Edit[]>();

  function change(name: string, found: Found, edits: Edit[], isVector: boolean) {
    const show = (spellings: string[]) => (isVector ? `[${spellings.join(', ')}]` : spellings[0]!);
    const from = show(edits.map(({ token }) => token.spelling));
    const to = show(edits.map(({ spelling }) => spelling));
    report.changes.push({ name, ...placeOf(found), from, to });
    editsByFile.set(found.file, [...(editsByFile.get(found.file) ?? []), ...edits]);
  }

  function leaveAlone(tuned: TunedValue, places: Found[], reason: string) {
    const [first, ...others] = places;
    // Of several calls of `exposeAll`, any could be the one.
    const isGuess = first?.site.kind === 'exposeAll' && others.length > 0;
    const paste = first && !isGuess ? lineToPaste(first.site, tuned) : undefined;
    const known = isGuess ? [] : places.map(placeOf);
    report.leftAlone.push({ name: tuned.name, reason, places: known, paste });
  }

  for (const tuned of request.values) {
    const places = placesFor(tuned, all);
    const verdict =
      places.length === 1
        ? judge(tuned, places[0]!)
        : { reason: whyNoSinglePlace(tuned, places.length, files) };
    if ('reason' in verdict) leaveAlone(tuned, places, verdict.reason);
    else change(tuned.name, places[0]!, verdict.edits, verdict.isVector);
  }
  report.changes.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  if (!request.write) return report;

  const replacements = [...editsByFile].map(([file, edits]) => {
    return { path: file.path, name: file.name, before: file.bytes, after: applyEdits(file, edits) };
  });
  replaceFiles(replacements);
  return report;
}

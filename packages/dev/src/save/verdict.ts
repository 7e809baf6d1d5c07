import { type Edit, editsFor, type Literal, type Scalar, scalarsFor } from './literal.ts';
import type { TunedValue } from './messages.ts';
import type { Site } from './sites.ts';
import { isWritable, type SourceFile } from './source-file.ts';

export interface Found {
  file: SourceFile;
  site: Site;
}

/** The edits that save a value, or why it is left alone. */
type Verdict = { edits: Edit[]; isVector: boolean } | { reason: string };

/** Of `#rgb`, `#rrggbb[aa]` or `r g b [a]`. */
function channelsOf(color: string): number[] {
  if (!color.startsWith('#')) return color.split(/[\s,]+/).map(Number);
  const full = color.length === '#rgb'.length ? color.replace(/\w/g, '$&$&') : color;
  return (full.match(/\w\w/g) ?? []).map((byte) => parseInt(byte, 16));
}

/** A console holds a colour or a member of an enum in one spelling, whichever the code has. */
function canonical(value: Scalar, type: string): Scalar {
  if (typeof value !== 'string') return value;
  if (type === 'enum') return value.toLowerCase();
  return type === 'color' ? channelsOf(value.trim()).join() : value;
}

function isAsLoaded(literal: Literal, { was, type }: TunedValue): boolean {
  const loaded = scalarsFor(literal, was);
  const isSame = (value: Scalar, index: number) =>
    canonical(value, type) === canonical(literal.tokens[index]!.value, type);
  return !!loaded?.every(isSame);
}

/** Decides for a value that is registered in exactly one place. */
export function judge(tuned: TunedValue, { file, site }: Found): Verdict {
  if (site.kind !== 'default') return { reason: 'is exposed' };
  const { literal } = site;
  if (site.isProtected) return { reason: 'is PROTECTED' };
  if (!file.isInProject) return { reason: 'is registered outside the project' };
  if (!literal) return { reason: 'has a computed default' };
  const values = scalarsFor(literal, tuned.value);
  if (!values) return { reason: 'has a value of another kind than its default' };
  if (!isAsLoaded(literal, tuned)) return { reason: 'has been edited since the page loaded' };
  if (!isWritable(file)) return { reason: 'is in a read-only file' };
  return { edits: editsFor(literal, values, !file.isUtf8), isVector: literal.isVector };
}

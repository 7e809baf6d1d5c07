import type { Span } from '@tilde-console/core';

/** A span, or a value in a preview, which the theme colours by its type. */
export interface DrawnSpan extends Span {
  type?: string;
}

/** A value stands between punctuation. A word with a colon after it is a key, and so is not one. */
const whole = (value: string) => String.raw`(?<![\w$.#-])(?:${value})(?=[,\]}]| =>|  |$)`;

const VALUE = new RegExp(
  [
    String.raw`(?<string>"(?:[^"\\\n]|\\.)*")`,
    `(?<number>${whole(String.raw`-?\d[\d.]*(?:e[+-]\d+|n)?|NaN|-?Infinity`)})`,
    `(?<boolean>${whole('true|false')})`,
    `(?<empty>${whole(String.raw`null|undefined|\[(?:Getter|Circular|Unreadable)\]`)})`,
  ].join('|'),
  'gm',
);

/** The preview cut into its values and what lies between them, each in the preview's own style. */
function splitPreview(text: string, preview: Span): DrawnSpan[] {
  const parts: DrawnSpan[] = [];
  let at = preview.from;
  for (const { 0: value, index, groups } of text.slice(at, preview.to).matchAll(VALUE)) {
    const from = preview.from + index;
    const type = Object.keys(groups!).find((name) => groups![name]);
    if (from > at) parts.push({ ...preview, from: at, to: from });
    at = from + value.length;
    parts.push({ ...preview, from, to: at, type });
  }
  return [...parts, { ...preview, from: at }];
}

/**
 * Finds the values in each preview that has no colour of its own. That is left until a line is drawn,
 * so that logging an object costs one span.
 */
export function withValueSpans(text: string, spans: readonly Span[]): DrawnSpan[] {
  return spans.flatMap((span) =>
    span.preview && span.color === undefined && span.background === undefined
      ? splitPreview(text, span)
      : span,
  );
}

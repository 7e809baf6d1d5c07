import type { Span } from './entry';

/** How a stretch of text looks. */
export type Style = Omit<Span, 'from' | 'to'>;

/** Text in one style. */
export interface Run {
  text: string;
  style: Style;
}

/** Plain text, and the spans that style it. */
export interface StyledText {
  text: string;
  spans?: Span[];
}

/** An empty span at `from` with what a style has in effect, if it has anything. */
function spanOf(style: Style, from: number): Span | undefined {
  let span: Span | undefined;
  for (const key in style) {
    const value = style[key as keyof Style];
    if (value === undefined) continue;
    span ??= { from, to: from };
    // By name, since every logged object comes here.
    if (key === 'preview') span.preview = style.preview;
    else Reflect.set(span, key, value);
  }
  return span;
}

/** Lays runs end to end. Neighbours that share a style object share a span. */
export function joinRuns(runs: readonly Run[]): StyledText {
  const spans: Span[] = [];
  let text = '';
  let lastStyle: Style | undefined;
  let span: Span | undefined;
  for (const run of runs) {
    if (!run.text) continue;
    if (run.style !== lastStyle) {
      span = spanOf(run.style, text.length);
      if (span) spans.push(span);
      lastStyle = run.style;
    }
    text += run.text;
    if (span) span.to = text.length;
  }
  return spans.length ? { text, spans } : { text };
}

export const QUAKE_CODE = /\^(?<quake>\d)/;

/** The log reads no Quake codes in a message with spans. So text that only looks like one is given a span. */
export function keepingCarets({ text, spans }: StyledText): StyledText {
  if (spans) return { text, spans };
  return QUAKE_CODE.test(text) ? { text, spans: [{ from: 0, to: text.length }] } : { text };
}

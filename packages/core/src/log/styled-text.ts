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

/** Lays runs end to end. Neighbours that share a style object share a span. */
export function joinRuns(runs: readonly Run[]): StyledText {
  const spans: Span[] = [];
  let text = '';
  let lastStyle: Style | undefined;
  let span: Span | undefined;
  for (const run of runs) {
    if (!run.text) continue;
    if (run.style !== lastStyle) {
      const inEffect = Object.entries(run.style).filter(([, value]) => value !== undefined);
      span = inEffect.length
        ? { from: text.length, to: text.length, ...Object.fromEntries(inEffect) }
        : undefined;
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

export const FONT = "13px/18px 'DejaVu Sans Mono', monospace";
export const CHANNELS = [
  { name: 'net', color: '#6FA8F5', ansi: 34 },
  { name: 'physics', color: '#5CB359', ansi: 32 },
  { name: 'ai', color: '#A58CE0', ansi: 35 },
];
export const channelOf = (index: number) => CHANNELS[index % CHANNELS.length]!;

/** A log pane under test. */
export interface Subject {
  /** Does what the subject is allowed outside the clock, and gives the work that is timed. */
  prepare(texts: string[]): () => void;
  /** Shows only, or goes to, the lines that hold a term. */
  filter(term: string): void;
}

export interface Setup {
  capacity: number;
  wrap: boolean;
  /** Whether Tilde's filter hides lines, or dims them. */
  hide: boolean;
}

export type Mount = (pane: HTMLElement, setup: Setup) => Subject;

/** What every control takes. Its value is text, as a cvar's is at the prompt. */
export interface ControlProps {
  'aria-label': string;
  value: string;
  /** Called with the text of a value that the user has settled on. */
  onCommit(text: string): void;
  disabled?: boolean;
  title?: string;
}

/** One connection, whatever carries it. */
export interface Link {
  send(text: string): void;
  close(): void;
  /** How many bytes wait to be sent. */
  unsent(): number;
  /** The `Origin` header of a socket that a server accepted. */
  origin?: string;
  onText?(data: unknown): void;
  onClose?(reason: string): void;
  /** There is a sign that the other side has gone without a word. */
  onDoubt?(): void;
}

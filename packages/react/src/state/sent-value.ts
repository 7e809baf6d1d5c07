import type { ExecuteOptions } from '@tilde-console/core';
import type { Editable } from './editable';

interface Source extends Pick<Editable, 'read' | 'follow'> {
  send(text: string, drag: ExecuteOptions['drag']): Promise<{ errors: readonly string[] }>;
  onAnswer(refusal: string | undefined): void;
  /** The value is the console's again, and should be drawn. */
  redraw(): void;
}

/**
 * A value that is written by a statement. Until the console has answered, it reads as what was
 * written. A drag has one move under way at most, so a slow link builds no backlog.
 */
export function sentValue(source: Source): Editable {
  let unanswered = 0;
  let lastWritten = '';
  let hasWaitingMove = false;

  async function send(text: string, drag: ExecuteOptions['drag']) {
    unanswered++;
    const { errors } = await source.send(text, drag);
    unanswered--;
    source.onAnswer(errors[0]);
    if (hasWaitingMove && unanswered === 0) void write(lastWritten, 'move');
    source.redraw();
  }

  function write(text: string, drag?: ExecuteOptions['drag']) {
    lastWritten = text;
    hasWaitingMove = drag === 'move' && unanswered > 0;
    return hasWaitingMove ? undefined : send(text, drag);
  }

  const read = () => (unanswered > 0 ? lastWritten : source.read());
  return { read, write, follow: source.follow };
}

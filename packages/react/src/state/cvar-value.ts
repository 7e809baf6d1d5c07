import type { ExecuteOptions } from '@tilde-console/core';
import type { Editable } from './editable';
import type { Ui } from './ui';

/**
 * A cvar as its control sees it, written through the gate. Until the console has answered, it reads
 * as what was written. A drag has one move under way at most, so a slow link builds no backlog.
 */
export function cvarValue(
  { live, editAs }: Pick<Ui, 'live' | 'editAs'>,
  name: string,
  onAnswer: (refusal: string | undefined) => void,
): Editable {
  let unanswered = 0;
  let lastWritten = '';
  let hasWaitingMove = false;

  async function send(text: string, drag: ExecuteOptions['drag']) {
    unanswered++;
    const { errors } = await editAs({ drag }, [name, text]);
    unanswered--;
    onAnswer(errors[0]);
    if (hasWaitingMove && unanswered === 0) void write(lastWritten, 'move');
    live.tick();
  }

  function write(text: string, drag?: ExecuteOptions['drag']) {
    lastWritten = text;
    hasWaitingMove = drag === 'move' && unanswered > 0;
    return hasWaitingMove ? undefined : send(text, drag);
  }

  function read() {
    if (unanswered > 0) return lastWritten;
    const cvar = live.find(name);
    if (!cvar || cvar.unreadable !== undefined) return '';
    return cvar.pending ?? cvar.value ?? '';
  }

  return { read, write, follow: live.follow };
}

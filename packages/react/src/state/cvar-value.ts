import type { Editable } from './editable';
import { sentValue } from './sent-value';
import type { Ui } from './ui';

/** A cvar as its control sees it, written through the gate. */
export function cvarValue(
  { live, editAs }: Pick<Ui, 'live' | 'editAs'>,
  name: string,
  onAnswer: (refusal: string | undefined) => void,
): Editable {
  function read() {
    const cvar = live.find(name);
    if (!cvar || cvar.unreadable !== undefined) return '';
    return cvar.pending ?? cvar.value ?? '';
  }

  return sentValue({
    read,
    follow: live.follow,
    send: (text, drag) => editAs({ drag }, [name, text]),
    onAnswer,
    redraw: live.tick,
  });
}

import { keyName } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { watchGamepads } from '../browser/gamepad';
import { isModifier } from '../browser/key-router';
import { listen, together } from '../browser/listen';
import { chordOf } from '../browser/toggle-key';
import { MOUSE_BUTTONS, wheelKey } from '../browser/use-binds';
import { useKeys } from '../browser/use-keys';
import { useLatest } from '../hooks/use-latest';
import { Button } from '../theme/button';

interface KeyButtonProps {
  label: string;
  name: string;
  onKey(key: string): void;
  /** Takes keys and chords only, not the mouse or a gamepad. */
  keyboardOnly?: boolean;
}

/** A button that, once pressed, takes the next key, chord, mouse button or gamepad button. Escape gives up. */
export function KeyButton({ label, name, onKey, keyboardOnly }: KeyButtonProps) {
  const [button, setButton] = useState<HTMLElement | null>(null);
  const [listening, setListening] = useState(false);
  const take = useLatest((key?: string) => {
    setListening(false);
    if (key) onKey(keyName(key));
  });

  useKeys(button, (key, event) => {
    // A modifier may be the start of a chord, so it counts only when it is released alone.
    if (listening && !isModifier(event))
      take.current(key === 'Escape' ? undefined : chordOf(event));
    return listening;
  });
  useEffect(() => {
    if (!listening || keyboardOnly) return;
    const pointer = (key?: string) => (event: Event) => (event.preventDefault(), take.current(key));
    return together(
      listen(
        button!,
        {
          auxclick: (event) => pointer(MOUSE_BUTTONS[event.button])(event),
          contextmenu: (event) => event.preventDefault(),
          wheel: (event) => pointer(wheelKey(event))(event),
          keyup: (event) => isModifier(event) && take.current(event.code),
        },
        { passive: false },
      ),
      watchGamepads((key, down) => down && take.current(key)),
    );
  }, [listening, keyboardOnly, button, take]);

  return (
    <Button
      ref={setButton}
      className="tilde-key tilde-clip"
      aria-label={listening ? undefined : name}
      onClick={(event) => {
        event.currentTarget.focus();
        if (!listening) setListening(true);
        // A click from the keyboard, which is the release of Space, has no detail.
        else if (event.detail) take.current(keyboardOnly ? undefined : 'MOUSE1');
      }}
      onBlur={() => setListening(false)}
    >
      {listening ? 'Press a key…' : label}
    </Button>
  );
}

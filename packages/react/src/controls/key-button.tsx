import { keyName } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { useKeys } from '../hooks/use-keys';
import { useLatest } from '../hooks/use-latest';
import { watchGamepads } from '../page/gamepad';
import { chordOf, isModifier } from '../page/key-names';
import { afterRelease } from '../page/key-router';
import { listen, together } from '../page/listen';
import { buttonName, wheelName } from '../page/mouse-names';
import { Button } from './button';

interface KeyButtonProps {
  label: string;
  /** For a screen reader. */
  name: string;
  title?: string;
  onKey(key: string): void;
  /** Takes keys and chords only, not the mouse or a gamepad. */
  keyboardOnly?: boolean;
}

/** Reports what is pressed on a button that is no ordinary key: the mouse, the wheel or a gamepad. */
function watchOtherInputs(
  button: HTMLElement,
  report: (key: string | undefined) => void,
): () => void {
  const stopListening = listen(
    button,
    {
      auxclick(event) {
        event.preventDefault();
        report(buttonName(event));
      },
      wheel(event) {
        event.preventDefault();
        report(wheelName(event));
      },
      contextmenu: (event) => event.preventDefault(),
    },
    { passive: false },
  );
  const stopGamepads = watchGamepads(({ key, down, wasDown }) => {
    if (down && !wasDown) report(key);
  });
  return together(stopListening, stopGamepads);
}

/** A button that, once pressed, takes the next key, chord, mouse button or gamepad button. Escape gives up. */
export function KeyButton({ label, name, title, onKey, keyboardOnly }: KeyButtonProps) {
  const [button, setButton] = useState<HTMLElement | null>(null);
  const [listening, setListening] = useState(false);
  const finish = useLatest((key?: string) => {
    setListening(false);
    if (key) onKey(keyName(key));
  });

  const finishWithModifier = useLatest((code: string) => {
    if (listening && !keyboardOnly) finish.current(code);
  });

  useKeys(button, (key, event) => {
    if (!listening) return false;
    // A modifier may be the start of a chord, so it counts only when it is released alone.
    if (isModifier(event)) afterRelease(event, () => finishWithModifier.current(event.code));
    else finish.current(key === 'Escape' ? undefined : chordOf(event));
    return true;
  });
  useEffect(() => {
    if (!listening || keyboardOnly || !button) return;
    return watchOtherInputs(button, (key) => finish.current(key));
  }, [listening, keyboardOnly, button, finish]);

  return (
    <Button
      ref={setButton}
      className="tilde-key tilde-clip"
      aria-label={listening ? undefined : name}
      title={title}
      onClick={(event) => {
        event.currentTarget.focus();
        if (!listening) setListening(true);
        // A click from the keyboard, which is the release of Space, has no detail.
        else if (event.detail) finish.current(keyboardOnly ? undefined : 'MOUSE1');
      }}
      onBlur={() => setListening(false)}
    >
      {listening ? 'Press a key…' : label}
    </Button>
  );
}

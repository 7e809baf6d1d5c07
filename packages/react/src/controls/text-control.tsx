import { useRef, useState } from 'react';
import { useDisplay } from '../hooks/use-display';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { hasFocus } from '../page/elements';
import type { ControlProps } from './control';

interface TextControlProps extends ControlProps {
  /** It shows no value, and hides what is typed. */
  secret?: boolean;
  /** For a field that is there for one entry: it takes the focus, and says when it is done. */
  onDone?(byKey: boolean): void;
}

/** A field that writes on Enter or on leaving, and gives up its draft on Escape. */
export function TextControl({ label, value, secret, onDone, ...props }: TextControlProps) {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const hasDraft = useRef(false);
  const isForOneEntry = !!onDone;

  const show = useLatest(() => {
    const text = secret ? '' : value.read();
    if (input && !hasDraft.current && input.value !== text) input.value = text;
  });

  // The game's changes wait until the focus has left. A value that a component holds has no others.
  useDisplay(input, value, (field) => {
    if (!value.follow || !hasFocus(field)) show.current();
  });

  useBeforePaint(() => {
    if (!isForOneEntry) return;
    input?.focus({ preventScroll: true });
    input?.select();
  }, [input, isForOneEntry]);

  async function commit() {
    if (!hasDraft.current) return;
    hasDraft.current = false;
    const current = secret ? '' : value.read();
    if (input!.value !== current) await value.write(input!.value);
    show.current();
  }

  function revert() {
    hasDraft.current = false;
    show.current();
  }

  useKeys(input, (key) => {
    if (key === 'Enter') void commit();
    else if (key === 'Escape' && (hasDraft.current || isForOneEntry)) revert();
    else return false;
    onDone?.(true);
    return true;
  });

  return (
    <input
      {...props}
      ref={setInput}
      type={secret ? 'password' : undefined}
      className="tilde-field tilde-grow"
      aria-label={label}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      onInput={() => {
        hasDraft.current = true;
      }}
      onBlur={() => {
        void commit();
        onDone?.(false);
      }}
    />
  );
}

import { useState } from 'react';
import { useDisplay } from '../hooks/use-display';
import { hasFocus } from '../page/elements';
import type { ControlProps } from './control';

interface SelectControlProps extends ControlProps {
  options: readonly string[];
}

/** One of a list. A value that is not in the list is shown too. */
export function SelectControl({ options, label, value, disabled, title }: SelectControlProps) {
  const [select, setSelect] = useState<HTMLSelectElement | null>(null);
  const [unlisted, setUnlisted] = useState<string>();

  function show(element: HTMLSelectElement, text: string) {
    const stranger = options.includes(text) ? undefined : text;
    if (stranger !== unlisted) setUnlisted(stranger);
    if (element.value !== text) element.value = text;
  }

  // The game's changes would move the choice in a list that is open.
  useDisplay(select, value, (element, text) => {
    if (!value.follow || !hasFocus(element)) show(element, text);
  });

  async function choose(element: HTMLSelectElement) {
    await value.write(element.value);
    if (value.follow) show(element, value.read());
  }

  const shown = unlisted === undefined ? options : [...options, unlisted];
  return (
    <select
      ref={setSelect}
      className="tilde-field tilde-grow"
      aria-label={label}
      disabled={disabled}
      title={title}
      onChange={(event) => choose(event.target)}
    >
      {[...new Set(shown)].map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </select>
  );
}

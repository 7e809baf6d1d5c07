import { keyName } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { listen } from '../page/listen';

type Layout = ReadonlyMap<string, string>;

/** What each key prints, by its name. Empty where the browser has no map, or a frame may not ask. */
async function readLayout(): Promise<Layout> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<Layout> } };
  try {
    const printed = [...((await keyboard?.getLayoutMap()) ?? [])];
    return new Map(printed.map(([code, character]) => [keyName(code), character]));
  } catch {
    return new Map();
  }
}

/** Keycaps have capitals, but that of `ß` is two letters, and that of `µ` is Greek. */
function asOnKeycap(character: string): string {
  const capital = character.toUpperCase();
  return capital.toLowerCase() === character ? capital : character;
}

/** Gives a key or chord as the user's own keyboard prints it: `Q` is `A` on a French one. */
export function useKeyLabels(): (key: string) => string {
  const [layout, setLayout] = useState<Layout>();
  useEffect(() => {
    function read() {
      void readLayout().then(setLayout);
    }
    read();
    // No event tells of a change of layout, which is often made in another window.
    return listen(window, { focus: read });
  }, []);

  return (key) =>
    key.replace(/[^+]+$/, (name) => {
      const character = layout?.get(name)?.trim();
      return character ? asOnKeycap(character) : name;
    });
}

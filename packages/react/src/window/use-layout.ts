import { useState } from 'react';
import { listen, together } from '../browser/listen';
import { useUi } from '../hooks/provider';
import { useBeforePaint } from '../hooks/use-latest';

/** State that is saved with the layout. What comes back from storage may be anything. */
export function useLayout(key: string): [saved: unknown, save: (value: unknown) => void] {
  const { layout } = useUi().view;
  const [, render] = useState<object>();
  function save(value: unknown) {
    layout.set(key, value);
    render({});
  }
  return [layout.get(key), save];
}

/** The part of the page that can be seen, which an on-screen keyboard makes smaller. */
export function useScreen() {
  const read = () => {
    const { height = innerHeight, offsetTop = 0, scale = 1 } = window.visualViewport ?? {};
    // A pinch zoom shrinks the visual viewport too, and the window should then hold still.
    return {
      width: document.documentElement.clientWidth || innerWidth,
      height: height * scale,
      top: scale > 1.01 ? 0 : offsetTop,
    };
  };
  const [screen, setScreen] = useState(read);
  useBeforePaint(() => {
    const update = () => setScreen(read());
    return together(
      listen(window, { resize: update }),
      listen(window.visualViewport ?? window, { resize: update, scroll: update }),
    );
  }, []);
  return screen;
}

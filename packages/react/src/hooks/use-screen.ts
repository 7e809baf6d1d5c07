import { useState } from 'react';
import { readScreen, watchScreen } from '../page/screen';
import { useBeforePaint } from './use-latest';

/** The part of the page that can be seen, kept fresh. */
export function useScreen() {
  const [screen, setScreen] = useState(readScreen);
  useBeforePaint(() => watchScreen(() => setScreen(readScreen())), []);
  return screen;
}

import { useEffect } from 'react';
import { useUi } from '../hooks/provider';
import { useLatest } from '../hooks/use-latest';
import type { PromptAction } from '../prompt/prompt-model';
import { watchGamepads } from './gamepad';

/** Back and Start. */
const COMBINATION = ['JOY9', 'JOY10'];
/** A, B, X and the direction pad. */
const ACTIONS: Record<string, PromptAction> = {
  JOY1: 'enter',
  JOY2: 'escape',
  JOY3: 'tab',
  JOY13: 'up',
  JOY14: 'down',
  JOY15: 'deleteWord',
  JOY16: 'tab',
};

interface Options {
  /** Whether the gamepad is the prompt's. Otherwise it is the binds'. */
  inPrompt: boolean;
  onToggle(): void;
  onClose(): void;
}

/** Sends a gamepad to the binds or to the prompt, and toggles the console on its combination. */
export function useGamepad(options: Options) {
  const { view, prompt } = useUi();
  const latest = useLatest(options);
  useEffect(() => {
    let combined = false;
    return watchGamepads((key, down, held) => {
      const { inPrompt, onToggle, onClose } = latest.current;
      const action = ACTIONS[key];
      const wasCombined = combined;
      combined = COMBINATION.every((part) => held.has(part));
      if (combined && !wasCombined) onToggle();
      if (!down) view.binds.release(key);
      else if (combined) return;
      else if (!inPrompt) view.binds.press(key);
      else if (action && !prompt.actions[action]() && action === 'escape') onClose();
    });
  }, [view, prompt, latest]);
}

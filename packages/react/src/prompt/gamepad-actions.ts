import type { PromptAction } from '../state/prompt-model';

/** What a gamepad does in the prompt: A, B, X and the direction pad. */
export const GAMEPAD_ACTIONS: Record<string, PromptAction> = {
  JOY1: 'enter',
  JOY2: 'escape',
  JOY3: 'tab',
  JOY13: 'up',
  JOY14: 'down',
  JOY15: 'deleteWord',
  JOY16: 'tab',
};

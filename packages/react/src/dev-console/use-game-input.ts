import { useBinds } from '../hooks/use-binds';
import { useGameFocus } from '../hooks/use-game-focus';
import { useGamepad } from '../hooks/use-gamepad';
import { useToggleKeys } from '../hooks/use-toggle-keys';
import { GAMEPAD_ACTIONS } from '../prompt/gamepad-actions';
import { useUi } from '../state/provider';
import type { DevConsoleProps } from './props';
import { useKeyChoice } from './use-key-choice';
import type { useOpen } from './use-open';

interface GameInputState {
  visibility: ReturnType<typeof useOpen>;
  /** Whether the console is open over the game, and not in a window of its own. */
  covering: boolean;
  layer: HTMLElement | undefined;
  /** For the toggle keys and the gesture. */
  onToggle(): void;
}

/** Shares the keyboard, mouse, gamepad and pointer between a game and the console that opens over it. */
export function useGameInput(
  props: DevConsoleProps,
  { visibility, covering, layer, onToggle }: GameInputState,
) {
  const { pointerLock } = props;
  const { open, locked, hide, toggle } = visibility;
  const { view, prompt } = useUi();
  const { usualKeys, unlockKeys } = useKeyChoice(props);

  /** The usual keys close a locked console, but do not open it. */
  function liveKeys() {
    if (!locked) return usualKeys;
    return open ? [...unlockKeys, ...usualKeys] : unlockKeys;
  }

  function pressInPrompt(button: string) {
    const action = GAMEPAD_ACTIONS[button];
    if (!action) return;
    const applied = !locked && prompt.perform(action);
    if (!applied && action === 'escape') hide();
  }

  useToggleKeys({ keys: liveKeys(), silentKeys: usualKeys, layer, open: covering, onToggle });
  useBinds(view.binds, !covering);
  useGamepad(view.binds, {
    onPress: covering ? pressInPrompt : undefined,
    onToggle: toggle,
    layer,
  });
  useGameFocus(covering, { pointerLock, onShutOut: hide });
}

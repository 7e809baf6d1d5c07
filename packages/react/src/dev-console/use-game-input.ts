import { useBinds } from '../hooks/use-binds';
import { useGameFocus } from '../hooks/use-game-focus';
import { useGamepad } from '../hooks/use-gamepad';
import { useBeforePaint } from '../hooks/use-latest';
import { useToggleKeys } from '../hooks/use-toggle-keys';
import { liveKeys } from '../page/key-choice';
import { GAMEPAD_ACTIONS } from '../prompt/gamepad-actions';
import { useUi } from '../state/provider';
import type { DevConsoleProps } from './props';
import { useHandOver } from './use-hand-over';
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
  const choice = useKeyChoice(props);
  const keys = liveKeys(choice, { locked, open });
  const handOver = useHandOver();

  function pressInPrompt(button: string) {
    const action = GAMEPAD_ACTIONS[button];
    if (!action) return;
    const applied = !locked && prompt.perform(action);
    if (!applied && action === 'escape') hide();
  }

  useToggleKeys({ keys, silentKeys: choice.usualKeys, layer, open: covering, onToggle });
  useBinds(view.binds, !covering);
  useGamepad(view.binds, {
    onPress: covering ? pressInPrompt : undefined,
    onToggle: toggle,
    layer,
  });
  useGameFocus(covering, { pointerLock, onShutOut: hide });
  useBeforePaint(() => {
    if (!covering) handOver?.giveBackFocus();
  }, [covering, handOver]);
}

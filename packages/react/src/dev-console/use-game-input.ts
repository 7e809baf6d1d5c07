import { useBinds } from '../hooks/use-binds';
import { useGameFocus } from '../hooks/use-game-focus';
import { useGamepad } from '../hooks/use-gamepad';
import { useSetting } from '../hooks/use-live';
import { useToggleKeys } from '../hooks/use-toggle-keys';
import { unlockChord } from '../page/key-names';
import { GAMEPAD_ACTIONS } from '../prompt/gamepad-actions';
import { useUi } from '../state/provider';
import type { DevConsoleProps } from './props';
import type { useOpen } from './use-open';

const KEY_UNDER_ESCAPE = ['`'];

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
  const {
    toggleKeys = KEY_UNDER_ESCAPE,
    unlockKeys = toggleKeys.map(unlockChord),
    pointerLock,
  } = props;
  const { open, locked, hide, toggle } = visibility;
  const { view, prompt } = useUi();
  const userKey = useSetting('togglekey') ?? '';
  const usualKeys = [...toggleKeys, userKey].filter(Boolean);

  /** The usual keys close a locked console, but do not open it. */
  function liveKeys() {
    if (!locked) return usualKeys;
    return open ? [...unlockKeys, ...usualKeys] : unlockKeys;
  }

  function pressInPrompt(button: string) {
    const action = GAMEPAD_ACTIONS[button];
    if (!action) return;
    const applied = prompt.perform(action);
    if (!applied && action === 'escape') hide();
  }

  useToggleKeys({ keys: liveKeys(), silentKeys: usualKeys, layer, open: covering, onToggle });
  useBinds(view.binds, !covering);
  useGamepad(view.binds, {
    onPress: covering && !locked ? pressInPrompt : undefined,
    onToggle: locked ? hide : toggle,
    layer,
  });
  useGameFocus(covering, { pointerLock, onShutOut: hide });
}

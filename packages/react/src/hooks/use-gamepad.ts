import type { Binds } from '@tilde-console/core';
import { useEffect } from 'react';
import { attachGamepads, type GamepadRoutes } from '../page/gamepad-router';
import { useUi } from '../state/provider';
import { useLatest } from './use-latest';

/** Sends gamepads to the binds, or wherever `routes` say, while the component is mounted. */
export function useGamepad(binds: Binds, routes: GamepadRoutes = {}) {
  const latest = useLatest(routes);
  const { safely } = useUi();
  useEffect(() => safely(attachGamepads(binds, () => latest.current)), [binds, latest, safely]);
}

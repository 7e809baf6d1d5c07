import type { ConsoleView } from '@tilde-console/core';
import type { MountOptions } from '../standalone/mount-console';
import { listenForBinds } from '../page/binds';
import { borrowGameFocus } from '../page/game-focus';
import { attachGamepads } from '../page/gamepad-router';
import type { HandOver } from '../page/hand-over';
import { placeLayer } from '../page/layer';
import { together } from '../page/listen';
import { keepBacklog } from './backlog';
import { createEarlyPrompt } from './early-prompt';
import { showFailure } from './failure-notice';
import { styled } from './plate';
import { createSwitch } from './switch';
import { attachToggles } from './toggles';

/** How long a failure stays over a game. */
const FAILURE_MS = 8000;

/**
 * Shares the input with the game as the windows will, until they have loaded. It calls `load` whenever
 * they are needed, but after a failure only when it is asked to open.
 */
export function createStandIn(
  view: ConsoleView,
  options: MountOptions,
  { home, load }: { home: HTMLElement; load(): void },
) {
  const inline = options.mode === 'inline';
  const layer = styled('div', 'layer');
  home.append(layer);
  let phase: 'standing in' | 'failed' | 'done' = 'standing in';
  let ownOpen = options.defaultOpen ?? false;
  const isOpen = () => !inline && phase === 'standing in' && (options.open ?? ownOpen);
  const hide = () => request('hide');

  const prompt = createEarlyPrompt(view, hide);
  const backlog = keepBacklog(view, options, () => {
    if (phase === 'standing in') load();
  });
  const toggles = inline ? undefined : attachToggles(view, { ...options, layer, isOpen, request });

  const turnInlineGamepad = createSwitch(() => attachGamepads(view.binds, () => ({})));
  const turnBinds = createSwitch(() => listenForBinds(view.binds));
  const turnFocus = createSwitch(() =>
    borrowGameFocus(() => ({ pointerLock: options.pointerLock, onShutOut: hide })),
  );
  const turnPrompt = createSwitch(() => together(raiseLayer(), prompt.show(layer)));
  const turnFailure = createSwitch(() => {
    if (inline) return showFailure(home, retry);
    const timer = setTimeout(() => turnFailure(false), FAILURE_MS);
    return together(raiseLayer(), showFailure(layer, retry), () => clearTimeout(timer));
  });

  function raiseLayer(): () => void {
    return together(placeLayer(layer, home, { overModal: true }), () => home.append(layer));
  }

  /** Gives the input to the prompt or to the game, whichever should have it now. */
  function shareInput() {
    const open = isOpen();
    if (open) view.binds.releaseAll();
    turnBinds(!open);
    turnFocus(open);
    turnPrompt(open);
    if (open || (inline && phase === 'standing in')) load();
  }

  function request(action: 'show' | 'hide' | 'toggle') {
    const next = action === 'toggle' ? !isOpen() : action === 'show';
    if (phase === 'done' || next === isOpen()) return;
    if (next) {
      phase = 'standing in';
      turnFailure(false);
    }
    ownOpen = next;
    shareInput();
    if (!inline) options.onOpenChange?.(next);
  }

  function retry() {
    request('show');
  }

  /** The console closes, so that the game has its keys again. */
  function fail() {
    const wasOpen = isOpen();
    phase = 'failed';
    ownOpen = false;
    shareInput();
    turnFailure(inline || wasOpen || !view.locked);
    if (wasOpen) options.onOpenChange?.(false);
  }

  /** Stops all that the windows do themselves. What is held stays so: they will hear its release. */
  function retire() {
    if (phase !== 'done') backlog.stop();
    phase = 'done';
    toggles?.retire();
    for (const turn of [turnInlineGamepad, turnBinds, turnPrompt, turnFailure]) turn(false);
    layer.remove();
  }

  /** The options with which the windows carry on from here. */
  function optionsNow(): MountOptions & { handOver: HandOver } {
    const handOver = {
      draft: prompt.draft(),
      takeToken: prompt.takeToken,
      files: backlog.files,
      giveBackFocus: () => turnFocus(false),
    };
    return { ...options, defaultOpen: ownOpen, tweaks: backlog.isTweaksShown(), handOver };
  }

  function stop() {
    retire();
    turnFocus(false);
    toggles?.stop();
    view.binds.releaseAll();
  }

  turnInlineGamepad(inline);
  shareInput();
  backlog.check();
  return { fail, optionsNow, retire, stop };
}

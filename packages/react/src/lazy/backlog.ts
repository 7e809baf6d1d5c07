import type { ConsoleEvents, ConsoleView } from '@tilde-console/core';
import type { MountOptions } from '../standalone/mount-console';
import { together } from '../page/listen';
import { keyChoiceOf } from './keys';

/**
 * Keeps what the windows would have heard, and calls `onNeeded` whenever they would show something
 * with the console closed. `check` looks at what is there already.
 */
export function keepBacklog(view: ConsoleView, options: MountOptions, onNeeded: () => void) {
  const { log } = view;
  const files: ConsoleEvents['file'][] = [];
  let tweaksShown = options.tweaks ?? view.build !== 'release';
  let nextId = 0;

  function checkLog() {
    if (view.locked) return;
    let hasNotice = false;
    log.scan(nextId, Infinity, (_, { level, screen }) => {
      hasNotice ||= screen || level === 'error' || level === 'warn';
    });
    nextId = log.firstId + log.size;
    if (hasNotice) onNeeded();
  }

  function hasSomethingToShow(): boolean {
    const hasTweaks = tweaksShown && !!view.pinned?.().length;
    const tornOff = view.layout.get('tornOff');
    const hasTornOff = Array.isArray(tornOff) && tornOff.length > 0;
    const hasBadKey = Object.values(keyChoiceOf(view, options).warnings).some(Boolean);
    return hasTweaks || hasTornOff || hasBadKey || view.watches().length > 0;
  }

  function check() {
    if (!view.locked && hasSomethingToShow()) onNeeded();
    else checkLog();
  }

  const stop = together(
    log.subscribe(checkLog),
    view.on('update', check),
    view.on('tweaks', ({ action }) => {
      tweaksShown = action === 'toggle' ? !tweaksShown : action === 'show';
      check();
    }),
    view.on('file', (file) => {
      files.push(file);
      onNeeded();
    }),
  );
  return { files, isTweaksShown: () => tweaksShown, check, stop };
}

import { type Scope, t } from '@tilde-console/core';
import type { Stepper } from './stepper';
import type { Timeline } from './timeline';

interface Needs {
  scope: Scope;
  timeline: Timeline;
  stepper: Stepper;
  flags: number;
}

export function addTimeCommands({ scope, timeline, stepper, flags }: Needs) {
  scope.command('pause', {
    help: 'Freeze the game',
    flags,
    args: {},
    run: () => timeline.setPaused(true),
  });
  scope.command('resume', {
    help: 'Let the game run again',
    flags,
    args: {},
    run() {
      if (stepper.isStepping()) throw new Error('a step is running. "cancel" ends it.');
      timeline.setPaused(false);
    },
  });
  scope.command('step', {
    help: 'Run some frames of the game, and leave it paused',
    flags,
    args: { frames: t.int({ min: 0, default: 1 }) },
    async run({ frames }, out) {
      await stepper.step(frames, out);
    },
  });
}

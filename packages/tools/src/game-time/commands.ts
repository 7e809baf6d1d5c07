import { type Scope, t, type TildeConsole } from '@tilde-console/core';
import { countFrames } from './count-frames';
import type { Stepper } from './stepper';
import type { Timeline } from './timeline';

const OPERATORS = ['==', '!=', '<', '<=', '>', '>=', '~='] as const;
/** A minute, at sixty frames a second. */
const DEFAULT_PATIENCE = 3600;

interface Needs {
  con: TildeConsole;
  scope: Scope;
  timeline: Timeline;
  stepper: Stepper;
  flags: number;
}

export function addTimeCommands({ con, scope, timeline, stepper, flags }: Needs) {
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

  function comparableNames(): string[] {
    const cvars = con.list().filter(({ kind }) => kind === 'cvar');
    return [...con.forTools.watchValues(), ...cvars].map(({ name }) => name);
  }

  scope.command('step_until', {
    help: 'Run frames until a cvar or a watch compares with a value as stated',
    flags,
    args: {
      name: t.string({ complete: comparableNames }),
      op: t.enum(OPERATORS),
      value: t.string(),
      frames: t.int({ min: 0, default: DEFAULT_PATIENCE }),
    },
    async run({ name, op, value, frames }, out) {
      // First of all, so that what cannot be compared does not pause the game.
      let difference = con.forTools.compare(name, op, value, out);
      const count = await stepper.step(frames, out, () => {
        difference = con.forTools.compare(name, op, value, out);
        return !difference;
      });
      if (out.signal.aborted) return;
      if (difference) throw new Error(`after ${countFrames(count)}, ${difference}.`);
      out.info(`Reached after ${countFrames(count)}.`);
    },
  });
}

import { FCVAR, type TildeConsole } from '@tilde-console/core';
import { addTimeCommands } from './commands';
import { checkOptions, type GameTime, type GameTimeOptions } from './options';
import { createStepper } from './stepper';
import { createTimeline } from './timeline';

/** Adds `pause`, `resume`, `step`, `step_until` and the `host_` cvars, which pace the game's frames. */
export function addGameTime(con: TildeConsole, options: GameTimeOptions): GameTime {
  checkOptions(options);
  const { flags = FCVAR.DEVELOPMENTONLY } = options;
  const scope = con.toolScope('game-time');
  const update = (seconds: number) => options.update?.(seconds);
  const timeline = createTimeline({ con, scope, settings: options, update });
  const stepper = createStepper(timeline);
  scope.onDispose(stepper.dispose);
  addTimeCommands({ scope, timeline, stepper, flags });
  timeline.setPaused(!!options.paused);
  return timeline.handle;
}

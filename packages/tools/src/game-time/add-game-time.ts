import { FCVAR, type TildeConsole } from '@tilde-console/core';
import { addTimeCommands } from './commands';
import { checkOptions, type GameTime, type GameTimeOptions } from './options';
import { createPageGame } from './page-game';
import { createStepper } from './stepper';
import { createTimeline } from './timeline';

/** Adds `pause`, `resume`, `step`, `step_until` and the `host_` cvars, which pace the game's frames. */
export function addGameTime(con: TildeConsole, options: GameTimeOptions): GameTime {
  checkOptions(options);
  const { flags = FCVAR.DEVELOPMENTONLY } = options;
  // Before an earlier scope ends, so that over a hot reload the page's clocks do not jump to real time.
  const page = options.page
    ? createPageGame({
        advance: (seconds) => timeline.advance(seconds),
        isPaused: () => timeline.handle.paused,
        onDisplaced: () => scope.dispose(),
      })
    : undefined;
  const scope = con.toolScope('game-time');
  if (page) scope.onDispose(page.giveBack);

  const update = page?.update ?? ((seconds: number) => options.update?.(seconds));
  const timeline = createTimeline({ con, scope, settings: options, update });
  const stepper = createStepper(timeline, page);
  scope.onDispose(stepper.dispose);
  addTimeCommands({ con, scope, timeline, stepper, flags });
  timeline.setPaused(!!options.paused);
  return timeline.handle;
}

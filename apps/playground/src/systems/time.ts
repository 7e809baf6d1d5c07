import { FCVAR, type Scope } from '@tilde-console/core';
import { addGameTime, addRecorder } from '@tilde-console/tools';
import { con } from '../console';

let updateScene: ((seconds: number) => void) | undefined;

/** `pause`, `step` and `host_timescale`. Players have them too, since P pauses. */
export const time = addGameTime(con, {
  update: (seconds) => updateScene?.(seconds),
  framerate: 60,
  flags: FCVAR.RELEASE,
});

// Try: record jump, play, stop, replay jump
addRecorder(con, time, { restart: 'restart' });

con.command('togglepause', {
  help: 'Stop the game, or go on',
  affectsGame: false,
  flags: FCVAR.RELEASE,
  run: (_, out) => out.execute(time.paused ? 'resume' : 'pause'),
});

/** Gives the game's frames to a scene, for as long as its scope lasts. */
export function onGameFrame(scope: Scope, update: (seconds: number) => void) {
  updateScene = update;
  scope.onDispose(() => {
    updateScene = undefined;
  });
}

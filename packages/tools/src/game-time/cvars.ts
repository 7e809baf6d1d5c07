import { FCVAR, type Scope } from '@tilde-console/core';
import { FRAMERATE, MAX_STEP, type TimeSettings, whyNotFramerate } from './options';

const DEFAULT_MAX_STEP = 0.1;

/** The settings of game time. */
export function addTimeCvars(scope: Scope, settings: TimeSettings) {
  const { framerate = 0, maxStep = DEFAULT_MAX_STEP, timers = 'real' } = settings;
  const { flags = FCVAR.DEVELOPMENTONLY } = settings;
  return {
    timescale: scope.cvar('host_timescale', 1, {
      help: 'How fast game time runs',
      label: 'Speed',
      min: 0.01,
      max: 10,
      scale: 'log',
      flags,
    }),
    framerate: scope.cvar('host_framerate', framerate, {
      help: 'Fixed steps in a second of game time; 0 is one step for each real frame',
      ...FRAMERATE,
      validate: whyNotFramerate,
      flags,
    }),
    maxStep: scope.cvar('host_maxstep', maxStep, {
      help: 'The most seconds that one real frame counts for',
      ...MAX_STEP,
      scale: 'log',
      flags,
    }),
    timers: scope.cvar('host_timers', timers, {
      help: 'The time that new "after" and "every" timers count',
      options: ['real', 'game'],
      flags,
    }),
    // Tweaks draws this pin as the row of transport buttons.
    paused: scope.cvar('host_paused', false, {
      help: 'Whether the game is paused',
      label: 'Transport',
      group: 'Time',
      pinned: true,
      flags: flags | FCVAR.READONLY,
    }),
  };
}

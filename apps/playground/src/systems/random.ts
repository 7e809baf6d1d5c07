import { FCVAR, t } from '@tilde-console/core';
import Phaser from 'phaser';
import { con } from '../console';

const seed = con.cvar('sv_seed', 1, {
  type: t.int(),
  flags: FCVAR.GAMEDLL | FCVAR.RELEASE,
  help: 'Decides all that is random, from the next restart',
});

/** The same seed gives the same game, so the game's logic takes chance from nowhere else. */
export const seededRandom = () => new Phaser.Math.RandomDataGenerator([String(seed.value)]);

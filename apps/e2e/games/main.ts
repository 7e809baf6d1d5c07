// Puts a console over the game that the address names, as in `?engine=kaplay`.
import { createConsole, realTime, type TildeConsole } from '@tilde-console/core';
import { mountConsole } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import * as tools from '@tilde-console/tools';

interface Game {
  /** Gives what the tests look at. */
  start(stage: HTMLElement, con: TildeConsole): unknown;
}

const GAMES: Record<string, () => Promise<Game>> = {
  kaplay: () => import('./kaplay'),
  phaser: () => import('./phaser'),
  pixi: () => import('./pixi'),
  three: () => import('./three'),
  tuned: () => import('./tuned-scene'),
};

async function main() {
  const engine = new URLSearchParams(location.search).get('engine') ?? '';
  const load = GAMES[engine];
  if (!load) throw new Error(`Add ?engine= and one of ${Object.keys(GAMES).join(', ')}.`);
  const { start } = await load();
  const con = createConsole();
  const player = await start(document.getElementById('stage')!, con);
  mountConsole(con);
  Object.assign(window, { con, player, realTime, tools });
}

void main();

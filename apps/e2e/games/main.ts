// Puts a console over the game that the address names, as in `?engine=kaplay`.
import { createConsole } from '@tilde-console/core';
import { mountConsole } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import type { Player } from './player';

interface Game {
  start(stage: HTMLElement): Player | Promise<Player>;
}

const GAMES: Record<string, () => Promise<Game>> = {
  kaplay: () => import('./kaplay'),
  phaser: () => import('./phaser'),
  pixi: () => import('./pixi'),
  three: () => import('./three'),
};

async function main() {
  const engine = new URLSearchParams(location.search).get('engine') ?? '';
  const load = GAMES[engine];
  if (!load) throw new Error(`Add ?engine= and one of ${Object.keys(GAMES).join(', ')}.`);
  const { start } = await load();
  const player = await start(document.getElementById('stage')!);
  const con = createConsole();
  mountConsole(con);
  Object.assign(window, { con, player });
}

void main();

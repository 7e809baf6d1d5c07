import { type ConsoleOptions, createConsole, FCVAR, t } from '@tilde-console/core';
import { addGameTime, addRecorder } from '@tilde-console/tools';
import { setTimeout as sleep } from 'node:timers/promises';
import { createArena, TICK_RATE } from './arena.ts';

const TICKS_A_SAMPLE = 10;

interface GameOptions extends Pick<ConsoleOptions, 'files'> {
  /** With `false` no timer runs, and the game moves only by `step` or `time.advance`, as a test wants. */
  realTime?: boolean;
}

/** A small headless game, and its console. */
export function startGame({ realTime = true, files }: GameOptions = {}) {
  const con = createConsole({ frames: 'manual', files });
  const server = con.log.channel('server', { color: '#6FA8F5' });
  const combat = con.log.channel('combat', { color: '#5CB359' });

  const seed = con.cvar('sv_seed', 1, {
    type: t.int(),
    flags: FCVAR.GAMEDLL,
    help: 'Decides all that is random, from the next restart',
  });
  let arena = createArena(seed.value);

  const quota = con.cvar('bot_quota', 12, {
    type: t.int(),
    min: 0,
    max: 200,
    flags: FCVAR.GAMEDLL | FCVAR.NOTIFY,
    help: 'How many bots to keep',
  });
  const speed = con.cvar('sv_speed', 3, {
    min: 0,
    max: 20,
    step: 0.5,
    flags: FCVAR.REPLICATED,
    help: 'How far a bot moves in a tick',
  });
  const lethality = con.cvar('sv_lethality', 0.05, {
    min: 0,
    max: 1,
    flags: FCVAR.CHEAT,
    help: 'The chance that a meeting ends in a frag',
    label: 'Lethality',
    pinned: true,
  });
  con.cvar('sv_password', 'not shown', {
    flags: FCVAR.PROTECTED,
    help: 'A secret, which no dashboard is sent',
  });

  con.command('status', {
    help: 'List the bots',
    affectsGame: false,
    flags: FCVAR.RELEASE,
    run: (_, out) =>
      arena.bots.forEach((bot, name) =>
        out.info('%s at %d with %d frags', name, bot.position, bot.frags),
      ),
  });
  con.command('kick', {
    help: 'Remove a bot',
    label: 'Kick',
    pinned: true,
    args: { bot: t.enum(() => arena.bots.keys()) },
    run({ bot }) {
      arena.bots.delete(bot);
      return `kicked ${bot}`;
    },
  });
  con.command('backup', {
    help: 'Pretend to save the world, slowly. Ctrl+C cancels it',
    affectsGame: false,
    async run(_, { info, signal }) {
      for (let percent = 20; percent <= 100; percent += 20)
        info('%d%%', await sleep(600, percent, { signal }));
    },
  });
  con.command('restart', {
    help: 'Empty the arena, and begin again from the seed',
    run() {
      arena = createArena(seed.value);
    },
  });

  const graphs = {
    bots: con.watch('bots', () => arena.bots.size),
    frags: con.watch('frags a second', () => arena.fragRate),
    tick: con.watch('tick ms'),
  };
  con.watch('frags', () => arena.frags);

  function update() {
    const start = performance.now();
    const rules = { quota: quota.value, speed: speed.value, lethality: lethality.value };
    arena.tick(rules, { server, combat });
    if (time.frame % TICKS_A_SAMPLE !== 0) return;
    graphs.bots.push(arena.bots.size);
    graphs.frags.push(arena.fragRate);
    graphs.tick.push(performance.now() - start);
  }
  const time = addGameTime(con, { update, framerate: TICK_RATE });
  addRecorder(con, time, { restart: 'restart', ignore: ['tick ms'] });

  let lastTurn = performance.now();
  function turn() {
    const now = performance.now();
    time.advance((now - lastTurn) / 1000);
    lastTurn = now;
    con.tick();
  }

  server.info('arena ready');
  const timer = realTime ? setInterval(turn, 1000 / TICK_RATE) : undefined;
  return {
    con,
    time,
    stop() {
      clearInterval(timer);
      con.dispose();
    },
  };
}

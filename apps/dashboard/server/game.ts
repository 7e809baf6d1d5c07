import { createConsole, FCVAR, t } from '@tilde-console/core';
import { setTimeout as sleep } from 'node:timers/promises';

const TICK_MS = 50;

/** A small headless game: bots wander an arena and fight when they meet. */
export function startGame() {
  const con = createConsole({ frames: 'manual' });
  const server = con.log.channel('server', { color: '#6FA8F5' });
  const combat = con.log.channel('combat', { color: '#5CB359' });
  const bots = new Map<string, { position: number; frags: number }>();
  let serial = 0;
  let ticks = 0;
  let frags = 0;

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
    flags: FCVAR.RELEASE,
    run: (_, out) =>
      bots.forEach((bot, name) =>
        out.info('%s at %d with %d frags', name, bot.position, bot.frags),
      ),
  });
  con.command('kick', {
    help: 'Remove a bot',
    label: 'Kick',
    pinned: true,
    args: { bot: t.enum(() => bots.keys()) },
    run({ bot }) {
      bots.delete(bot);
      return `kicked ${bot}`;
    },
  });
  con.command('backup', {
    help: 'Pretend to save the world, slowly. Ctrl+C cancels it',
    async run(_, { info, signal }) {
      for (let percent = 20; percent <= 100; percent += 20)
        info('%d%%', await sleep(600, percent, { signal }));
    },
  });

  const graphs = {
    bots: con.watch('bots'),
    frags: con.watch('frags a second'),
    tick: con.watch('tick ms'),
  };

  function tick() {
    const start = performance.now();
    if (bots.size < quota.value) {
      serial++;
      bots.set(`bot_${serial}`, { position: Math.random() * 100, frags: 0 });
      server.info('bot_%d joined', serial);
    } else if (bots.size > quota.value) bots.delete(bots.keys().next().value!);

    for (const [name, bot] of bots) {
      bot.position = (bot.position + 100 + (Math.random() - 0.5) * speed.value) % 100;
      const met = [...bots].find(
        ([other, { position }]) => other !== name && Math.abs(position - bot.position) < 1,
      );
      if (!met || Math.random() >= lethality.value) continue;
      combat.info('%s fragged %s', name, met[0]);
      bots.delete(met[0]);
      bot.frags++;
      frags++;
    }
    con.tick();
    ticks++;
    if (ticks % 10 !== 0) return;
    graphs.bots.push(bots.size);
    graphs.frags.push(frags * 2);
    graphs.tick.push(performance.now() - start);
    frags = 0;
  }

  server.info('arena ready');
  const timer = setInterval(tick, TICK_MS);
  return {
    con,
    stop() {
      clearInterval(timer);
      con.dispose();
    },
  };
}

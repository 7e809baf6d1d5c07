import type { Logger } from '@tilde-console/core';

export const TICK_RATE = 20;

interface Rules {
  quota: number;
  speed: number;
  lethality: number;
}

/** Numbers from 0 up to 1, by a linear congruential generator: the same for the same seed. */
function seededRandom(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Bots wander a ring, and fight when they meet. All the game's state is here, so a new one is a restart. */
export function createArena(seed: number) {
  const random = seededRandom(seed);
  const bots = new Map<string, { position: number; frags: number }>();
  let serial = 0;
  let ticks = 0;
  let fragsASecondAgo = 0;

  function keepQuota(quota: number, log: Logger) {
    if (bots.size > quota) bots.delete(bots.keys().next().value!);
    if (bots.size >= quota) return;
    serial++;
    bots.set(`bot_${serial}`, { position: random() * 100, frags: 0 });
    log.info('bot_%d joined', serial);
  }

  function fight({ speed, lethality }: Rules, log: Logger) {
    for (const [name, bot] of bots) {
      bot.position = (bot.position + 100 + (random() - 0.5) * speed) % 100;
      const met = [...bots].find(
        ([other, { position }]) => other !== name && Math.abs(position - bot.position) < 1,
      );
      if (!met || random() >= lethality) continue;
      log.info('%s fragged %s', name, met[0]);
      bots.delete(met[0]);
      bot.frags++;
      arena.frags++;
    }
  }

  const arena = {
    bots,
    frags: 0,
    /** The frags of the last whole second. */
    fragRate: 0,
    tick(rules: Rules, logs: { server: Logger; combat: Logger }) {
      keepQuota(rules.quota, logs.server);
      fight(rules, logs.combat);
      ticks++;
      if (ticks % TICK_RATE !== 0) return;
      arena.fragRate = arena.frags - fragsASecondAgo;
      fragsASecondAgo = arena.frags;
    },
  };
  return arena;
}

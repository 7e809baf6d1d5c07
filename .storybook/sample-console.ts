import { FCVAR, t, type TildeConsole } from '@tilde-console/core';

/** How a story's console differs from the sample. Give it as `parameters.sample`. */
export interface Sample {
  /** How many generated lines the log has, in place of the sample's own. */
  lines?: number;
  prepare?(con: TildeConsole): unknown;
  width?: number;
  height?: number | 'auto';
}

function addNames(con: TildeConsole) {
  const {
    ARCHIVE,
    CHEAT,
    CLIENTDLL,
    DEVELOPMENTONLY,
    GAMEDLL,
    LATCH,
    PROTECTED,
    READONLY,
    RELEASE,
    REPLICATED,
  } = FCVAR;
  con.cvar('sv_gravity', 800, {
    min: 0,
    max: 2000,
    flags: CHEAT | REPLICATED,
    help: 'Downward pull, in units per second squared',
  });
  con.cvar('sv_gamemode', 'coop', {
    options: ['coop', 'versus'],
    flags: RELEASE | REPLICATED | LATCH,
    help: 'Rules for the next round',
  });
  con.cvar('sv_gc_trace', false, { flags: DEVELOPMENTONLY, help: 'Log every collection pass' });
  con.cvar('sv_log_game', true, { flags: ARCHIVE, help: 'Keep a log of each match' });
  con.cvar('sv_password', 'secret', { flags: PROTECTED, help: 'What players must know to join' });
  con.cvar('cl_crosshair', '#4cff7a', {
    type: t.color(),
    flags: ARCHIVE | CLIENTDLL,
    help: 'Colour of the crosshair',
  });
  con.cvar('cl_offset', [0, 1.5, -4], { type: t.vec3(), help: 'Where the camera sits' });
  con.cvar('cl_name', 'player', { flags: ARCHIVE, help: 'Your name' });
  con.cvar('version', '1.4.2', { flags: READONLY, help: 'The version of the game' });
  con.command('sv_give', {
    help: 'Put an item in the inventory',
    flags: CHEAT | GAMEDLL,
    args: { item: t.enum(['medkit', 'rocket', 'shield']), count: t.int({ min: 1, default: 1 }) },
    run: ({ item, count }) => `gave ${count} ${item}`,
  });
  void con.execute('bind w +forward; bind mouse1 +attack; bind ctrl+g "toggle sv_gc_trace"');
}

function addLines({ log }: TildeConsole) {
  log.channel('engine').info('renderer ready, 1280×720');
  log.channel('server', { color: '#4296FA' }).info('map "quarry" loaded in 866 ms');
  log.channel('physics', { color: '#5CB359' }).info('212 bodies, gravity 800');
  for (let repeat = 0; repeat < 37; repeat++)
    log.channel('render').warn('Material "crate_03" not found; using "error"');
  log.channel('server', { script: true }).info('wave 2 spawned 12 drones near', [410, 96]);
  log
    .channel('build')
    .info('\x1b[32m✓\x1b[0m 41 modules, \x1b[1;33m2 warnings\x1b[0m, %cstyled', 'color: hotpink');
  log.channel('net').debug('ping 31 ms');
  log
    .channel('audio')
    .error(
      'DecodeError: music/boss.ogg is not a valid stream\n    at decode (audio.ts:41)\n    at load (assets.ts:88)',
    );
}

/** Makes a story's console that of a small game. */
export function fillConsole(con: TildeConsole, { lines, prepare }: Sample) {
  addNames(con);
  if (lines === undefined) addLines(con);
  const channels = ['ai', 'net', 'physics'].map((name) => con.log.channel(name));
  for (let line = 0; line < (lines ?? 0); line++)
    channels[line % 3]!.info(`entity_${line} moved to [${line % 997}, ${line % 499}]`);
  prepare?.(con);
}

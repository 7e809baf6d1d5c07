import { type CfgFile, type CommandOutput, type Effect, quote } from '@tilde-console/core';
import { createNotes } from './notes';
import { type Needs, spell } from './session';
import { TITLE } from './tape';

const DEFAULT_FRAMERATE = 60;
/** The cvars that turn real time and real sticks into frames and amounts. A replay has neither. */
const LIVE_ONLY = ['tilde.host_timescale', 'tilde.host_maxstep', 'tilde.joy_deadzone'];
const FIXED = ['tilde.host_framerate', 'tilde.host_timers'];

/** A recording, from `record` to `stop`. `onFull` is called when it must stop. */
export function createRecording(
  needs: Needs,
  name: string,
  starter: CommandOutput,
  onFull: () => void,
) {
  const { con, time, held, options } = needs;
  const { restart = '', ignore = [], interval = 60 } = options;
  const notes = createNotes({ con, time, ignore });
  // On a release server, a peer may record who has more access than the local user.
  const { access } = starter;
  const viewer = access === con.access ? con : con.guest({ access, name: 'recorder' });
  const valueOf = (cvar: string) => viewer.find(cvar)?.value ?? '';
  const framerate = Number(valueOf('tilde.host_framerate')) || DEFAULT_FRAMERATE;
  const fixing = [`host_framerate ${framerate}`, 'host_timers game'];
  const unfixing = FIXED.map((cvar) => `${cvar} ${valueOf(cvar)}`).join('\n');
  let isNoting = false;

  const stopCounting = time.onFrame(() => {
    if (notes.isNearlyFull()) onFull();
    else if (notes.frames() % interval === 0) notes.assertions();
  });

  function noteSettings() {
    notes.comment(`${TITLE} Run it with: ${spell(con, 'replay')} ${quote(name)}`);
    notes.comment('Secrets are left out.');
    if (ignore.length) notes.comment(`So are these watches: ${ignore.join(', ')}`);
    for (const line of fixing) notes.add(line.replace(/^\w+/, (cvar) => spell(con, cvar)));
    for (const change of con.forTools.cfg.changes(starter))
      if (![...LIVE_ONLY, ...FIXED].includes(change.name)) notes.add(change.text);
  }

  async function run(file: string, text: string) {
    const { ok } = await con.forTools.cfg.run({ name: file, text }, starter);
    return ok;
  }

  return {
    kind: 'recording' as const,
    name,
    frames: notes.frames,

    /** Gives the step back. Through an `out`, that leaves nothing to undo. */
    unfix(out?: CommandOutput) {
      if (out && !out.signal.aborted) void con.forTools.cfg.run({ name, text: unfixing }, out);
      else void viewer.execute(unfixing);
    },

    /** Resolves to whether all went well. */
    async begin(): Promise<boolean> {
      const wasPaused = time.paused;
      held.settle();
      try {
        if (!(await run(name, fixing.map((line) => `tilde.${line}`).join('\n')))) return false;
        noteSettings();
        isNoting = true;
        // What these do is noted like any other statement, so the file needs none of their aliases.
        if (!(await run(name, 'tilde.record_start'))) return false;
        if (!(await run('restart', restart))) return false;
        return await run(name, held.beginnings().join('\n'));
      } finally {
        time.setPaused(wasPaused);
      }
    },

    /** Returns whether the game gets it. */
    hear(effect: Effect): boolean {
      if (!isNoting || LIVE_ONLY.includes(effect.name)) return true;
      if (FIXED.includes(effect.name) && !effect.byGame) {
        const cvar = spell(con, effect.name.replace('tilde.', ''));
        effect.prevent(`${cvar} is fixed during a recording. "${spell(con, 'stop')}" ends it.`);
        return false;
      }
      if (!effect.byGame && !notes.effect(effect)) onFull();
      return true;
    },

    end(): CfgFile {
      stopCounting();
      notes.assertions();
      return { name, text: con.forTools.cfg.sign(notes.toText(), starter) };
    },
  };
}
export type Recording = ReturnType<typeof createRecording>;

import type { CfgFile, CommandOutput, Effect } from '@tilde-console/core';
import { countFrames } from '../game-time/count-frames';
import { type Needs, spell } from './session';

/** One run of a recording, on the game's defaults and without live input. */
export function createReplay({ con, time, held }: Needs, file: CfgFile) {
  const { name } = file;
  const stopper = new AbortController();
  const firstFrame = time.frame;
  const frames = () => time.frame - firstFrame;
  const wasPaused = time.paused;
  held.settle();
  const aside = con.forTools.setAside();
  let isOver = false;
  let unclaimed: string[] = [];

  /** Not in the replay's own job, which may have been cancelled. */
  function giveBack() {
    if (isOver) return;
    isOver = true;
    void con.asGame(() => con.execute(held.endings().join('\n')));
    unclaimed = aside.restore();
    void con.execute(held.beginnings().join('\n'));
    con.forTools.pollActions();
    time.setPaused(wasPaused);
  }

  function report({ ok, line }: { ok: boolean; line: number }, out: CommandOutput) {
    out.emit('replay', { file: name, ok, frame: frames(), ...(!ok && { line }) });
    if (unclaimed.length)
      out.write({
        level: 'warn',
        text: `${name} sets cvars that the game did not register: ${unclaimed.join(', ')}.`,
      });
    if (ok) out.write({ text: `Replayed ${name}: ${countFrames(frames())}, with no difference.` });
    else
      out.write({
        level: 'error',
        text: `The replay stopped at ${name}:${line}, on frame ${frames()}.`,
      });
  }

  return {
    kind: 'replaying' as const,
    name,
    frames,
    cancel: () => stopper.abort(),

    /** `onOver` is called once all is given back, which for a cancel is before it returns. */
    async run(out: CommandOutput, onOver: () => void) {
      function end() {
        out.signal.removeEventListener('abort', end);
        giveBack();
        onOver();
      }
      out.signal.addEventListener('abort', end);
      time.setPaused(true);
      const result = await con.forTools.cfg.run(file, out, stopper.signal).finally(end);
      if (!out.signal.aborted) report(result, out);
    },

    /** Returns whether the game gets it. */
    hear(effect: Effect): boolean {
      if (isOver || effect.byGame || effect.script === name) return true;
      // Keys and timers go on by themselves. Whoever asks for something is told why not.
      if (effect.origin.kind === 'bind' || effect.origin.kind === 'timer') {
        held.tellOfUser(effect);
        effect.prevent();
      } else
        effect.prevent(
          `${effect.name} must wait for the replay of ${name}. "${spell(con, 'stop')}" ends it.`,
        );
      return false;
    },
  };
}
export type Replay = ReturnType<typeof createReplay>;

import {
  type CommandOutput,
  type Disposable,
  FCVAR,
  t,
  type TildeConsole,
} from '@tilde-console/core';
import type { GameTime } from '../game-time/options';
import { createHeld } from './held';
import { checkOptions, type RecorderOptions } from './options';
import { createRecording, type Recording } from './recording';
import { createReplay, type Replay } from './replay';
import { spell } from './session';
import { createShelf } from './shelf';

/** Adds `record <file>`, `stop` and `replay <file>`, which keep a play as a cfg, and run it as a test. */
export function addRecorder(
  con: TildeConsole,
  time: GameTime,
  options: RecorderOptions = {},
): Disposable {
  checkOptions(time, options);
  const { flags = FCVAR.DEVELOPMENTONLY } = options;
  const scope = con.toolScope('recorder');
  const held = createHeld(con);
  const shelf = createShelf(con);
  const needs = { con, time, held, options };
  let session: Recording | Replay | undefined;

  const state = scope.cvar('host_recorder', 'idle', {
    help: 'What the recorder is doing',
    options: ['idle', 'recording', 'replaying'],
    flags: flags | FCVAR.READONLY,
  });

  function setSession(next: typeof session) {
    session = next;
    state.set(next?.kind ?? 'idle');
  }

  function checkIdle() {
    if (session)
      throw new Error(
        `it is ${session.kind} ${session.name} already. "${spell(con, 'stop')}" ends that.`,
      );
  }

  function leave(recording: Recording, out?: CommandOutput) {
    const file = recording.end();
    setSession(undefined);
    recording.unfix(out);
    return file;
  }

  async function finish(recording: Recording, out?: CommandOutput) {
    const file = leave(recording, out);
    const message = await shelf.put(file, recording.frames(), !!out?.origin.peer);
    // On screen too, since the Rec button is used with the console closed.
    (out ?? con.log).write({ ...message, screen: true });
  }

  async function record(typed: string, out: CommandOutput) {
    checkIdle();
    const name = con.forTools.cfg.nameOf(typed);
    if (shelf.has(name)) {
      await shelf.checkReplaceable(name, out);
      if (out.signal.aborted) return;
      checkIdle();
    }
    const recording = createRecording(needs, name, out, () => {
      con.log.warn('The recording has reached 8 MB, the limit of a cfg file, so it was stopped.');
      void finish(recording);
    });
    setSession(recording);
    const hasBegun = await recording.begin();
    if (session !== recording) return;
    if (hasBegun)
      return out.write({ text: `Recording ${recording.name}. "${spell(con, 'stop')}" ends it.` });
    leave(recording, out);
    throw new Error('the game did not restart, so nothing is being recorded.');
  }

  async function replay(typed: string, out: CommandOutput) {
    const file = await shelf.take(typed, out);
    if (out.signal.aborted) return;
    checkIdle();
    const run = createReplay(needs, file);
    setSession(run);
    await run.run(out, () => session === run && setSession(undefined));
  }

  function stop(out?: CommandOutput) {
    const stopped = session;
    if (stopped?.kind === 'recording') return finish(stopped, out);
    stopped?.cancel();
    const text = stopped
      ? `Stopped the replay of ${stopped.name} on frame ${stopped.frames()}.`
      : 'Nothing is being recorded or replayed.';
    return out?.write({ text });
  }

  scope.command('record', {
    help: 'Restart the game, and keep what is played as a cfg file',
    flags,
    args: { file: t.string({ default: 'recording.cfg' }) },
    run: ({ file }, out) => record(file, out),
  });
  scope.command('stop', {
    help: 'End the recording or the replay',
    flags,
    args: {},
    run: (_, out) => stop(out),
  });
  scope.command('replay', {
    help: 'Run a recording, and report the first difference',
    flags,
    args: { file: t.string({ default: 'recording.cfg', complete: con.forTools.cfg.list }) },
    run: ({ file }, out) => replay(file, out),
  });
  scope.command('record_start', {
    help: 'Begin a recording: pause, apply latched cvars, and end all actions',
    flags: flags | FCVAR.HIDDEN,
    affectsGame: true,
    args: {},
    run(_, out) {
      time.setPaused(true);
      con.applyLatched();
      void out.execute(held.endings().join('\n'));
      con.forTools.pollActions();
    },
  });

  scope.onDispose(
    con.forTools.onEffect((effect) => {
      if (session && !session.hear(effect)) return;
      held.tellOfGame(effect);
      if (!effect.byGame && !effect.script) held.tellOfUser(effect);
    }),
  );
  scope.onDispose(() => stop());
  return { dispose: scope.dispose };
}

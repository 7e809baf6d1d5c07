import { type Effect, quote, type TildeConsole } from '@tilde-console/core';
import type { GameTime } from '../game-time/options';
import { spell } from './session';
import { Tape } from './tape';

/** A longer value, such as a whole scene's JSON, would soon fill the file. */
const MAX_VALUE_LENGTH = 1000;
/** The recorder's own lines, and amounts. Their digits may spell a short secret by chance. */
const ONLY_COUNTS = /^((tilde\.)?(step|host_framerate)|\/\/ Frame|[+-]\S+)( [\d.]+)?$/;

interface Needs {
  con: TildeConsole;
  time: GameTime;
  ignore: readonly string[];
}

/** Writes a recording: each line comes after the `step` that reaches its frame. */
export function createNotes({ con, time, ignore }: Needs) {
  const tape = new Tape();
  const ignored = new Set(ignore.map((name) => name.toLowerCase()));
  const firstFrame = time.frame;
  let notedFrame = firstFrame;
  let assertedFrame: number | undefined;
  const frames = () => time.frame - firstFrame;

  const step = spell(con, 'step');
  const assert = spell(con, 'assert');

  function add(line: string) {
    const passed = time.frame - notedFrame;
    if (passed && !tape.add(passed === 1 ? step : `${step} ${passed}`)) return undefined;
    notedFrame = time.frame;
    return tape.add(line);
  }

  function comment(text: string) {
    return add(`// ${text.replace(/[\0-\x1f]/g, ' ')}`);
  }

  return {
    frames,
    add,
    comment,
    isNearlyFull: () => tape.isNearlyFull,

    /** Returns whether there was room. */
    effect({ name, text, onFail }: Effect): boolean {
      const takeOut = text ? add(text) : comment(`Left out, as a secret or long code: ${name}`);
      assertedFrame = undefined;
      if (takeOut) onFail(takeOut);
      return !!takeOut;
    },

    assertions() {
      // Before the first frame, a graph's last point is still from before the restart.
      if (!frames() || assertedFrame === time.frame) return;
      assertedFrame = time.frame;
      comment(`Frame ${frames()}`);
      for (const { name, value } of con.forTools.watchValues()) {
        if (ignored.has(name.toLowerCase())) continue;
        if (value.length > MAX_VALUE_LENGTH) comment(`Left out, as too long: ${name}`);
        else add(`${assert} ${quote(name)} == ${quote(value)}`);
      }
    },

    /** Secrets are looked for last, since a text may have become one after it was noted. */
    toText(): string {
      const text = tape.toText(() => false);
      if (con.redact(text) === text) return text;
      return tape.toText((line) => !ONLY_COUNTS.test(line) && con.redact(line) !== line);
    },
  };
}

import type { CfgFile, CommandOutput, TildeConsole } from '@tilde-console/core';
import { countFrames } from '../game-time/count-frames';
import { isRecording, isWhole } from './tape';

/** Where recordings are kept: with the other cfg files, or failing that in memory. */
export function createShelf(con: TildeConsole) {
  /** The newest that could not be stored. */
  let unstored: CfgFile | undefined;

  return {
    has: (name: string) =>
      con.forTools.cfg.list().some((own) => own.toLowerCase() === name.toLowerCase()),

    /** Throws if a recording of this name would take the place of another kind of cfg. */
    async checkReplaceable(name: string, out: CommandOutput) {
      const file = await con.forTools.cfg.read(name, out);
      if (file?.text.trim() && !isRecording(file.text))
        throw new Error(`${name} is not a recording, and would be lost. Choose another name.`);
    },

    /** Stores a recording and offers it. Resolves to the message that says where it is. */
    async put(file: CfgFile, frames: number, isForPeer: boolean) {
      const recorded = `Recorded ${countFrames(frames)} as ${file.name}`;
      try {
        await con.forTools.cfg.write(file);
        if (unstored?.name === file.name) unstored = undefined;
      } catch (error) {
        unstored = file;
        con.forTools.cfg.offer(file, false);
        const text = `${recorded}. ${(error as Error).message} It is offered as a download, and "replay" has it until the game restarts.`;
        return { level: 'warn', text } as const;
      }
      if (!isForPeer) con.forTools.cfg.offer(file, true);
      return { text: `${recorded}.` };
    },

    /** Throws unless there is such a recording, and it is whole. */
    async take(typed: string, out: CommandOutput): Promise<CfgFile> {
      const file = await con.forTools.cfg.read(typed, out, unstored);
      if (!file) throw new Error(`${con.forTools.cfg.nameOf(typed)} was not found.`);
      if (isWhole(file.text)) return file;
      throw new Error(
        `${file.name} is cut short, or is no recording: its last line must be "// End of the recording." Nothing was run.`,
      );
    },
  };
}

import type { CommandOutput } from '../commands/command';
import type { StyledText } from '../log/styled-text';
import { fitText } from '../log/well-formed';
import { Call } from './call';

/** Prints a line that a built-in has laid out. Unlike `out.info`, it reads no codes in the text. */
export function printLine(out: CommandOutput, line: StyledText) {
  Call.runOf(out).print({ ...line, text: fitText(line.text) }, Call.contextOf(out));
}

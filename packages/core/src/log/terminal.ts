import { applyAnsiCodes, type Pen, styleOfPen } from './ansi';
import { hasControls, SEQUENCE } from './controls';
import { Screen } from './screen';
import {
  joinRuns,
  keepingCarets,
  QUAKE_CODE,
  type Run,
  type Style,
  type StyledText,
} from './styled-text';

const SEQUENCE_OR_QUAKE = new RegExp(`${SEQUENCE.source}|${QUAKE_CODE.source}`, 'g');
/** The theme's colour for each of `^0` to `^9`. `^7` goes back to plain text. */
const QUAKE_TO_ANSI = [8, 9, 10, 11, 12, 14, 13, undefined, 3, 7];

/** With any other character, a control sequence is private to some terminal. */
const STANDARD_PARAMETERS = /^[\d:;]*$/;
/** The control sequence that does the same as a carriage return, a backspace, and saving or restoring the cursor. */
const COMMANDS: Record<string, string> = { '\r': 'G', '\b': 'D', '\x1b7': 's', '\x1b8': 'u' };
/** A vertical tab, a form feed, and the two spellings of "next line". */
const LINE_BREAKS = ['\v', '\f', '\x85', '\x1bE'];
const FULL_RESET = '\x1bc';

/** Reads one message as a terminal would, into text that has no control character but tabs and line feeds. */
export class Terminal {
  readonly #quake: boolean;
  readonly #runs: Run[] = [];
  /** Takes over from the runs when the cursor is first moved, since a cell for each character is slow. */
  #screen: Screen | undefined;
  #pen: Pen = {};
  #style: Style = {};

  constructor(quake: boolean) {
    this.#quake = quake;
  }

  setPen(pen: Pen) {
    this.#pen = pen;
    this.#style = styleOfPen(pen);
  }

  /** A sequence must be whole within one call. */
  write(coded: string) {
    if (!this.#quake && !hasControls(coded)) return this.#print(coded);
    let at = 0;
    for (const match of coded.matchAll(this.#quake ? SEQUENCE_OR_QUAKE : SEQUENCE)) {
      this.#print(coded.slice(at, match.index));
      at = match.index + match[0].length;
      const isHalfOfLineEnd = coded.startsWith('\r\n', match.index);
      if (!isHalfOfLineEnd) this.#interpret(match);
    }
    this.#print(coded.slice(at));
  }

  /** A logged value. It has the style that is in effect, and cannot change it. */
  writePreview(text: string) {
    this.#print(plainText(text), { preview: true, ...this.#style });
  }

  finish(): StyledText {
    const styled = joinRuns(this.#screen?.finish() ?? this.#runs);
    return this.#quake ? keepingCarets(styled) : styled;
  }

  #print(text: string, style = this.#style) {
    const run = { text, style };
    if (this.#screen) this.#screen.write(run);
    else this.#runs.push(run);
  }

  #interpret({ 0: sequence, groups }: RegExpExecArray) {
    const { parameters = '', command = COMMANDS[sequence], quake } = groups!;
    if (!STANDARD_PARAMETERS.test(parameters)) return;
    if (command === 'm') this.setPen(applyAnsiCodes(this.#pen, parameters));
    else if (command) this.#toScreen().obey(command, parseInt(parameters, 10) || 0);
    else if (quake) this.setPen({ color: QUAKE_TO_ANSI[Number(quake)] });
    else if (sequence === FULL_RESET) this.setPen({});
    else if (LINE_BREAKS.includes(sequence)) this.#print('\n');
  }

  #toScreen(): Screen {
    if (this.#screen) return this.#screen;
    this.#screen = new Screen();
    for (const run of this.#runs) this.#screen.write(run);
    return this.#screen;
  }
}

/** A text as a terminal shows it, without its colours. */
export function plainText(coded: string): string {
  if (!hasControls(coded)) return coded;
  const terminal = new Terminal(false);
  terminal.write(coded);
  return terminal.finish().text;
}

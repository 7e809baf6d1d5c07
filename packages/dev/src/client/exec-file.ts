import { type ExecuteResult, quote } from '@tilde-console/core';
import { fitsInMessage, type Piece, piecesOf } from './file-pieces';
import type { GameLink } from './game-link';
import { upload } from './upload';

/** Leaves room for a line offset within the protocol's 256 characters. */
export const MAX_NAME = 240;
/** How `condump` and `tilde log` start a line. As for `exec`, a log is never run: anyone may have written it. */
const LOG_START = /^\[[-+.\de]+\] /;

interface How {
  signal?: AbortSignal;
  data?: boolean;
}

/** The game's own log calls a later piece `name+offset`. The result has the file's real lines. */
async function execPiece(link: GameLink, name: string, { text, lineOffset }: Piece, how: How) {
  const file = lineOffset ? `${name}+${lineOffset}` : name;
  function relocate(message: string) {
    if (!message.startsWith(`${file}:`)) return message;
    return name + message.slice(file.length).replace(/(?<=^:)\d+/, (at) => `${+at + lineOffset}`);
  }
  const result = await link.execute(text, { ...how, file });
  return { ...result, output: result.output.map(relocate), errors: result.errors.map(relocate) };
}

/** Each piece begins when the one before has ended, so a `wait` holds all that follows it. */
async function execInPieces(link: GameLink, name: string, text: string, how: How) {
  const results: ExecuteResult[] = [];
  for (const piece of piecesOf(name, text)) {
    results.push(await execPiece(link, name, piece, how));
    if (how.signal?.aborted) break;
  }
  return {
    ...results.at(-1),
    ok: results.every(({ ok }) => ok),
    output: results.flatMap(({ output }) => output),
    errors: results.flatMap(({ errors }) => errors),
    ...(how.data && { emitted: results.flatMap(({ emitted = [] }) => emitted) }),
    ...(results.some(({ cut }) => cut) && { cut: true as const }),
  };
}

/** Runs a file of any length in the game. Its errors begin with `file:line`. */
export async function execFile(
  link: GameLink,
  file: { name: string; text: string },
  how: How,
): Promise<ExecuteResult> {
  const { text } = file;
  const name = file.name.slice(-MAX_NAME);
  if (LOG_START.test(text)) throw new Error(`${name} is a saved log, so it cannot be run.`);
  if (fitsInMessage(text)) return link.execute(text, { ...how, file: name });
  const failure = await upload(link, { name, text }, how.signal);
  if (!failure) return link.execute(`tilde.exec_upload ${quote(name)}`, how);
  // An earlier release knows no uploads.
  return failure.offset ? failure.result : execInPieces(link, name, text, how);
}

import { type ExecuteResult, quote } from '@tilde-console/core';
import type { GameLink } from './game-link';

/** A message holds 256 Ki characters. Quoted, and then as JSON, one character takes up to seven. */
const PART_LENGTH = 32 * 1024;
/** How many parts are sent before their answers are awaited. */
const AT_ONCE = 8;

/** Parts that end with a line where they can, since the game masks a secret only in a whole statement. */
function* partsOf(text: string) {
  for (let offset = 0; offset < text.length;) {
    const most = text.slice(offset, offset + PART_LENGTH);
    const part = most.slice(0, most.lastIndexOf('\n') + 1) || most;
    yield { offset, part };
    offset += part.length;
  }
}

/**
 * Gives the game a text of any length as one file, for a command of its own to take by `name`.
 * Resolves to the first failure, if there is one, with how much had been taken before it.
 */
export async function upload(
  link: GameLink,
  { name, text }: { name: string; text: string },
  signal?: AbortSignal,
): Promise<{ result: ExecuteResult; offset: number } | undefined> {
  const parts = [...partsOf(text)];
  async function send({ offset, part }: (typeof parts)[number]) {
    const statement = `tilde.upload ${quote(name)} ${offset} ${quote(part)}`;
    return { result: await link.execute(statement, { signal }), offset };
  }
  // The first goes alone, so that a game which takes no uploads says so only once.
  for (let count = 1; parts.length; count = AT_ONCE) {
    const answers = await Promise.all(parts.splice(0, count).map(send));
    const failure = answers.find(({ result }) => !result.ok);
    if (failure) return failure;
  }
  return undefined;
}

import { LOG_LEVELS, type LogLevel } from '@tilde-console/core';
import { Unreachable } from '../client/unreachable';
import { firstThatFit, MAX_REPLY, shorten } from './bounds';
import type { Journal, Line } from './journal';
import type { Session } from './sessions';
import { replyWith, type Tool } from './tool';

const DEFAULT_LIMIT = 100;

interface Input {
  cursor?: number;
  limit?: number;
  level?: LogLevel;
  filter?: string;
}

function read(journal: Journal, { cursor, limit = DEFAULT_LIMIT, level, filter = '' }: Input) {
  const { first, end } = journal;
  if (cursor !== undefined && cursor > end)
    throw new Error(`The cursor ${cursor} is not one of this log's. Leave it out, or give 0.`);
  const isWanted = (line: Line) =>
    LOG_LEVELS.indexOf(line.level) >= LOG_LEVELS.indexOf(level ?? 'debug') &&
    `${line.channel ?? ''} ${line.text}`.toLowerCase().includes(filter.toLowerCase());
  const from = Math.max(cursor ?? 0, first);
  const numbers = Array.from({ length: end - from }, (_, index) => from + index);
  const wanted = numbers.filter((number) => isWanted(journal.at(number)));
  const firstOf = (order: number[]) =>
    firstThatFit(
      order.slice(0, limit).map((number) => journal.at(number)),
      MAX_REPLY,
    );

  if (cursor === undefined) {
    const lines = firstOf(wanted.toReversed()).reverse();
    const older = wanted.length - lines.length;
    const cut = `${older} older lines are left out. Read them from the cursor 0.`;
    return { lines, cursor: end, ...(older > 0 && { cut }) };
  }
  const lines = firstOf(wanted);
  const newer = wanted.length - lines.length;
  return {
    lines,
    cursor: wanted[lines.length] ?? end,
    ...(newer > 0 && { cut: `${newer} more lines follow. Read on from this cursor.` }),
    ...(cursor < first && { missed: first - cursor }),
  };
}

/** Says why, if the game is away. What it logged before it went is the more worth reading. */
async function catchUp(session: Session): Promise<string | undefined> {
  try {
    await session.reach();
    await session.link.catchUp();
    return undefined;
  } catch (error) {
    if (!(error instanceof Unreachable && session.journal.end)) throw error;
    return shorten(error.message);
  }
}

export const log: Tool<Input> = {
  description:
    'Read the game\'s log. Without a cursor it gives the newest lines. Pass the reply\'s "cursor" next time to get only what came after, also across reloads of the page.',
  properties: {
    cursor: {
      type: 'integer',
      minimum: 0,
      description: 'From an earlier reply, or 0 for the start',
    },
    limit: { type: 'integer', minimum: 1, description: `${DEFAULT_LIMIT} lines by default` },
    level: { type: 'string', enum: LOG_LEVELS, description: 'The least level to give' },
    filter: { type: 'string', description: 'Text that the line or its channel holds' },
  },
  isReadOnly: true,
  async call(session, input) {
    const away = await catchUp(session);
    if (session.link.remote.access === 'player')
      throw new Error("This token gives a player's access, and a player is not sent the log.");
    return replyWith({ ...read(session.journal, input), ...(away && { away }) });
  },
};

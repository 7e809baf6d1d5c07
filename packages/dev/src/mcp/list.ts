import type { Description, FlagInfo } from '@tilde-console/core';
import { firstThatFit, MAX_REPLY, shorten } from './bounds';
import { replyWith, type Tool } from './tool';

const DEFAULT_LIMIT = 200;
/** For each text of a name. With these, one name always fits into a reply. */
const TEXT_ROOM = 300;
const LIST_ROOM = MAX_REPLY / 4;

const short = (text?: string) => text && shorten(text, TEXT_ROOM);

function shortList<Item>(items: Item[] | undefined, room: number) {
  if (!items) return undefined;
  const kept = firstThatFit(items, room);
  const leftOut = items.length - kept.length;
  return leftOut ? [...kept, `… (${leftOut} more were cut)`] : kept;
}

function summaryOf(entry: Description, legend: readonly FlagInfo[]) {
  const { kind, type, min, max, step, rawLine } = entry;
  const flags = legend.filter(({ mask }) => entry.flags & mask).map(({ name }) => short(name));
  const args = entry.args?.map((arg) => ({ ...arg, options: shortList(arg.options, 1000) }));
  return {
    name: short(entry.name),
    kind,
    help: short(entry.help) || undefined,
    usage: short(entry.usage) || undefined,
    args: shortList(args, LIST_ROOM),
    rawLine,
    type,
    value: short(entry.value),
    default: short(entry.defaultValue),
    min,
    max,
    step,
    options: shortList(entry.options, 1000),
    group: short(entry.group),
    flags: flags.length ? flags : undefined,
    locked: short(entry.locked),
  };
}

interface Input {
  filter?: string;
  kind?: Description['kind'];
  offset?: number;
  limit?: number;
}

export const list: Tool<Input> = {
  description:
    'List the game\'s cvars, commands and aliases by name, with their types, values, ranges and the types of their arguments. If there are more, pass the reply\'s "next" as "offset".',
  properties: {
    filter: { type: 'string', description: 'Text that the name, the group or the help holds' },
    kind: { type: 'string', enum: ['cvar', 'command', 'alias'] },
    offset: { type: 'integer', minimum: 0 },
    limit: { type: 'integer', minimum: 1, description: `${DEFAULT_LIMIT} by default` },
  },
  isReadOnly: true,
  async call(session, { filter = '', kind, offset = 0, limit = DEFAULT_LIMIT }) {
    await session.reach();
    await session.link.catchUp();
    const { remote } = session.link;
    const mentions = ({ name, help, group = '' }: Description) =>
      [name, help, group].some((text) => text.toLowerCase().includes(filter.toLowerCase()));
    const all = remote.list().filter((entry) => (!kind || entry.kind === kind) && mentions(entry));
    const page = all.slice(offset, offset + limit).map((entry) => summaryOf(entry, remote.flags));
    const names = firstThatFit(page, MAX_REPLY);
    const next = offset + names.length;
    const more = { next, cut: `${all.length - next} more names follow.` };
    return replyWith({ total: all.length, names, ...(next < all.length && more) });
  },
};

import { MAX_ENTRY_LENGTH } from '../limits';
import { ownCopy } from '../platform/strings';
import { hasControls } from './controls';
import type { LineTraits, Logger, LogLevel, LogMessage, Traits } from './entry';
import { formatArguments } from './format';
import type { ChannelOptions } from './log';
import { type FormattedMessage, holdObjects, type LoggedObjects, OBJECTS } from './logged-objects';
import { tableLines } from './table';
import { fitText, isFiniteNumber, toChannel, toColor, toTraits, withLookOf } from './well-formed';

/** Channels past this many are logged as usual, but not listed. */
const MAX_LISTED_CHANNELS = 256;

/** Takes a well-formed line. Without a `time`, it is stamped now. */
type Append = (text: string, traits: Traits, objects?: LoggedObjects, time?: number) => void;

/** The ways into the log: each turns what a host passes into a well-formed line. */
export function createWriter(
  append: Append,
  settings: { readonly quake: boolean },
  elapsedSeconds: () => number,
) {
  const channels = new Map<string, string | undefined>();

  const needsNoFormatting = (text: unknown, quake: boolean): text is string =>
    typeof text === 'string' && text.length <= MAX_ENTRY_LENGTH && !quake && !hasControls(text);

  function toMessage(args: readonly unknown[], quake = settings.quake): LogMessage {
    const text = args[0];
    if (args.length === 1 && needsNoFormatting(text, quake)) return { text };
    const message = formatArguments(args, quake);
    message.text = fitText(message.text);
    return message;
  }

  function listChannel(name: string, color: string | undefined) {
    const hasRoom = channels.size < MAX_LISTED_CHANNELS || channels.has(name);
    if (name && hasRoom) channels.set(name, color);
  }

  /** The arguments of a log call as a message, whose text may be kept for long. */
  function format(args: readonly unknown[]): FormattedMessage {
    const message: FormattedMessage = toMessage(args);
    const objects = holdObjects(args);
    if (objects) message[OBJECTS] = objects;
    message.text = ownCopy(message.text);
    return message;
  }

  /** Logs a message whose text `format` has made. */
  function add(message: FormattedMessage) {
    const text = fitText(message.text);
    const traits = toTraits(message, text.length);
    const channelColor = channels.get(traits.channel);
    listChannel(traits.channel, channelColor);
    if (channelColor) traits.color ??= channelColor;
    append(text, traits, message[OBJECTS], isFiniteNumber(message.time) ? message.time : undefined);
  }

  function write(message: LogMessage) {
    if (typeof message !== 'object' || !message) return add(toMessage([message]));
    // Text with spans has been formatted, as by a server, so a `^1` that is left in it is no code.
    const quake = settings.quake && !message.spans?.length;
    const isPlain = needsNoFormatting(message.text, quake);
    add(isPlain ? message : { ...message, ...toMessage([message.text], quake) });
  }

  function print(traits: LineTraits, ...args: unknown[]) {
    add({ ...traits, ...format(args) });
  }

  function table(data: unknown, columns?: readonly string[], traits: LineTraits = {}) {
    const lines = tableLines(data, columns);
    if (!lines) return print(traits, data);
    // One time and one object for all: a longer time, or the mark of an object, would push its row out of line.
    const time = elapsedSeconds();
    const shared = { ...traits, time, partial: true, [OBJECTS]: holdObjects([data]) };
    for (const line of lines) add({ ...shared, ...line });
  }

  function createLogMethod(shared: Traits) {
    return (...args: unknown[]) => {
      const first = args[0];
      // The common call allocates no message.
      if (args.length === 1 && needsNoFormatting(first, settings.quake))
        return append(first, shared);
      const message = toMessage(args);
      append(message.text, withLookOf(message, shared), holdObjects(args));
    };
  }

  function createLogger(name: string, options?: ChannelOptions): Logger {
    const channel = toChannel(name);
    const color = toColor(options?.color) ?? channels.get(channel);
    listChannel(channel, color);
    const method = (level: LogLevel) =>
      createLogMethod(toTraits({ level, channel, color, script: options?.script }, 0));
    return {
      debug: method('debug'),
      info: method('info'),
      warn: method('warn'),
      error: method('error'),
    };
  }

  return { channels, format, add, write, print, table, createLogger };
}

export const PROTOCOL_VERSION = 1;

/** The longest message that a server takes, in characters. */
export const MAX_REQUEST = 256 * 1024;
/** The longest message that an attached side takes. */
export const MAX_REPLY = 8 * 1024 * 1024;
/** The longest text that a mere player may run, and that anyone may ask suggestions for. */
export const MAX_SHORT_TEXT = 1024;
/** The longest token. */
export const MAX_TOKEN = 16 * 1024;
/** The longest name of a file or of a USERINFO cvar. */
export const MAX_NAME = 256;
/**
 * Where the parts of a reply are cut, in characters or items. A log entry or a description with every
 * part at its limit, and every character escaped in six, leaves room for a batch within `MAX_REPLY`.
 */
export const CUT_AT = {
  text: 16 * 1024,
  entry: 64 * 1024,
  detail: 1024 * 1024,
  spans: 500,
  spanColor: 128,
  options: 1000,
  optionsLength: 1024 * 1024,
  /** A label, a group, or a text about a command's argument. */
  label: 256,
  /** How many of a command's arguments are described. */
  arguments: 16,
  samples: 1000,
};
/** The most bytes that a character takes in UTF-8. */
export const BYTES_PER_CHARACTER = 3;
/** How many messages a peer may send each second, and at once after a quiet spell. */
export const MESSAGE_RATE = { perSecond: 200, burst: 1000 };
/** How many milliseconds of the server's time a mere player may take each second, and at once. */
export const PLAYER_TIME = { perSecond: 100, burst: 1000 };
/** How many commands of one peer may be running at once. */
export const MAX_RUNNING = 64;
/** How many characters of output a result carries, and how many are kept for a peer that reconnects. */
export const MAX_RESULT = 1024 * 1024;
/** The log and the names wait while a peer has this many characters unacknowledged. */
export const WINDOW = 1024 * 1024;
/** A peer whose socket holds this many bytes unsent, besides its longest message, is dropped. */
export const MAX_UNSENT = 16 * 1024 * 1024;
/** How many connections may be waiting to be let in. A refused one keeps its place for a second. */
export const MAX_WAITING = 128;
export const REFUSAL_MS = 1000;
/** How long a peer has to say hello and be authorized. */
export const HELLO_MS = 10_000;
/** Each side pings this often, and gives up after this many pings with nothing heard. */
export const HEARTBEAT = { milliseconds: 5000, misses: 3 };
/** The same for a side that seems to have been replaced, as when its tab was reloaded. */
export const PROBE = { milliseconds: 250, misses: 2 };
/** How long a peer's jobs and results wait for it to come back. */
export const SESSION_MS = 60_000;
/** The first and the longest pause before dialling again. */
export const BACK_OFF = { first: 250, longest: 10_000 };
/** How many USERINFO values a peer may have. Each is at most `MAX_SHORT_TEXT` long. */
export const MAX_USER_INFO = 128;

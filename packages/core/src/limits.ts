/** The size in bytes of the largest cfg file that `exec` reads. */
export const MAX_CFG_BYTES = 8 * 1024 * 1024;
/** The longest file that a peer may upload, in characters. */
export const MAX_UPLOAD_LENGTH = 256 * 1024 * 1024;
/** How deep aliases, `exec`, `vstr` and `out.execute` may call one another. */
export const MAX_NESTING = 256;
/** How many statements a job may run without a `wait`. */
export const MAX_STATEMENTS = 1_000_000;
/** How much a job may print without a `wait`, in characters, with `LINE_COST` more for each line and each styled span. */
export const MAX_OUTPUT = 16 * 1024 * 1024;
export const LINE_COST = 64;
/** The most of that which one statement is charged, so that one long listing does not end its job. */
export const MAX_OUTPUT_CHARGE = MAX_OUTPUT / 4;
/** How many timers and waiting jobs may exist at once. */
export const MAX_JOBS = 1000;
/** How many lines of output a job keeps for its result across a `wait`. The log has them all. */
export const MAX_KEPT_OUTPUT = 10_000;
/** How many characters those lines may have. */
export const MAX_KEPT_LENGTH = 2 * 1024 * 1024;
/** How many emitted events a result holds. */
export const MAX_EMITTED = 10_000;
/** About how many characters of JSON a guest gets of a result's value, and of all its emitted events. */
export const MAX_DATA_LENGTH = 1024 * 1024;
/** The longest log entry, in characters. */
export const MAX_ENTRY_LENGTH = 64 * 1024;
/** How many lines the history keeps. */
export const MAX_HISTORY = 1000;
/** How many characters of storage the history may take. */
export const MAX_HISTORY_LENGTH = 128 * 1024;
/** How many steps `undo` can go back. */
export const MAX_UNDO = 200;
/** How many suggestions `complete` returns, after ranking all of them. */
export const MAX_SUGGESTIONS = 50;

/** An amount that may be spent at once, and how fast it comes back. */
export interface Rate {
  burst: number;
  perSecond: number;
}

/** What all the jobs of one peer may spend together. */
export interface PeerLimits {
  milliseconds: Rate;
  /** The most time that one statement is charged. Staff may run the game's slow commands. */
  longestCharge: number;
  /** Counted as `MAX_OUTPUT` is. */
  output: Rate;
}

export const PLAYER_LIMITS: PeerLimits = {
  milliseconds: { burst: 1000, perSecond: 200 },
  longestCharge: Infinity,
  output: { burst: 8 * 1024 * 1024, perSecond: 1024 * 1024 },
};
export const STAFF_LIMITS: PeerLimits = {
  milliseconds: { burst: 5000, perSecond: 500 },
  longestCharge: 1000,
  output: { burst: 128 * 1024 * 1024, perSecond: 16 * 1024 * 1024 },
};
/** How many of a log call's objects its entry can give back. */
export const MAX_LOGGED_OBJECTS = 16;
/** How deep the log's groups nest. */
export const MAX_GROUP_DEPTH = 16;
/** How much of its data a logged table shows. */
export const MAX_TABLE = { rows: 1000, columns: 20 };

/** The largest cfg file that `exec` reads. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;
/** How deep aliases, `exec`, `vstr` and `out.execute` may call one another. */
export const MAX_NESTING = 256;
/** How many statements a job may run without a `wait`. */
export const MAX_STATEMENTS = 1_000_000;
/** How many timers and waiting jobs may exist at once. */
export const MAX_JOBS = 1000;
/** How many lines of output a job keeps for its result across a `wait`. The log has them all. */
export const MAX_KEPT_OUTPUT = 10_000;
/** The longest log entry, in characters. */
export const MAX_ENTRY_LENGTH = 64 * 1024;
/** How many lines the history keeps. */
export const MAX_HISTORY = 1000;
/** How many suggestions `complete` returns, after ranking all of them. */
export const MAX_SUGGESTIONS = 50;

/** The command's exit statuses. The last two are the customary ones of `sysexits.h` and of shells. */
export const STATUS = { ok: 0, failed: 1, unreachable: 2, usage: 64, interrupted: 130 } as const;

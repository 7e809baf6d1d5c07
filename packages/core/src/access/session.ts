import { type Access, type Actor, isAccess } from './actor';

/** Gives the access that a token grants, or `null` to refuse it. */
export type Unlock = (token: string) => Access | null | Promise<Access | null>;

const FREE_ATTEMPTS = 3;
const LONGEST_WAIT_MS = 60_000;

interface SessionOptions {
  release: boolean;
  verify: Unlock | undefined;
  now(): number;
}

export interface SessionListener {
  /** Called before access is lost, while what it started can still be ended. */
  onLeave(): void;
  /** Called after each `unlock` and `lock`, with the reason if it was refused. */
  onAsked(name: 'unlock' | 'lock', refusal?: string): void;
}

/** The access level of whoever sits at this console. */
export function createSession({ release, verify, now }: SessionOptions) {
  const floor: Access = release ? 'player' : 'developer';
  let listener: SessionListener | undefined;
  let granted: Access | undefined;
  let attempts = 0;
  let retryAt = -Infinity;
  let locks = 0;

  /** Counted before the answer comes, so that guesses made side by side are slowed too. */
  function countAttempt() {
    attempts++;
    if (attempts < FREE_ATTEMPTS) return;
    retryAt = now() + Math.min(LONGEST_WAIT_MS, 1000 * 2 ** (attempts - FREE_ATTEMPTS));
  }

  /** Takes a token, or says why not. */
  async function offer(token: string): Promise<string | undefined> {
    if (!verify) return 'This build takes no tokens.';
    const wait = Math.ceil((retryAt - now()) / 1000);
    if (wait > 0) return `Too many wrong tokens. Try again in ${wait} s.`;
    countAttempt();
    const locksBefore = locks;
    let access;
    try {
      access = await verify(token);
    } catch {
      // The error is dropped, since it may quote the token.
      return 'The token could not be checked.';
    }
    if (!isAccess(access) || access === 'developer') return 'That token was refused.';
    if (locks !== locksBefore) return 'The console was locked meanwhile.';
    if (granted && granted !== access) listener?.onLeave();
    granted = access;
    attempts = 0;
    retryAt = -Infinity;
    return undefined;
  }

  return {
    actor: (): Actor => ({ access: granted ?? floor }),
    isLocked: () => release && !!verify && !granted,
    listen(given: SessionListener) {
      listener = given;
    },
    async unlock(token: string): Promise<boolean> {
      if (!release) return true;
      const refusal = await offer(token);
      listener?.onAsked('unlock', refusal);
      return !refusal;
    },
    lock() {
      locks++;
      listener?.onLeave();
      granted = undefined;
      listener?.onAsked('lock');
    },
  };
}

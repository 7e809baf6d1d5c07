/** How long a game has to ask, once it has been sent the statement. */
const PERMIT_MS = 30_000;

const QUOTE_OR_COMMENT = /\$"(?:\\.|[^"\\\n])*"?|"[^"\n]*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|^\s*#.*/gm;
const SAVE_STATEMENT = /^\s*\/?(tilde\.)?save_defaults(\s|$)/i;

interface Permit {
  write: boolean;
  peer: object;
  expires: number;
}

function statementsIn(message: string): string[] {
  if (!/save_defaults/i.test(message)) return [];
  try {
    const { type, text } = JSON.parse(message);
    return type === 'run' ? text.replace(QUOTE_OR_COMMENT, '""').split(/[;\r\n]/) : [];
  } catch {
    return [];
  }
}

/**
 * What lets a game that is not paired save to source: each `save_defaults` that a holder of the token
 * sends it is good for one request, which may write only if the statement had `--write`.
 */
export function createSavePermits() {
  let permits: Permit[] = [];

  function keep(test: (permit: Permit) => boolean) {
    permits = permits.filter((permit) => permit.expires > Date.now() && test(permit));
  }

  return {
    /** A peer that was let in sends the game a message. */
    hear(peer: object, message: string) {
      for (const statement of statementsIn(message).filter((each) => SAVE_STATEMENT.test(each))) {
        const write = statement.split(/\s+/).includes('--write');
        permits.push({ write, peer, expires: Date.now() + PERMIT_MS });
      }
    },

    revoke: (peer: object) => keep((permit) => permit.peer !== peer),

    /** Uses one up. Returns whether there was one. */
    take(write: boolean): boolean {
      keep(() => true);
      const found = permits.find((permit) => permit.write === write);
      keep((permit) => permit !== found);
      return !!found;
    },
  };
}

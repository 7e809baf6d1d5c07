/** No game could be reached. The message says why, and what to do. */
export class Unreachable extends Error {
  /** With `mayPass`, a dev server is there, and a game may join it at any moment. */
  constructor(
    message: string,
    readonly mayPass = false,
  ) {
    super(message);
  }
}

export function wrongToken(url: string, token: string): Unreachable {
  const { host } = new URL(url);
  return new Unreachable(
    token
      ? `The token was refused by ${host}. Give the right one with --token, or with --url in TILDE_TOKEN.`
      : `${host} needs a token, and none was given. Give it with --token, or in TILDE_TOKEN.`,
  );
}

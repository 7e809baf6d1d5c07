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

export const wrongToken = (url: string) =>
  new Unreachable(
    `The token was refused by ${new URL(url).host}. Give the right one with --token, or with --url in TILDE_TOKEN.`,
  );

// A game has one socket to the relay, which carries a channel for each attached peer.

/**
 * `open` and `close` are a channel's. A message of protocol 1 is any number of `part`s and then an
 * `end`: a game is a stranger, so the relay never gathers a long message of one.
 */
const KINDS = ['open', 'part', 'end', 'close'] as const;

export interface Frame {
  kind: (typeof KINDS)[number];
  channel: number;
  text: string;
}

/** The most characters of a game's message in one frame. */
export const MAX_PART = 32 * 1024;

/** The code with which the relay closes a game whose id a live one has. */
export const ID_TAKEN = 4409;

export const writeFrame = (kind: Frame['kind'], channel: number, text = '') =>
  `${kind} ${channel} ${text}`;

export function readFrame(data: string): Frame | undefined {
  const [head, name, channel] = /^([a-z]+) (\d{1,15}) /.exec(data) ?? [];
  const kind = KINDS.find((each) => each === name);
  return kind && { kind, channel: Number(channel), text: data.slice(head!.length) };
}

/** A message as frames. No character is cut in half, since each frame travels as UTF-8. */
export function framesOf(channel: number, text: string): string[] {
  const frames: string[] = [];
  let start = 0;
  while (text.length - start > MAX_PART) {
    const cutsPair = text.codePointAt(start + MAX_PART - 1)! > 0xffff;
    const end = start + MAX_PART - (cutsPair ? 1 : 0);
    frames.push(writeFrame('part', channel, text.slice(start, end)));
    start = end;
  }
  return [...frames, writeFrame('end', channel, text.slice(start))];
}

import type { Access, TildeConsole } from '@tilde-console/core';
import { withDeadline } from '../clock/deadline';
import { type CanvasSource, takePicture } from '../picture/take-picture';
import { type Content, contentOf, fileNameFor } from './attachments';
import { conceal } from './conceal';
import { describeDevice } from './device';
import { newestLines } from './log-text';

const LOG_LENGTH = 8 * 2 ** 20;
const PART_TIMEOUT_MS = 10_000;

/** Where the parts of a report come from. */
export interface Sources {
  con: TildeConsole;
  canvas?: CanvasSource;
  attach?(): unknown;
  readEarlier?(): Promise<string>;
}

export interface Request {
  note: string;
  access: Access;
  date: Date;
}

export interface Contents {
  files: Map<string, Content>;
  /** Each part that is missing, and why. */
  problems: string[];
}

export function reasonOf(error: unknown): string {
  return String(error instanceof Error ? error.message : error).replace(/\.$/, '');
}

function logText(con: TildeConsole): string {
  const { text, leftOut } = newestLines(con.log, LOG_LENGTH);
  return leftOut ? `[0.000] --- ${leftOut} older entries are left out ---\n${text}` : text;
}

function summary({ note, access, date }: Request, build: unknown, problems: string[]): string {
  const lines = [
    note || '(no note)',
    '',
    `Made: ${date.toJSON()}`,
    `Build: ${build}, at ${access} access`,
    ...problems.map((problem) => `Missing: ${problem}`),
  ];
  return `${lines.join('\n')}\n`;
}

/** The files of a report. A part that fails costs only itself. */
export async function gather(sources: Sources, request: Request): Promise<Contents> {
  const { con, canvas, attach, readEarlier } = sources;
  // The summary is written last, but is to be read first.
  const files = new Map<string, Content>([['report.txt', '']]);
  const problems: string[] = [];
  const hide = (text: string) => conceal(con, text);

  async function attempt<T>(part: string, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await withDeadline(PART_TIMEOUT_MS, work());
    } catch (error) {
      problems.push(hide(`${part}: ${reasonOf(error)}.`));
      return undefined;
    }
  }

  async function add(name: string, make: () => Content | undefined | Promise<Content | undefined>) {
    const content = await attempt(name, make);
    if (content !== undefined) files.set(name, content);
  }

  async function listAttached(): Promise<[string, unknown][]> {
    const attached = (await attach?.()) ?? {};
    if (attached instanceof Map) return [...attached];
    if (Object.prototype.toString.call(attached) === '[object Object]')
      return Object.entries(attached);
    throw new Error('it must give files by name, as in { "save.json": state }');
  }

  async function addAttached() {
    const names: string[] = [];
    const adding = (await attempt('attach', listAttached))?.map(([given, value]) => {
      const name = fileNameFor(con.redact(String(given)), names);
      names.push(name);
      return add(`attached/${name}`, () => contentOf(value, con.redact));
    });
    await Promise.all(adding ?? []);
  }

  await Promise.all([
    add('log.txt', () => hide(logText(con))),
    add('changes.cfg', () => con.forTools.changesAsCfg(request.access)),
    add('history.txt', () => hide(con.history.entries.join('\n'))),
    add('device.json', () => con.redact(JSON.stringify(describeDevice(), null, 2))),
    add('earlier-log.txt', async () => hide((await readEarlier?.()) ?? '') || undefined),
    add(
      'screenshot.png',
      async () => new Uint8Array(await (await takePicture(canvas)).arrayBuffer()),
    ),
    addAttached(),
  ]);
  files.set('report.txt', summary({ ...request, note: hide(request.note) }, con.build, problems));
  return { files, problems };
}

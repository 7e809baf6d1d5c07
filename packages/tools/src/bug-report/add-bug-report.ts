import {
  type Access,
  type Disposable,
  FCVAR,
  realTime,
  t,
  type TildeConsole,
} from '@tilde-console/core';
import { withDeadline } from '../clock/deadline';
import type { CanvasSource } from '../picture/take-picture';
import { conceal } from './conceal';
import { gather, reasonOf } from './gather';
import { keepLastLines } from './last-lines';
import { mayBeSandboxed, showOffer, startDownload } from './offer';
import { packText, packZip } from './pack';

const SEND_TIMEOUT_MS = 60_000;

/** What `addBugReport` takes. */
export interface BugReportOptions {
  /** What to take a picture of. By default, the page's largest canvas. */
  canvas?: CanvasSource;
  /** More files, by name. Each is text, bytes, a `Blob` or a value for JSON, or a promise of one. */
  attach?(): Record<string, unknown> | Promise<Record<string, unknown>>;
  /** Takes the zip in place of a download. To fail, it throws, or gives `false` or a response that is not `ok`. */
  send?(zip: File, about: { note: string }): unknown;
  /** What the end of the log is stored under, for the next run. The page's path by default; `false` stores nothing. */
  lastLines?: string | false;
  /** The flags of `bugreport`. RELEASE by default. */
  flags?: number;
}

/** What became of a report. */
export interface BugReportResult {
  /** `'offered'`: it is on a notice, since sending failed or a download may be blocked. `'undelivered'`: there is no page. */
  outcome: 'sent' | 'downloaded' | 'offered' | 'undelivered';
  /** The zip. The off build makes none. */
  file?: File;
  /** The parts that are missing, and why sending failed. */
  problems: string[];
}

/** The handle of `addBugReport`. */
export interface BugReport extends Disposable {
  /** Makes a report and delivers it, as `bugreport` does. For a game's own button. */
  report(note?: string): Promise<BugReportResult>;
}

const OUTCOMES = {
  sent: 'was sent',
  downloaded: 'was downloaded',
  offered: "is on offer in the game's page",
  undelivered: 'was not delivered: without a page, it needs a "send" that works',
};

function checkAnswer(answer: unknown) {
  const { ok, status } = Object(answer) as Partial<Response>;
  if (answer === false || ok === false)
    throw new Error(status ? `the server answered ${status}` : 'it was refused');
}

/** Adds `bugreport [note…]`, which makes one zip of the log, the changed settings, the device and a picture. */
export function addBugReport(con: TildeConsole, options: BugReportOptions = {}): BugReport {
  const { canvas, attach, send, lastLines, flags = FCVAR.RELEASE } = options;
  for (const [name, given] of Object.entries({ attach, send }))
    if (given !== undefined && typeof given !== 'function')
      throw new Error(`addBugReport: ${name} must be a function, not ${typeof given}.`);

  const scope = con.toolScope('bug-report');
  const hasPage = typeof document !== 'undefined';
  const keepsLines = hasPage && lastLines !== false;
  const readEarlier = keepsLines
    ? keepLastLines(con, scope, lastLines ?? location.pathname)
    : undefined;
  /** By note, so that a double click makes one report. */
  const underWay = new Map<string, Promise<BugReportResult>>();

  async function make(note: string, access: Access): Promise<BugReportResult> {
    const date = new Date(realTime.date());
    const sources = { con, canvas, attach, readEarlier };
    const { files, problems } = await gather(sources, { note, access, date });
    const file = packZip(files, date);
    if (send) {
      try {
        checkAnswer(await withDeadline(SEND_TIMEOUT_MS, send(file, { note: conceal(con, note) })));
        return { outcome: 'sent', file, problems };
      } catch (error) {
        problems.push(conceal(con, `Sending failed: ${reasonOf(error)}.`));
      }
    }
    if (!hasPage) return { outcome: 'undelivered', file, problems };
    startDownload(file);
    if (!send && !mayBeSandboxed()) return { outcome: 'downloaded', file, problems };
    const message = `The bug report ${send ? 'could not be sent' : 'is ready'}. If no download began, take it from here.`;
    scope.scope('offer').onDispose(showOffer(message, file, packText(files)));
    return { outcome: 'offered', file, problems };
  }

  function report(note: string, access: Access) {
    const making = underWay.get(note) ?? make(note, access).finally(() => underWay.delete(note));
    underWay.set(note, making);
    return making;
  }

  scope.command('bugreport', {
    help: 'Make a zip of the log, the changed settings, the device and a picture',
    flags,
    args: { note: t.rest({ optional: true }) },
    async run({ note = '' }, out) {
      const { outcome, file, problems } = await report(note, out.access);
      for (const text of problems) out.write({ text, level: 'warn' });
      out[outcome === 'undelivered' ? 'error' : 'info'](`${file!.name} ${OUTCOMES[outcome]}.`);
    },
  });

  return {
    // As a click listener, it is given the event.
    report: (note) => report(typeof note === 'string' ? note : '', con.access),
    dispose: scope.dispose,
  };
}

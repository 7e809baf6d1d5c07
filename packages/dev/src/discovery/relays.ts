import { randomUUID } from 'node:crypto';
import { readFileSync, realpathSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { secretFiles, writeSecret } from './state-folder.ts';
import { answerTo } from './token.ts';

/** A relay that runs on this machine. */
export interface FoundRelay {
  /** Its project's folder. */
  root: string;
  /** Its origin, such as `http://127.0.0.1:5173`. The relay is under `/__tilde/`. */
  url: string;
  token: string;
}

interface Announcement extends FoundRelay {
  pid: number;
  /** Where the command finds it: the root, and any others that stand for the project. */
  folders: string[];
}

const ANSWER_MS = 20_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function read(file: string): Announcement | undefined {
  try {
    const announcement = JSON.parse(readFileSync(file, 'utf8')) as Announcement;
    return Array.isArray(announcement.folders) ? announcement : undefined;
  } catch {
    // Its relay has just stopped.
    return undefined;
  }
}

/** Lets `findRelays` find a relay, until the function that it gives is called. */
export function announceRelay(relay: FoundRelay, otherFolders: string[] = []): () => void {
  for (const file of secretFiles('relay')) {
    const earlier = read(file);
    if (earlier && !isRunning(earlier.pid)) rmSync(file, { force: true });
  }
  const folders = [relay.root, ...otherFolders].map((folder) => realpathSync(folder));
  const announcement: Announcement = { ...relay, folders, pid: process.pid };
  const file = writeSecret('relay', JSON.stringify(announcement));
  return () => rmSync(file, { force: true });
}

/** A relay that was killed leaves its file, and another program may have its port by now. */
async function isAlive({ url, token }: FoundRelay): Promise<boolean> {
  const challenge = randomUUID();
  try {
    const response = await fetch(`${url}/__tilde/alive?challenge=${challenge}`, {
      redirect: 'error',
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    return (await response.text()) === answerTo(challenge, token);
  } catch {
    return false;
  }
}

/** The live relays of the nearest project at or above a folder. */
export async function findRelays(cwd: string): Promise<FoundRelay[]> {
  const announced = secretFiles('relay').flatMap((file) => read(file) ?? []);
  for (let folder = realpathSync(cwd); ; folder = dirname(folder)) {
    const here = announced.filter(({ folders }) => folders.includes(folder));
    const alive = await Promise.all(here.map(isAlive));
    const byUrl = new Map(here.filter((_, at) => alive[at]).map((relay) => [relay.url, relay]));
    if (byUrl.size || folder === dirname(folder))
      return [...byUrl.values()].map(({ root, url, token }) => ({ root, url, token }));
  }
}

import { type CfgFile, type ExecuteResult, quote } from '@tilde-console/core';
import { MAX_NAME } from './exec-file';
import type { GameLink } from './game-link';
import { upload } from './upload';

const NO_RECORDER =
  'This game has no recorder, or none for this access. Add one with addRecorder from tilde-console/tools.';

/** Replays a recording of this machine in the game. Its errors begin with `file:line`. */
export async function replayFile(
  link: GameLink,
  file: CfgFile,
  how: { signal?: AbortSignal; data?: boolean },
): Promise<ExecuteResult> {
  const { ok } = await link.execute('tilde.host_recorder', { signal: how.signal });
  if (!ok && !how.signal?.aborted) throw new Error(NO_RECORDER);
  const name = file.name.slice(-MAX_NAME);
  // An empty file has no part to send, and a stored file of its name must not run in its place.
  const failure = await upload(link, { name, text: file.text || '\n' }, how.signal);
  return failure?.result ?? link.execute(`tilde.replay ${quote(name)}`, how);
}

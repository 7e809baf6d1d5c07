import type { Actor, Peer } from '../access/actor';
import { MAX_UPLOAD_LENGTH } from '../limits';
import { cite } from '../syntax/quote';

interface Upload {
  name: string;
  text: string;
}

/** Less trusted text that a peer sets off must not write what the peer will then run as its own. */
function senderOf({ peer, access }: Actor): Peer {
  if (peer?.access !== access) throw new Error('only an attached peer can send a file');
  return peer;
}

/** Files that are too long for one message. A peer has one at a time, in memory, for itself alone. */
export function createUploads() {
  const uploads = new WeakMap<Peer, Upload>();

  return {
    /** Adds a part. One at offset 0 begins a new file. */
    append(actor: Actor, name: string, offset: number, part: string) {
      const peer = senderOf(actor);
      const upload = offset ? uploads.get(peer) : { name, text: '' };
      // What has a gap must never be run.
      uploads.delete(peer);
      if (upload?.name !== name || upload.text.length !== offset)
        throw new Error(`a part of ${cite(name)} is missing. Send it again from its start`);
      if (offset + part.length > MAX_UPLOAD_LENGTH)
        throw new Error(`${cite(name)} is over the limit of ${MAX_UPLOAD_LENGTH >> 20} MB`);
      uploads.set(peer, { name, text: upload.text + part });
    },

    /** The text that the actor has sent under this name, if any. It can be taken once. */
    take(actor: Actor, name: string): string | undefined {
      const { peer } = actor;
      const upload = peer && uploads.get(peer);
      if (!peer || upload?.name !== name) return undefined;
      uploads.delete(peer);
      return upload.text;
    },
  };
}
export type Uploads = ReturnType<typeof createUploads>;

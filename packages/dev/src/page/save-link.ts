import { PROOF_HEADER, storedProof } from '../link/pairing.ts';
import { GAME_HEADER } from '../link/saving.ts';
import type { SaveLink } from '../page-save/save-command.ts';
import { recall, remember } from './tab-memory.ts';

// Taken now, before a capture wraps it and logs each refusal a second time.
const { fetch } = globalThis;

/** `url` is the dev server's `/__tilde/save/`, and `secret` gives what the game has joined with. */
export function createSaveLink(url: string, label: string, secret: () => string): SaveLink {
  const memoryKey = `written:${label}`;

  async function post(path: string, body: unknown) {
    const headers = { [PROOF_HEADER]: storedProof(), [GAME_HEADER]: secret() };
    try {
      return await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) });
    } catch (cause) {
      throw new Error('the dev server does not answer. Is it running?', { cause });
    }
  }

  return {
    async ask({ write, values }) {
      const response = await post(write ? 'write' : 'list', values);
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
    done() {
      // The server stops waiting by itself.
      post('done', null).catch(() => {});
    },
    memory: { read: () => recall(memoryKey), write: (text) => remember(memoryKey, text) },
  };
}

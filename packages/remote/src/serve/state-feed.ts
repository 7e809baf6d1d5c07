import { type Access, type Description, FCVAR, type TildeConsole } from '@tilde-console/core';
import type { Reply } from '../protocol/messages';

/** How many names are described in one refresh, so that thousands of them cause no long pause. */
const NAMES_PER_REFRESH = 500;
/** Of those, how many are looked at unprompted: an exposed property changes without an event. */
const SWEEP = 100;
const MAX_TEXT = 16 * 1024;
const MAX_OPTIONS = 1000;

/** Keeps one message far under the size limit, and JSON free of the infinities that it cannot hold. */
export const toWire = (value: unknown) =>
  JSON.stringify(value, (key, item: unknown) => {
    if (typeof item === 'string') return item.slice(0, MAX_TEXT);
    if (key === 'options' && Array.isArray(item)) return item.slice(0, MAX_OPTIONS);
    return typeof item === 'number' && !Number.isFinite(item) ? undefined : item;
  });

/** A player is not told of the server's files or of other peers. */
const forPlayer = (entry: Description): Description => ({
  ...entry,
  setBy: entry.setBy && { kind: entry.setBy.kind },
});

/** The names and other state that one access level may see, kept as JSON for all its peers. */
export class StateFeed {
  readonly names = new Map<string, string>();
  /** Whole messages, by type. */
  readonly messages = new Map<string, string>();
  /** For each peer, the names that it has yet to be sent. */
  readonly readers = new Set<Set<string>>();
  private readonly guest;
  private listed: readonly string[] = [];
  private readonly stale = new Set<string>();
  private keys = new Set<string>();
  private sweep = 0;

  constructor(
    private readonly con: TildeConsole,
    private readonly access: Access,
  ) {
    this.guest = con.guest({ access, name: 'feed' });
  }

  /** Asks for a name to be described again soon. Without one, for all. */
  touch(name?: string) {
    for (const key of name === undefined ? this.keys : [name.toLowerCase()])
      if (this.keys.has(key)) this.stale.add(key);
  }

  refreshNames(sweep = SWEEP) {
    if (this.listed !== this.guest.names()) {
      this.listed = this.guest.names();
      this.keys = new Set(this.listed.map((name) => name.toLowerCase()));
      for (const key of this.names.keys()) if (!this.keys.has(key)) this.put(key, undefined);
      for (const key of this.keys) if (!this.names.has(key)) this.stale.add(key);
    }
    for (let step = 0; step < sweep; step++)
      this.touch(this.listed[this.sweep++ % this.listed.length]);
    let left = NAMES_PER_REFRESH;
    for (const key of this.stale) {
      if (!left--) break;
      this.stale.delete(key);
      const entry = this.keys.has(key) ? this.guest.find(key) : undefined;
      this.put(key, entry && toWire(this.access === 'player' ? forPlayer(entry) : entry));
    }
  }

  refreshReplicated() {
    this.messages.set(
      'replicated',
      JSON.stringify({
        type: 'replicated',
        values: Object.entries(this.con.valuesWith(FCVAR.REPLICATED)),
      } satisfies Reply),
    );
  }

  refreshRest() {
    const { con, guest } = this;
    this.messages.set('flags', toWire({ type: 'flags', flags: con.flags }));
    if (this.access === 'player') return;
    // A watched cvar is the peer's to see only if the cvar is.
    const watches = con.watches().filter(({ name }) => !con.find(name) || guest.find(name));
    this.messages.set('watches', toWire({ type: 'watches', watches }));
    this.messages.set('binds', toWire({ type: 'binds', binds: con.binds.list() }));
  }

  private put(key: string, json: string | undefined) {
    if (this.names.get(key) === json) return;
    if (json) this.names.set(key, json);
    else this.names.delete(key);
    for (const unsent of this.readers) unsent.add(key);
  }
}

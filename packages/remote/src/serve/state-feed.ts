import { type Access, type Description, FCVAR, type TildeConsole } from '@tilde-console/core';
import { type DescriptionJson, writeDescription } from '../protocol/batches';
import { type WholeList, writeWholeList } from '../protocol/lists';
import type { Json } from '../protocol/messages';
import type { Reply } from '../protocol/replies';

/** How many names are described in one refresh, so that thousands of them cause no long pause. */
const NAMES_PER_REFRESH = 500;
/** How many are looked at unprompted in one sweep: an exposed property changes without an event. */
const NAMES_PER_SWEEP = 100;

/** A player is not told of the server's files or of other peers. */
const forPlayer = (entry: Description): Description => ({
  ...entry,
  setBy: entry.setBy && { kind: entry.setBy.kind },
});

/** The names and other state that one access level may see, kept as JSON for all its peers. */
export class StateFeed {
  /** By name in lower case. */
  readonly names = new Map<string, DescriptionJson>();
  readonly lists = new Map<WholeList, Json<Reply>>();
  /** For each peer, the names that it has yet to be sent. */
  readonly readers = new Set<Set<string>>();
  private readonly guest;
  /** What the guest's `names` last gave. */
  private plainNames?: readonly string[];
  private listed: readonly string[] = [];
  private keys = new Set<string>();
  private readonly stale = new Set<string>();
  private readonly pinned = new Set<string>();
  private sweptCount = 0;
  /** The lists that lack an item, of which the log has been told. */
  private readonly incomplete = new Set<WholeList>();

  constructor(
    private readonly con: TildeConsole,
    private readonly access: Access,
  ) {
    this.guest = con.guest({ access, name: 'feed' });
    this.refreshNames();
    this.refreshLists();
    this.refreshReplicated();
  }

  get hasStaleNames() {
    return this.stale.size > 0;
  }

  /** Asks for a name to be described again soon. */
  touch(name: string) {
    const key = name.toLowerCase();
    for (const spelt of [key, `tilde.${key}`]) if (this.keys.has(spelt)) this.stale.add(spelt);
  }

  touchAll() {
    for (const key of this.keys) this.stale.add(key);
  }

  /** Touches the pinned names, which are on screen, and the next few of all, going round. */
  sweep() {
    for (const key of this.pinned) this.touch(key);
    for (let step = 0; step < Math.min(NAMES_PER_SWEEP, this.listed.length); step++) {
      this.touch(this.listed[this.sweptCount % this.listed.length]!);
      this.sweptCount++;
    }
  }

  refreshNames() {
    if (this.plainNames !== this.guest.names()) this.relist();
    let described = 0;
    for (const key of this.stale) {
      if (described === NAMES_PER_REFRESH) break;
      described++;
      this.stale.delete(key);
      const entry = this.keys.has(key) ? this.describe(key) : undefined;
      if (entry?.pinned) this.pinned.add(key);
      else this.pinned.delete(key);
      this.putName(key, entry && writeDescription(entry));
    }
  }

  refreshReplicated() {
    this.putList('replicated', Object.entries(this.con.valuesWith(FCVAR.REPLICATED)));
  }

  /** The flags, watches and binds. */
  refreshLists() {
    const { con, guest } = this;
    this.putList('flags', con.flags);
    if (this.access === 'player') return;
    this.putList('watches', guest.watches());
    this.putList('binds', con.binds.list());
  }

  private describe(key: string): Description | undefined {
    const entry = this.guest.find(key);
    if (!entry) return undefined;
    const isDisplaced = entry.name.toLowerCase() !== key;
    const spelt = isDisplaced ? { ...entry, name: key, pinned: undefined } : entry;
    return this.access === 'player' ? forPlayer(spelt) : spelt;
  }

  private relist() {
    this.plainNames = this.guest.names();
    this.listed = [...this.plainNames, ...(this.guest.displacedNames?.() ?? [])];
    this.keys = new Set(this.listed.map((name) => name.toLowerCase()));
    for (const key of this.names.keys()) if (!this.keys.has(key)) this.putName(key, undefined);
    for (const key of this.keys) if (!this.names.has(key)) this.stale.add(key);
  }

  private putName(key: string, json: DescriptionJson | undefined) {
    if (this.names.get(key) === json) return;
    if (json) this.names.set(key, json);
    else this.names.delete(key);
    for (const unsent of this.readers) unsent.add(key);
  }

  private putList(type: WholeList, items: readonly unknown[]) {
    const { json, leftOut } = writeWholeList(type, items);
    // An equal text is not put in its place, so that each outbox tells it is unchanged without reading it.
    if (this.lists.get(type) !== json) this.lists.set(type, json);
    if (!leftOut) this.incomplete.delete(type);
    if (!leftOut || this.incomplete.has(type)) return;
    this.incomplete.add(type);
    this.con.log
      .channel('remote')
      .warn(
        `The list of ${type === 'replicated' ? 'REPLICATED values' : type} is too long for one message. Peers are not sent the longest ${leftOut} of ${items.length}.`,
      );
  }
}

import type { Traits } from './entry';
import type { Filter } from './filter';
import { IdList } from './id-list';
import type { Log } from './log';

/** What decides whether a line is shown. */
export interface Rules {
  filter: Filter | undefined;
  /** Whether a line that the filter rejects is left out. */
  hide: boolean;
  isMuted: ((traits: Traits) => boolean) | undefined;
  isFolded: ((id: number, startsFolded: boolean) => boolean) | undefined;
}

interface Heading {
  id: number;
  folded: boolean;
  shown: boolean;
  /** The id after the last line that it hides. 0 while it hides none. */
  hidesUpTo: number;
}

/** Takes a log's lines in order, and lists those that are shown and those that match. */
export class Sieve {
  readonly matches = new IdList();
  /** The newest heading at each depth. There is a gap where one was never seen. */
  readonly #trail: (Heading | undefined)[] = [];
  /** The headings that hide any line, oldest first. */
  #hiding: Heading[] = [];
  readonly #log: Log;
  readonly #rules: Rules;

  /** Without `shown`, it lists only the matches. */
  constructor(
    log: Log,
    rules: Rules,
    readonly shown: IdList | undefined,
  ) {
    this.#log = log;
    this.#rules = rules;
  }

  readonly take = (text: string, traits: Traits, id: number) => {
    const { filter, hide, isMuted } = this.#rules;
    const heading = traits.group && this.#openGroup(id, traits);
    if (isMuted?.(traits)) return;
    const isMatch = filter?.matches(text, traits.channel);
    if (hide && isMatch === false) return;
    if (traits.depth && !this.#showHeadingsOver(id, traits.depth)) return;
    this.shown?.push(id);
    if (heading) heading.shown = true;
    if (isMatch) this.matches.push(id);
  };

  /** Forgets the lines that the log has lost. What a lost heading hid is shown, since nothing could unfold it. */
  dropEvicted() {
    const { firstId } = this.#log;
    let orphansUpTo = firstId;
    while (this.#hiding[0] && this.#hiding[0].id < firstId)
      orphansUpTo = Math.max(orphansUpTo, this.#hiding.shift()!.hidesUpTo);
    this.matches.dropBelow(orphansUpTo);
    this.shown?.dropBelow(orphansUpTo);
    if (orphansUpTo === firstId) return;

    const orphans = new Sieve(this.#log, this.#rules, new IdList());
    this.#log.scan(firstId, orphansUpTo, orphans.take);
    this.matches.prepend(orphans.matches);
    this.shown?.prepend(orphans.shown!);
    if (orphans.#hiding.length) this.#hiding = [...orphans.#hiding, ...this.#hiding];
  }

  #openGroup(id: number, { depth = 0, group }: Traits): Heading {
    const folded = this.#rules.isFolded?.(id, group === 'collapsed') ?? false;
    const heading = { id, folded, shown: false, hidesUpTo: 0 };
    this.#trail.length = depth;
    this.#trail.push(heading);
    return heading;
  }

  /** A wanted line brings its headings, even muted ones. Returns whether they are all open. */
  #showHeadingsOver(id: number, depth: number): boolean {
    for (let level = 0; level < depth; level++) {
      const heading = this.#trail[level];
      if (!heading || heading.id < this.#log.firstId) continue;
      if (!heading.shown) this.shown?.insert(heading.id);
      heading.shown = true;
      if (!heading.folded) continue;
      if (!heading.hidesUpTo) this.#hiding.push(heading);
      heading.hidesUpTo = id + 1;
      return false;
    }
    return true;
  }
}

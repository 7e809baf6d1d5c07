const MAX_DEPTH = 32;

/**
 * Copies values as JSON would hold them, within one allowance of characters for all. What JSON
 * cannot hold gets the nearest thing: a list for a Set, pairs for a Map, text for a bigint.
 */
export class PlainCopier {
  /** Something was left out. */
  cut = false;
  #room: number;
  readonly #ancestors: object[] = [];

  constructor(room: number) {
    this.#room = room;
  }

  get isFull() {
    return this.#room <= 0;
  }

  copy(value: unknown): unknown {
    try {
      return this.#copyGiven(hasToJson(value) ? value.toJSON() : value);
    } catch {
      return this.#leaveOut('[Unreadable]');
    }
  }

  #copyGiven(value: unknown): unknown {
    if (typeof value === 'string' || typeof value === 'bigint') return this.#text(String(value));
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || !value) {
      this.#room -= String(value).length;
      return typeof value === 'number' && !Number.isFinite(value) ? null : value;
    }
    if (this.#ancestors.includes(value)) return this.#leaveOut('[Circular]');
    if (this.#ancestors.length === MAX_DEPTH) return this.#leaveOut('[Too deep]');
    this.#room -= 2;
    this.#ancestors.push(value);
    try {
      return isList(value) ? this.#items(value) : this.#fields(value);
    } finally {
      this.#ancestors.pop();
    }
  }

  #leaveOut(note: string): string {
    this.cut = true;
    this.#room -= note.length + 2;
    return note;
  }

  #text(text: string): string {
    let part = text.slice(0, Math.max(0, this.#room));
    // An escaped character takes up to six.
    if (JSON.stringify(part).length > this.#room + 2) part = part.slice(0, part.length / 6);
    this.#room -= JSON.stringify(part).length;
    if (part.length < text.length) this.cut = true;
    return part;
  }

  /** Takes the room for one more member, if there is any. */
  #admits(length: number): boolean {
    this.#room -= length;
    if (this.isFull) this.cut = true;
    return !this.isFull;
  }

  #items(list: Iterable<unknown>): unknown[] {
    const items = [];
    for (const item of list) {
      if (!this.#admits(',null'.length)) break;
      items.push(this.copy(item) ?? null);
    }
    return items;
  }

  #fields(object: object): object {
    const keys = object instanceof Error ? ['name', 'message'] : [];
    const fields = [];
    for (const key of [...keys, ...Object.keys(object)]) {
      if (!this.#admits(JSON.stringify(key).length + ':,'.length)) break;
      const value = this.#field(object, key);
      if (value !== undefined) fields.push([key, value]);
    }
    return Object.fromEntries(fields);
  }

  #field(object: object, key: string): unknown {
    try {
      return this.copy(Reflect.get(object, key));
    } catch {
      return this.#leaveOut('[Unreadable]');
    }
  }
}

const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof (value as { toJSON?: unknown } | undefined)?.toJSON === 'function';

const isList = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) ||
  value instanceof Set ||
  value instanceof Map ||
  (ArrayBuffer.isView(value) && Symbol.iterator in value);

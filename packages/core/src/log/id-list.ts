const CHUNK = 4096;

/** Growing ids, in chunks: a million of them are added and dropped without one long copy. */
export class IdList {
  size = 0;
  private readonly chunks: Float64Array[] = [];
  /** Where the first id sits in the first chunk. */
  private head = 0;

  at(index: number): number {
    const position = this.head + index;
    return this.chunks[Math.floor(position / CHUNK)]![position % CHUNK]!;
  }

  push(id: number): void {
    const slot = (this.head + this.size++) % CHUNK;
    if (slot === 0) this.chunks.push(new Float64Array(CHUNK));
    this.chunks[this.chunks.length - 1]![slot] = id;
  }

  /** Adds an id that belongs near the end, unless it is there. */
  insert(id: number): void {
    const place = this.indexOf(id);
    if (place < this.size && this.at(place) === id) return;
    this.push(id);
    for (let index = this.size - 1; index > place; index--) this.set(index, this.at(index - 1));
    this.set(place, id);
  }

  /** Adds ids that are all below the first. */
  prepend(ids: IdList): void {
    while (this.head < ids.size) {
      this.chunks.unshift(new Float64Array(CHUNK));
      this.head += CHUNK;
    }
    this.head -= ids.size;
    this.size += ids.size;
    for (let index = 0; index < ids.size; index++) this.set(index, ids.at(index));
  }

  /** The index of the first id that is not below `id`. */
  indexOf(id: number): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.at(middle) < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  dropBelow(id: number): void {
    const dropped = this.indexOf(id);
    this.size -= dropped;
    this.head += dropped;
    this.chunks.splice(0, Math.floor(this.head / CHUNK));
    this.head %= CHUNK;
  }

  private set(index: number, id: number) {
    const position = this.head + index;
    this.chunks[Math.floor(position / CHUNK)]![position % CHUNK] = id;
  }
}

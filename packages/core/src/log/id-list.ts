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
}

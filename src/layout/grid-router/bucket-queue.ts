const EMPTY = -1;

/** A priority queue for small whole priorities that never fall (Dial, 1969). Of equal ones, the latest comes first. */
export class BucketQueue {
  /** That of the value that was taken last. */
  priority = 0;
  private highest = 0;
  private size = 0;
  /** By priority, its latest entry. */
  private heads = new Int32Array(0);
  /** Two numbers for each entry: its value, and the entry before it in its bucket. */
  private entries = new Int32Array(0);

  push(value: number, priority: number): void {
    if (priority < this.priority) priority = this.priority;
    if (priority >= this.heads.length) this.heads = grown(this.heads, priority);
    if (this.size >= this.entries.length) this.entries = grown(this.entries, this.size);
    if (priority > this.highest) this.highest = priority;
    this.entries[this.size] = value;
    this.entries[this.size + 1] = this.heads[priority];
    this.heads[priority] = this.size;
    this.size += 2;
  }

  /** Gives -1 if no value has a priority up to `most`. */
  pop(most: number): number {
    for (; this.size > 0 && this.priority <= this.highest && this.priority <= most; this.priority++) {
      const entry = this.heads[this.priority];
      if (entry === EMPTY) continue;
      this.heads[this.priority] = this.entries[entry + 1];
      return this.entries[entry];
    }
    return EMPTY;
  }

  clear(): void {
    this.heads.fill(EMPTY, 0, this.highest + 1);
    this.priority = this.highest = this.size = 0;
  }
}

function grown(values: Int32Array, index: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * index + 1024).fill(EMPTY);
  larger.set(values);
  return larger;
}

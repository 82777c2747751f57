const FEW = 16;

/** Finds the items whose interval may hold a position. Each lies in at most two buckets of about its own length. */
export class IntervalIndex<T> {
  /** The first few are simply listed: most columns are read by a handful of formulas. */
  private readonly few: T[] = [];
  private readonly levels = new Map<number, Map<number, T[]>>();

  add(first: number, last: number, item: T): void {
    if (this.few.length < FEW) return void this.few.push(item);
    // Even powers of two only, to halve the levels that a search visits.
    const shift = (33 - Math.clz32(last - first)) & ~1;
    const buckets = this.levels.get(shift) ?? new Map<number, T[]>();
    this.levels.set(shift, buckets);
    for (let key = first >> shift; key <= last >> shift; key++) {
      const bucket = buckets.get(key);
      if (bucket) bucket.push(item);
      else buckets.set(key, [item]);
    }
  }

  /** Adds to `found` every item whose interval holds the position, and perhaps some others. */
  collect(position: number, found: T[]): void {
    for (const item of this.few) found.push(item);
    if (this.levels.size === 0) return;
    for (const [shift, buckets] of this.levels)
      for (const item of buckets.get(position >> shift) ?? []) found.push(item);
  }
}

/** The first index from `low` up to `high` whose number is at least `limit`; `high` if none is. They are in order. */
export function firstAtLeast(sorted: ArrayLike<number>, limit: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

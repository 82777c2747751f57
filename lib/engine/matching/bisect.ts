/** The first index below `count` that passes a test which all later ones pass too; `count` if none does. */
export function firstWhere(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The first index in an ascending list whose number is at least `limit`. */
export function firstAtLeast(sorted: readonly number[], limit: number): number {
  return sorted[0] >= limit ? 0 : firstWhere(sorted.length, (index) => sorted[index] >= limit);
}

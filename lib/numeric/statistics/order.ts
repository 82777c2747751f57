/** Statistics of numbers in ascending order, of which there is at least one. */

import { approxFloor } from "../approximate.js";

export type Sorted = Readonly<Float64Array>;

/** How many numbers are less than `value`; with `orEqual`, how many are not greater. */
export function countBelow(sorted: Sorted, value: number, orEqual = false): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (orEqual ? sorted[middle] <= value : sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function median(sorted: Sorted): number {
  const half = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[half] : sorted[half - 1] / 2 + sorted[half] / 2;
}

function interpolated(sorted: Sorted, position: number): number {
  const index = approxFloor(position);
  const share = position - index;
  return share <= 0 || index + 1 >= sorted.length
    ? sorted[index]
    : sorted[index] + share * (sorted[index + 1] - sorted[index]);
}

/** The least number stands at 0 and the greatest at 1. */
export function inclusivePercentile(sorted: Sorted, fraction: number): number {
  return interpolated(sorted, fraction * (sorted.length - 1));
}

/** The k-th of n numbers stands at k / (n + 1). Undefined for a fraction beyond the first or the last. */
export function exclusivePercentile(sorted: Sorted, fraction: number): number | undefined {
  const position = fraction * (sorted.length + 1);
  return position < 1 || position > sorted.length ? undefined : interpolated(sorted, position - 1);
}

/** Where a value within the numbers' span stands, from 0, with a fraction if it falls between two of them. */
export function positionOf(sorted: Sorted, value: number): number {
  const next = countBelow(sorted, value);
  return sorted[next] === value ? next : next - 1 + (value - sorted[next - 1]) / (sorted[next] - sorted[next - 1]);
}

/** The numbers that occur most often, ascending. None if no number occurs twice. */
export function modes(sorted: Sorted): number[] {
  let found: number[] = [];
  let longest = 2;
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (sorted[end] === sorted[start]) end++;
    if (end - start > longest) [found, longest] = [[], end - start];
    if (end - start === longest) found.push(sorted[start]);
  }
  return found;
}

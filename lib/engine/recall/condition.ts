import type { Condition } from "./ranking.js";

export function admits({ low, high, excludes }: Condition, rank: number): boolean {
  return (rank >= low && rank < high) !== excludes;
}

export function ranksIn({ ranking, low, high, excludes }: Condition): number {
  return excludes ? ranking.starts.length - 1 - (high - low) : high - low;
}

/** Where its elements stand in the ranking's order. */
export function stretchesOf({
  ranking: { starts, order },
  low,
  high,
  excludes,
}: Condition): [start: number, end: number][] {
  const [start, end] = high > low ? [starts[low], starts[high]] : [0, 0];
  return excludes
    ? [
        [0, start],
        [end, order.length],
      ]
    : [[start, end]];
}

export function sizeOf({ ranking: { starts, order }, low, high, excludes }: Condition): number {
  const size = high > low ? starts[high] - starts[low] : 0;
  return excludes ? order.length - size : size;
}

/** In the ranking's order. The array must not be changed. */
export function membersOf(condition: Condition): Int32Array {
  const [first, second] = stretchesOf(condition).map(([start, end]) => condition.ranking.order.subarray(start, end));
  if (!second) return first;
  const members = new Int32Array(first.length + second.length);
  members.set(first);
  members.set(second, first.length);
  return members;
}

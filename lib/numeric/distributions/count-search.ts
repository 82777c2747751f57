import { approxEqual } from "../approximate.js";
import type { Tails } from "../special/tails.js";

/** The least count, up to `most`, whose lower tail reaches p. A tail that misses p only by rounding reaches it. */
export function searchCount(tails: (count: number) => Tails, p: number, most: number): number {
  if (p === 1) return tails(0).upper === 0 ? 0 : most;
  const reaches = (count: number): boolean => {
    const { lower, upper } = tails(count);
    return p > 0.999 ? upper <= 1 - p : lower >= p || approxEqual(lower, p);
  };
  let short = -1;
  let enough = Math.min(most, Number.MAX_VALUE);
  for (;;) {
    const middle = Math.floor(short + (enough - short) / 2);
    if (!(middle > short && middle < enough)) return enough;
    if (reaches(middle)) enough = middle;
    else short = middle;
  }
}

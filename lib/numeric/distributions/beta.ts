/** The beta distribution, stretched over the interval from `start` to `end`. */
import { incompleteBeta } from "../special/incomplete-beta.js";
import { betaTerm, shareOf, type Proportion } from "../special/power-terms.js";
import type { Side, Tails } from "../special/tails.js";
import { plus, wide } from "../special/wide.js";
import { densityAtOrigin } from "./origin.js";
import { searchQuantile } from "./quantile-search.js";

function position(x: number, start: number, end: number): Proportion {
  return shareOf(plus(wide(x), -start), plus(wide(end), -x));
}

export function betaDensity(x: number, a: number, b: number, start: number, end: number): number {
  if (x < start || x > end) return 0;
  if (x === start) return densityAtOrigin(a, b / (end - start));
  if (x === end) return densityAtOrigin(b, a / (end - start));
  return betaTerm(a, b, position(x, start, end), 1 / (x - start) + 1 / (end - x));
}

export function betaTails(x: number, a: number, b: number, start: number, end: number): Tails {
  return incompleteBeta(a, b, position(Math.min(Math.max(x, start), end), start, end));
}

/** The quantile of x / (1 - x), which resolves both ends of the interval. */
export function betaOddsQuantile(p: number, a: number, b: number, side: Side): number {
  const point = (odds: number): Proportion => shareOf(wide(odds), wide(1));
  const tails = (odds: number): Tails => incompleteBeta(a, b, point(odds));
  return searchQuantile({ tails, slope: (odds) => betaTerm(a, b, point(odds), 1), centre: a / b }, p, side);
}

export function betaQuantile(p: number, a: number, b: number, start: number, end: number): number {
  const odds = betaOddsQuantile(p, a, b, "lower");
  return odds <= 1 ? start + (end - start) * (odds / (1 + odds)) : end - (end - start) / (1 + odds);
}

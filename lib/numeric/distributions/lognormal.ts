/** `mean` and `deviation` are those of the logarithm. */
import type { Tails } from "../special/tails.js";
import { logarithm, negate, plus, scaledExp, times, wide } from "../special/wide.js";
import { normalQuantile, scoreCdf, scoreDensity, standardScore } from "./normal.js";

export function lognormalDensity(x: number, mean: number, deviation: number): number {
  return x <= 0 ? 0 : scoreDensity(standardScore(logarithm(wide(x)), mean, deviation), deviation * x);
}

export function lognormalTails(x: number, mean: number, deviation: number): Tails {
  const z = standardScore(logarithm(wide(Math.max(x, 0))), mean, deviation);
  return { lower: scoreCdf(z), upper: scoreCdf(negate(z)) };
}

export function lognormalQuantile(p: number, mean: number, deviation: number): number {
  return scaledExp(plus(times(wide(normalQuantile(p)), deviation), mean), 1);
}

/** `mean` and `deviation` are those of the logarithm. */
import type { Tails } from "../special/tails.js";
import { logarithm, plus, scaledExp, times, wide } from "../special/wide.js";
import { normalQuantile, scoreDensity, scoreTails, standardScore } from "./normal.js";

export function lognormalDensity(x: number, mean: number, deviation: number): number {
  return x <= 0 ? 0 : scoreDensity(standardScore(logarithm(wide(x)), mean, deviation), deviation * x);
}

export function lognormalTails(x: number, mean: number, deviation: number): Tails {
  return scoreTails(standardScore(logarithm(wide(Math.max(x, 0))), mean, deviation));
}

export function lognormalQuantile(p: number, mean: number, deviation: number): number {
  return scaledExp(plus(times(wide(normalQuantile(p)), deviation), mean), 1);
}

/** `mean` and `deviation` are those of the logarithm, which is rounded to a double as in Calc. */
import { plus, scaledExp, times, wide } from "../special/wide.js";
import { normalCdf, normalDensity, normalQuantile } from "./normal.js";

export function lognormalDensity(x: number, mean: number, deviation: number): number {
  return x <= 0 ? 0 : normalDensity(Math.log(x), mean, deviation) / x;
}

export function lognormalCdf(x: number, mean: number, deviation: number): number {
  return x <= 0 ? 0 : normalCdf(Math.log(x), mean, deviation);
}

export function lognormalQuantile(p: number, mean: number, deviation: number): number {
  return scaledExp(plus(times(wide(normalQuantile(p)), deviation), mean), 1);
}

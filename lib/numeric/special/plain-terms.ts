/**
 * Power terms as the exponential of a sum of logarithms. This has Calc's digits, and Calc's error: about 2e-16 times
 * the largest of the logarithms. Past a bound on that, the exact forms take over.
 */
import { logGamma } from "./gamma.js";
import { gammaTerm, poissonTerm } from "./power-terms.js";
import { wide, type Wide } from "./wide.js";

const LARGEST_LOGARITHM = 300;

/** x^a e^-x / Γ(divisor). */
function byLogarithms(a: number, x: number, divisor: number): number | undefined {
  const logPower = a * Math.log(x);
  return Math.abs(logPower) + x <= LARGEST_LOGARITHM ? Math.exp(logPower - x - logGamma(divisor)) : undefined;
}

export function plainGammaTerm(a: number, x: Wide, factor: number): number {
  const term = byLogarithms(a, x.high, a);
  return term === undefined ? gammaTerm(a, x, factor) : factor * term;
}

export function plainPoissonTerm(count: number, mean: number): number {
  return byLogarithms(count, mean, count + 1) ?? poissonTerm(count, wide(mean), 1);
}

/** The modified Bessel functions I and K of whole order n ≥ 0, as integrals through their saddle point. */
import { EULER_GAMMA } from "./gamma.js";
import { poissonTerm } from "./power-terms.js";
import { expBeyondLinear, integratePeak } from "./quadrature.js";
import { add, logarithm, negate, plus, scaledExp, squareRoot, subtract, times, wide, type Wide } from "./wide.js";

/** From here the integrand of I has died away long before the ends of its interval. */
const INTEGRAL_FROM = 40;
/** Below this K is its leading term, and the integrand is too flat to sample. */
const TINY = 1e-10;

/** The greatest value of n t - x cosh t, which is n arsinh(n / x) - √(n² + x²). */
function saddleHeight(x: number, order: number): Wide {
  if (order === 0) return wide(-x);
  const scale = 2 ** Math.floor(Math.log2(Math.max(x, order)) - 1);
  const square = (value: number): Wide => times(wide(value / scale), value / scale);
  const radius = times(squareRoot(add(square(x), square(order))), scale);
  return subtract(times(subtract(logarithm(plus(radius, order)), logarithm(wide(x))), order), radius);
}

export function besselI(x: number, order: number): number {
  if (x < 0) return order % 2 === 0 ? besselI(-x, order) : -besselI(-x, order);
  if (x < INTEGRAL_FROM) {
    let sum = 1;
    for (let k = 1, term = 1; term > sum * 1e-17; k++) {
      term *= (x * x) / (4 * k * (order + k));
      sum += term;
    }
    return poissonTerm(order, wide(x / 2), sum * Math.exp(x / 2));
  }
  const radius = Math.hypot(x, order);
  const integrand = (angle: number): number =>
    Math.exp(-radius * (2 * Math.sin(angle / 2) ** 2)) * Math.cos(order * (angle - Math.sin(angle)));
  return scaledExp(negate(saddleHeight(x, order)), integratePeak(integrand, 0.4 / Math.sqrt(radius)) / (2 * Math.PI));
}

/** For x > 0. */
export function besselK(x: number, order: number): number {
  if (order === 0 && x < TINY) return Math.LN2 - Math.log(x) - EULER_GAMMA;
  const radius = Math.hypot(x, order);
  const rising = radius / 2 + order / 2;
  const falling = (x / 2) * (x / 2 / rising);
  const integrand = (u: number): number => Math.exp(-rising * expBeyondLinear(u) - falling * expBeyondLinear(-u));
  return scaledExp(saddleHeight(x, order), integratePeak(integrand, 0.5 / Math.sqrt(radius + 8)) / 2);
}

import { erf, scaledErfc } from "../special/error-function.js";
import { multiply, over, plus, scaledExp, times, wide, type Wide } from "../special/wide.js";

const PEAK = 0.3989422804014327;
/** Above this score one double holds the exponent well enough, and is quicker than two. */
const FAR_TAIL = -3;

function bell(z: Wide, factor: number): number {
  return scaledExp(times(multiply(z, z), -0.5), factor);
}

export function standardScore(x: Wide, mean: number, deviation: number): Wide {
  return over(plus(x, -mean), deviation);
}

/** The standard density at z, divided by `stretch`. */
export function scoreDensity(z: Wide, stretch: number): number {
  return bell(z, PEAK / stretch);
}

function cdfAboveFarTail(z: number): number {
  if (Math.abs(z) < 0.5) return 0.5 + normalFromCentre(z);
  const tail = (Math.exp((-z * z) / 2) * scaledErfc(Math.abs(z) * Math.SQRT1_2)) / 2;
  return z < 0 ? tail : 1 - tail;
}

export function scoreCdf(z: Wide): number {
  return z.high > FAR_TAIL ? cdfAboveFarTail(z.high) : bell(z, scaledErfc(-z.high * Math.SQRT1_2) / 2);
}

export function normalDensity(x: number, mean = 0, deviation = 1): number {
  return scoreDensity(standardScore(wide(x), mean, deviation), deviation);
}

/** The lower tail. By symmetry, the standard upper tail at z is the lower at -z. */
export function normalCdf(x: number, mean = 0, deviation = 1): number {
  const z = (x - mean) / deviation;
  return z > FAR_TAIL ? cdfAboveFarTail(z) : scoreCdf(standardScore(wide(x), mean, deviation));
}

/** The standard probability between 0 and z, negative when z is. */
export function normalFromCentre(z: number): number {
  return erf(z * Math.SQRT1_2) / 2;
}

/** The standard score whose lower tail is p. */
export function normalQuantile(p: number): number {
  if (Math.abs(p - 0.5) <= 0.3) return centralQuantile(p - 0.5);
  return p < 0.5 ? -tailQuantile(p) : tailQuantile(1 - p);
}

/** Two steps of Halley's method from the start of the inverse series. */
function centralQuantile(fromCentre: number): number {
  const s = fromCentre / PEAK;
  let z = s * (1 + s * s * (1 / 6 + s * s * (7 / 120 + (s * s * 127) / 5040)));
  for (let round = 0; round < 2; round++) {
    const step = (fromCentre - normalFromCentre(z)) / (PEAK * Math.exp((-z * z) / 2));
    z += step / (1 - (step * z) / 2);
  }
  return z;
}

/** Halley's method on the logarithm of the upper tail, which cannot underflow. */
function tailQuantile(tail: number): number {
  if (tail === 0) return Infinity;
  const logTail = Math.log(tail);
  let z = Math.sqrt(-2 * logTail - Math.log(-4 * Math.PI * logTail - 8));
  for (let step = 1; Math.abs(step) > 1e-6; z += step) {
    const scaled = scaledErfc(z * Math.SQRT1_2) / 2;
    const hazard = PEAK / scaled;
    const newton = (Math.log(scaled) - (z * z) / 2 - logTail) / hazard;
    step = newton / (1 + (newton * (hazard - z)) / 2);
  }
  return z;
}

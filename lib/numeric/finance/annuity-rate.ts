import { nearestPower } from "../nearest.js";
import { type Curve, followTangents, scanForRoot, type Stopping } from "./root-search.js";

const STOPPING: Stopping = { mostSteps: 150, step: 1e-7, value: 0 };
/** A balance below this is none, which stops the search at a root that the curve only touches. */
const SETTLED = 1e-14;
const USUAL_GUESS = 0.1;

/** What is left at the end, with payments in arrears. Near a rate of zero its rounding decides Calc's answer. */
function balanceCurve(periods: number, each: number, present: number, future: number): Curve {
  return (rate) => {
    const lastGrowth = nearestPower(1 + rate, periods - 1);
    const growth = lastGrowth * (1 + rate);
    const series = rate === 0 ? periods : (growth - 1) / rate;
    const seriesSlope = rate === 0 ? (periods * (periods - 1)) / 2 : (periods * lastGrowth) / rate - series / rate;
    const balance = future + present * growth + each * series;
    return [Math.abs(balance) < SETTLED ? 0 : balance, present * periods * lastGrowth + each * seriesSlope];
  };
}

/** The rate that balances an annuity, or NaN. With a guess, only the root that the guess leads to will do. */
export function annuityRate(
  periods: number,
  each: number,
  present: number,
  future: number,
  inAdvance: boolean,
  guess: number | undefined,
): number {
  const moved = inAdvance ? each : 0;
  const curve = balanceCurve(periods, each, present + moved, future - moved);
  const rootFrom = (start: number): number => {
    const root = followTangents(curve, start, STOPPING);
    return root > -1 ? root : NaN;
  };
  if (guess !== undefined) return rootFrom(guess);
  let root = rootFrom(USUAL_GUESS);
  for (let factor = 2; factor <= 10 && Number.isNaN(root); factor++) {
    root = rootFrom(USUAL_GUESS * factor);
    if (Number.isNaN(root)) root = rootFrom(USUAL_GUESS / factor);
  }
  return Number.isNaN(root) ? scanForRoot((rate) => curve(rate)[0]) : root;
}

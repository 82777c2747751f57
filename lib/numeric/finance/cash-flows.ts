/** Uneven cash flows: their present value, and the rates of return that they imply. */

import { CompensatedSum } from "../compensated-sum.js";
import { type Curve, followTangents, scanForRoot, type Stopping } from "./root-search.js";

/** The time of each flow, in periods from now. */
type Timing = (index: number) => number;

export function discountedSum(flows: readonly number[], timeOf: Timing, rate: number): number {
  const sum = new CompensatedSum();
  for (let index = 0; index < flows.length; index++) sum.add(flows[index] / (1 + rate) ** timeOf(index));
  return sum.total;
}

function valueCurve(flows: readonly number[], timeOf: Timing): Curve {
  return (rate) => {
    const value = new CompensatedSum();
    let weighted = 0;
    for (let index = 0; index < flows.length; index++) {
      const time = timeOf(index);
      const discounted = flows[index] / (1 + rate) ** time;
      value.add(discounted);
      weighted += time * discounted;
    }
    return [value.total, -weighted / (1 + rate)];
  };
}

export function hasBothSigns(flows: readonly number[]): boolean {
  return flows.some((flow) => flow > 0) && flows.some((flow) => flow < 0);
}

function scanFlows(flows: readonly number[], timeOf: Timing): number {
  return hasBothSigns(flows) ? scanForRoot((rate) => discountedSum(flows, timeOf, rate)) : NaN;
}

const PERIODIC_STOPPING: Stopping = { mostSteps: 20, step: 1e-7, value: 0 };

/** The rate at which flows a period apart are worth nothing, or NaN. */
export function periodicReturn(flows: readonly number[], guess: number): number {
  const timeOf: Timing = (index) => index;
  const root = followTangents(valueCurve(flows, timeOf), guess, PERIODIC_STOPPING);
  if (guess === 0 && Math.abs(root) < PERIODIC_STOPPING.step) return 0;
  return Number.isNaN(root) ? scanFlows(flows, timeOf) : root;
}

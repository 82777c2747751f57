/** Uneven cash flows: their present value, and the rates of return that they imply. */

import { CompensatedSum } from "../compensated-sum.js";
import { type Curve, followTangents, scanForRoot, type Stopping } from "./root-search.js";

/** The time of each flow, in periods from now. */
export type Timing = (index: number) => number;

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

const TIMED_STOPPING: Stopping = { mostSteps: 50, step: 1e-10, value: 1e-10 };

/** The same for flows at any times. Where the guess fails, each whole percentage from -99 to 99 is tried in turn. */
export function timedReturn(flows: readonly number[], timeOf: Timing, guess: number): number {
  if (!hasBothSigns(flows)) return NaN;
  const curve = valueCurve(flows, timeOf);
  let root = followTangents(curve, guess, TIMED_STOPPING);
  for (let percent = -99; percent < 100 && Number.isNaN(root); percent++) {
    root = followTangents(curve, percent / 100, TIMED_STOPPING);
  }
  return Number.isNaN(root) ? scanFlows(flows, timeOf) : root;
}

/** The rate that grows the present cost of the outlays into the final worth of the receipts. */
export function modifiedReturn(flows: readonly number[], financeRate: number, reinvestRate: number): number {
  const worth = (sign: number, rate: number): number =>
    flows.reduce((sum, flow, time) => (flow * sign > 0 ? sum + flow / (1 + rate) ** time : sum), 0);
  const multiple = -worth(1, reinvestRate) / worth(-1, financeRate);
  return multiple ** (1 / (flows.length - 1)) * (1 + reinvestRate) - 1;
}

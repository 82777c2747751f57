import { defineAddIn, type FunctionDefinition } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";
import { yearFraction } from "../../numeric/finance/day-count.js";
import { roundHalfAway } from "../../numeric/rounding.js";
import { basis, day, type Description, notNegative, positive } from "./kinds.js";
import { limitSchedule } from "./schedule-length.js";

interface Plan {
  readonly cost: number;
  readonly salvage: number;
  readonly rate: number;
  /** The length of period 0, in years. */
  readonly firstYears: number;
}

function frenchMethod(description: Description, charge: (plan: Plan, period: number) => number): FunctionDefinition {
  return defineAddIn({
    ...description,
    params: [
      positive("cost"),
      day("bought"),
      day("end of first period"),
      notNegative("salvage"),
      notNegative("period"),
      positive("rate"),
      basis,
    ],
    compute: (cost, bought, firstEnd, salvage, period, rate, basis) => {
      if (bought > firstEnd || salvage > cost) return INVALID_ARGUMENT;
      return charge({ cost, salvage, rate, firstYears: yearFraction(bought, firstEnd, basis) }, Math.trunc(period));
    },
  });
}

function linearCharge({ cost, salvage, rate, firstYears }: Plan, period: number): number {
  const firstCharge = firstYears * rate * cost;
  if (period === 0) return firstCharge;
  const left = cost - salvage - firstCharge - (period - 1) * cost * rate;
  return Math.max(0, Math.min(cost * rate, left));
}

export const AMORLINC = frenchMethod(
  {
    name: "AMORLINC",
    summary: "Straight-line depreciation for one period under French rules; period 0 runs from the purchase.",
    examples: [['=AMORLINC(2400;"2008-08-19";"2008-12-31";300;1;0.15;1)', 360]],
  },
  linearCharge,
);

function accelerationFor(life: number): number {
  if (life < 3) return 1;
  return life < 5 ? 1.5 : life <= 6 ? 2 : 2.5;
}

/** Each charge is rounded, so the periods have to be gone through one by one. */
function degressiveCharge({ cost, salvage, rate, firstYears }: Plan, period: number): number {
  const share = rate * accelerationFor(1 / rate);
  let charge = roundHalfAway(firstYears * share * cost, 0);
  let value = cost - charge;
  for (let current = 1; current <= period; current++) {
    limitSchedule(current);
    charge = roundHalfAway(share * value, 0);
    if (value - charge < salvage) return current === period ? roundHalfAway(value / 2, 0) : 0;
    if (charge === 0) break;
    value -= charge;
  }
  return charge;
}

export const AMORDEGRC = frenchMethod(
  {
    name: "AMORDEGRC",
    summary: "Declining depreciation for one period under French rules, rounded to whole units.",
    examples: [['=AMORDEGRC(2400;"2008-08-19";"2008-12-31";300;1;0.15;1)', 776]],
  },
  degressiveCharge,
);

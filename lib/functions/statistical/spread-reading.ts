import { approxEqual } from "../../numeric/approximate.js";
import { squaredDeviations } from "../../numeric/statistics/moments.js";
import { PowerSums } from "../../numeric/statistics/power-sums.js";
import { asStatistic } from "./kinds.js";
import { sliding } from "./sliding.js";

export interface Spread {
  readonly count: number;
  /** The sum of the squared deviations from the mean. */
  readonly squares: number;
}

export const asSpread = sliding(
  asStatistic((numbers): Spread => ({ count: numbers.length, squares: squaredDeviations(numbers) })),
  {
    create: (numbers) => new PowerSums(numbers),
    suits: ({ min, max }) => (min === 0 && max === 0) || PowerSums.canHold(Math.max(-min, max)),
    read: (sums, { count, min, max }) => ({ count, squares: approxEqual(min, max) ? 0 : sums.squaredDeviations }),
  },
);

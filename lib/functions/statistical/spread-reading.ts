import { squaredDeviations } from "../../numeric/statistics/moments.js";
import { asStatistic } from "./kinds.js";

export interface Spread {
  readonly count: number;
  /** The sum of the squared deviations from the mean. */
  readonly squares: number;
}

export const asSpread = asStatistic((numbers): Spread => ({
  count: numbers.length,
  squares: squaredDeviations(numbers),
}));

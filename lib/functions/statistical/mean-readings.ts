import { INVALID_ARGUMENT } from "../../model/value.js";
import { sumOf } from "../../numeric/compensated-sum.js";
import { mayCancel } from "../../numeric/statistics/exact-products.js";
import { mean } from "../../numeric/statistics/moments.js";
import { TermSum } from "../../numeric/statistics/term-sum.js";
import { asStatistic } from "./kinds.js";
import { sliding } from "./sliding.js";

const logarithm = (value: number): number => (value > 0 ? Math.log(value) : 0);

export const asGeometricMean = sliding(
  asStatistic((numbers) => {
    const decisive = numbers.find((value) => value <= 0);
    if (decisive === undefined) return Math.exp(mean(numbers.map(Math.log)));
    return decisive === 0 ? 0 : INVALID_ARGUMENT;
  }),
  {
    agrees: true,
    create: (numbers) => new TermSum(logarithm, numbers),
    // Of a 0 and a negative number the first decides, and a tally knows no order.
    suits: ({ min }) => min >= 0,
    read: ({ total }, { count, min, max }) => {
      if (min === 0) return 0;
      return mayCancel(total, Math.max(-logarithm(min), logarithm(max))) ? undefined : Math.exp(total / count);
    },
  },
);

/** The reciprocals of smaller numbers could add up to an overflow, which could not be taken out again. */
const SMALLEST_INVERTED = 1e-290;

const reciprocal = (value: number): number => (value > SMALLEST_INVERTED ? 1 / value : 0);

export const asHarmonicMean = sliding(
  asStatistic((numbers) =>
    numbers.some((value) => value <= 0) ? INVALID_ARGUMENT : numbers.length / sumOf(numbers.map((value) => 1 / value)),
  ),
  {
    agrees: true,
    create: (numbers) => new TermSum(reciprocal, numbers),
    read: ({ total }, { count, min }) => {
      if (min <= 0) return INVALID_ARGUMENT;
      return min > SMALLEST_INVERTED ? count / total : undefined;
    },
  },
);

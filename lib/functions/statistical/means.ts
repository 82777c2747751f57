import { asSummary, define, number, sequenceIn, sequenceOf, type Summary, where } from "../../engine/index.js";
import { type CellError, DIV_BY_ZERO, VALUE_ERROR } from "../../model/value.js";
import { approxFloor } from "../../numeric/approximate.js";
import { mean } from "../../numeric/statistics/moments.js";
import type { Sorted } from "../../numeric/statistics/order.js";
import { asRanked, TEXT_AS_ZERO } from "./kinds.js";
import { asGeometricMean, asHarmonicMean } from "./mean-readings.js";

const average = ({ count, sum }: Summary): number | CellError => (count === 0 ? DIV_BY_ZERO : sum / count);

export const AVERAGE = define({
  name: "AVERAGE",
  summary: "The arithmetic mean of the numbers.",
  params: [sequenceOf("number", asSummary, { typedText: VALUE_ERROR }, 0)],
  format: "inherit",
  examples: [["=AVERAGE(2;4;9)", 5]],
  compute: average,
});

export const AVERAGEA = define({
  name: "AVERAGEA",
  summary: "The arithmetic mean of the values, with text counted as 0.",
  params: [sequenceOf("value", asSummary, TEXT_AS_ZERO, 0)],
  format: "inherit",
  examples: [['=AVERAGEA(2;"absent";7)', 3]],
  compute: average,
});

export const GEOMEAN = define({
  name: "GEOMEAN",
  summary: "The geometric mean: the n-th root of the product of n numbers.",
  params: [sequenceOf("number", asGeometricMean, {}, 0)],
  examples: [["=GEOMEAN(2;4;27)", 6]],
  compute: (result) => result,
});

export const HARMEAN = define({
  name: "HARMEAN",
  summary: "The harmonic mean: the reciprocal of the mean of the reciprocals.",
  params: [sequenceOf("number", asHarmonicMean, {}, 0)],
  examples: [["=HARMEAN(40;60)", 48]],
  compute: (result) => result,
});

/** Formulas that pass the same range get the same sorted numbers. */
const trimmedMeans = new WeakMap<Sorted, { dropped: number; result: number }>();

export const TRIMMEAN = define({
  name: "TRIMMEAN",
  summary: "The mean that is left when a share of the numbers is dropped, half from each end.",
  params: [sequenceIn("data", asRanked), where(number("share"), (share) => share >= 0 && share < 1)],
  examples: [["=TRIMMEAN({1,4,5,6,90};0.4)", 5]],
  compute: (sorted, share) => {
    const dropped = approxFloor(share * sorted.length) >> 1;
    const known = trimmedMeans.get(sorted);
    if (known?.dropped === dropped) return known.result;
    const result = mean(sorted.subarray(dropped, sorted.length - dropped));
    trimmedMeans.set(sorted, { dropped, result });
    return result;
  },
});

/** Half-widths of the intervals around forecasts, by the number of steps ahead. */

import { normalQuantile } from "../distributions/normal.js";
import { inclusivePercentile, median } from "./order.js";
import type { SmoothingModel } from "./smoothing.js";

export type Margins = (stepsAhead: number) => number;

const PATHS = 1000;

/** Brown's formula for double smoothing, in which Calc puts the confidence for the smoothing weight. */
export function trendMargins({ meanSquaredError }: SmoothingModel, confidence: number): Margins {
  const rest = 1 - confidence;
  const growth = (lag: number): number => {
    const reach = lag * confidence;
    const spread = 1 + rest * (4 + 5 * rest) + 2 * reach * (1 + 3 * rest + reach);
    return 1 + (confidence * spread) / (1 + rest) ** 3;
  };
  const first = normalQuantile((1 + confidence) / 2) * Math.sqrt(meanSquaredError);
  return (stepsAhead) => first * Math.sqrt(growth(stepsAhead - 1) / growth(0));
}

/** From a thousand random futures. Their shocks are all upward, as in Calc, so that the widths are of Calc's size. */
export function simulatedMargins(model: SmoothingModel, confidence: number, random: () => number): Margins {
  const period = Math.max(1, model.period);
  const deviation = Math.sqrt(model.meanSquaredError);
  const paths = Array.from({ length: PATHS }, () => ({
    state: model.last.copy(),
    effects: model.effects.slice(-period),
  }));
  const margins: number[] = [];
  const advance = (season: number): number => {
    const outcomes = Float64Array.from(paths, ({ state, effects }) => {
      const value = state.expected(effects[season]) + deviation * normalQuantile((1 + random()) / 2);
      effects[season] = state.observe(value, effects[season]);
      return value;
    }).sort();
    return inclusivePercentile(outcomes, (1 + confidence) / 2) - median(outcomes);
  };
  return (stepsAhead) => {
    while (margins.length < stepsAhead) margins.push(advance(margins.length % period));
    return margins[stepsAhead - 1];
  };
}

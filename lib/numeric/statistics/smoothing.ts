import { CompensatedSum, sumOf } from "../compensated-sum.js";
import { mean } from "./moments.js";

/** How a season acts on the level. */
export interface Seasonality {
  readonly apply: (level: number, effect: number) => number;
  readonly remove: (value: number, effect: number) => number;
  /** How many steps past the first period still use an effect of their own rather than that of a period before. */
  readonly lateStart: number;
}

export const ADDITIVE: Seasonality = { apply: (a, b) => a + b, remove: (a, b) => a - b, lateStart: 1 };
export const MULTIPLICATIVE: Seasonality = { apply: (a, b) => a * b, remove: (a, b) => a / b, lateStart: 0 };

/** How far the newest observation moves each component, from 0 to 1. */
export interface Weights {
  level: number;
  trend: number;
  season: number;
}

/** The Holt-Winters recurrence. */
class Smoother {
  constructor(
    readonly seasonality: Seasonality,
    private readonly weights: Readonly<Weights>,
    public level: number,
    public trend: number,
  ) {}

  expected(effect: number, stepsAhead = 1): number {
    return this.seasonality.apply(this.level + stepsAhead * this.trend, effect);
  }

  /** Takes in the next value, and gives the revised effect of its season. */
  observe(value: number, effect: number): number {
    const { seasonality, weights, level, trend } = this;
    this.level = weights.level * seasonality.remove(value, effect) + (1 - weights.level) * (level + trend);
    this.trend = weights.trend * (this.level - level) + (1 - weights.trend) * trend;
    return weights.season * seasonality.remove(value, this.level) + (1 - weights.season) * effect;
  }

  copy(): Smoother {
    return new Smoother(this.seasonality, this.weights, this.level, this.trend);
  }
}

/** The mean of each whole period. */
export function periodMeans(values: readonly number[], period: number): number[] {
  const length = Math.floor(values.length / period);
  return Array.from({ length }, (_, index) => mean(values.slice(index * period, (index + 1) * period)));
}

function firstTrend(values: readonly number[], period: number): number {
  if (period < 2) return (values[values.length - 1] - values[0]) / (values.length - 1);
  return sumOf(values.slice(0, period).map((value, index) => values[index + period] - value)) / (period * period);
}

function firstEffects(values: readonly number[], period: number, trend: number, { remove }: Seasonality): number[] {
  const means = periodMeans(values, period);
  return Array.from({ length: period }, (_, season) => {
    const drift = (season - (period - 1) / 2) * trend;
    return mean(means.map((centre, index) => remove(values[index * period + season], centre + drift)));
  });
}

/** Halves the interval from 0 to 1 nine times, towards the end that costs less. The last trial is the choice. */
function narrow(trial: (weight: number) => number): void {
  const ends = [0, 1].map((weight) => ({ weight, cost: trial(weight) }));
  const costlier = (): number => Number(ends[1].cost > ends[0].cost);
  let middle = { weight: 0.5, cost: trial(0.5) };
  if (ends.every(({ cost }) => cost === middle.cost)) return void trial(0);
  for (let halving = 0; halving < 9; halving++) {
    ends[costlier()] = middle;
    const weight = (ends[0].weight + ends[1].weight) / 2;
    middle = { weight, cost: trial(weight) };
  }
  const cheaper = ends[1 - costlier()];
  if (cheaper.cost < middle.cost) trial(cheaper.weight);
}

/**
 * Exponential smoothing of a level, a trend and, with a period of 2 or more, a season. The start and the search are
 * not the textbook's, but those that give Calc's forecasts: the first level is a ratio even in the additive model,
 * and each trial starts from the seasonal effects that the one before left in the first period.
 */
export class SmoothingModel {
  readonly weights: Weights = { level: 0, trend: 0, season: 0 };
  /** What was expected of each value, one step before it. */
  readonly fitted: Float64Array;
  /** The seasonal effect as revised at each value. */
  readonly effects: Float64Array;
  /** The state after the last value. */
  last: Smoother;
  meanSquaredError = 0;
  private readonly first: Smoother;

  constructor(
    readonly values: readonly number[],
    readonly period: number,
    seasonality: Seasonality,
  ) {
    const trend = firstTrend(values, period);
    const isSeasonal = period > 1;
    this.fitted = Float64Array.from(values);
    this.effects = new Float64Array(values.length);
    if (isSeasonal) this.effects.set(firstEffects(values, period, trend, seasonality));
    const level = isSeasonal ? values[0] / this.effects[0] : values[0];
    this.first = this.last = new Smoother(isSeasonal ? seasonality : ADDITIVE, this.weights, level, trend);
    this.tune(isSeasonal ? ["level", "season", "trend"] : ["level", "trend"]);
  }

  /** The value at a position counted from the first: observed, interpolated or forecast. */
  valueAt(position: number): number {
    const { values, period, effects } = this;
    const end = values.length - 1;
    const forecast = (index: number): number => {
      if (position < end) return this.fitted[index];
      return this.last.expected(period > 1 ? effects[end - period + ((index - end) % period)] : 0, index - end);
    };
    const index = Math.floor(position);
    const before = position <= end ? values[index] : forecast(index);
    return index === position ? before : before + (position - index) * (forecast(index + 1) - before);
  }

  private tune([component, ...inner]: (keyof Weights)[]): void {
    narrow((weight) => {
      this.weights[component] = weight;
      if (inner.length > 0) this.tune(inner);
      return this.smooth();
    });
  }

  private smooth(): number {
    const { values, period, effects, fitted } = this;
    const { seasonality } = this.first;
    const state = (this.last = this.first.copy());
    const squares = new CompensatedSum();
    for (let i = 1; i < values.length; i++) {
      const source = i < period + seasonality.lateStart ? i : i - period;
      const base = state.level + state.trend;
      effects[i] = state.observe(values[i], effects[source]);
      fitted[i] = seasonality.apply(base, effects[source]);
      squares.add((fitted[i] - values[i]) ** 2);
    }
    return (this.meanSquaredError = squares.total / (values.length - 1));
  }
}

export interface Accuracy {
  readonly meanAbsoluteError: number;
  /** That error, over the mean size of a step in the data. */
  readonly scaledError: number;
  readonly symmetricRelativeError: number;
}

export function accuracyOf({ values, fitted }: SmoothingModel): Accuracy {
  const meanFrom = (first: number, term: (value: number, index: number) => number): number =>
    mean(values.map(term).slice(first));
  const miss = (value: number, index: number): number => Math.abs(value - fitted[index]);
  const meanAbsoluteError = meanFrom(1, miss);
  return {
    meanAbsoluteError,
    scaledError: meanAbsoluteError / meanFrom(2, (value, index) => Math.abs(value - values[index - 1])),
    symmetricRelativeError:
      2 * meanFrom(1, (value, index) => miss(value, index) / (Math.abs(value) + Math.abs(fitted[index]))),
  };
}

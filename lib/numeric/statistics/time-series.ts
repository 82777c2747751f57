import { civilDate, daysInMonth } from "../calendar.js";

/** Values at equal steps of time. */
export interface TimeSeries {
  readonly values: readonly number[];
  /** In months if every time falls on the same day of its month. */
  readonly step: number;
  /** How many steps a time lies after the first value. */
  readonly positionOf: (time: number) => number;
}

export interface Sampling {
  /** Makes one value of those that share a time. */
  readonly combine: (values: number[]) => number;
  /** Whether a missing value is the mean of its neighbours, rather than 0. */
  readonly interpolates: boolean;
  /** The day number of time 0. */
  readonly epoch: number;
}

const MOST_MISSING = 0.3;

/** Times of day and decimal steps are never exact multiples of each other. */
function snapped(steps: number): number {
  return Math.abs(steps - Math.round(steps)) < 1e-6 ? Math.round(steps) : steps;
}

/** Months differ in length, so monthly dates are evenly spaced only when counted in months. */
function clockFor(times: readonly number[], epoch: number): (time: number) => number {
  const dateOf = (time: number): ReturnType<typeof civilDate> => civilDate(Math.trunc(time) + epoch);
  const { day: usualDay } = dateOf(times[0]);
  const isMonthly = times.every(
    (time, index) => Math.abs(time) < 2 ** 31 && dateOf(time).day === usualDay && !(time - times[index - 1] < 1),
  );
  if (!isMonthly) return (time) => time;
  return (time) => {
    const { year, month, day } = dateOf(time);
    return year * 12 + month + (day - usualDay) / daysInMonth(year, month);
  };
}

/** Orders observations, merges repeats and fills gaps. Undefined if they have no common step, or too many gaps. */
export function timeSeries(
  observed: ArrayLike<number>,
  times: ArrayLike<number>,
  { combine, interpolates, epoch }: Sampling,
): TimeSeries | undefined {
  const byTime = new Map<number, number[]>();
  for (let i = 0; i < times.length; i++) {
    if (!byTime.get(times[i])?.push(observed[i])) byTime.set(times[i], [observed[i]]);
  }
  const groups = [...byTime].sort(([a], [b]) => a - b);
  const clock = clockFor(
    groups.map(([time]) => time),
    epoch,
  );
  const ticks = groups.map(([time]) => clock(time));
  const gaps = ticks.slice(1).map((tick, index) => tick - ticks[index]);
  const least = gaps.reduce((a, b) => Math.min(a, b), Number.MAX_VALUE);
  const strides = gaps.map((gap) => snapped(gap / least));
  const span = strides.reduce((a, b) => a + b, 0);
  if (!strides.every(Number.isInteger) || (span - gaps.length) / groups.length > MOST_MISSING) return undefined;

  const values: number[] = [];
  groups.forEach(([, group], index) => {
    const value = group.length === 1 ? group[0] : combine(group);
    const filler = interpolates ? (values[values.length - 1] + value) / 2 : 0;
    for (let missing = 1; missing < strides[index - 1]; missing++) values.push(filler);
    values.push(value);
  });
  const step = span === 0 ? 1 : (ticks[ticks.length - 1] - ticks[0]) / span;
  return { values, step, positionOf: (time) => snapped((clock(time) - ticks[0]) / step) };
}

/** The lag at which the changes from step to step repeat best, over the latest whole periods; 1 for no season. */
export function detectPeriod(values: readonly number[]): number {
  const count = values.length;
  const changes = Float64Array.from(values, (value, index) => value - values[index - 1]);
  let best = { period: count, mismatch: Infinity };
  for (let period = count >> 1; period >= 1; period--) {
    const first = (count % period) + 1;
    let total = 0;
    for (let i = first; i + period < count; i++) total += Math.abs(changes[i] - changes[i + period]);
    const mismatch = total / (count - period - first);
    if (mismatch <= best.mismatch) best = { period, mismatch };
  }
  return best.period;
}

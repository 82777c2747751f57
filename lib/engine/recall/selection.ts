import type { Scalar } from "../../model/value.js";
import type { Exceptions } from "../values/grid.js";
import { finite, LazyMatrix } from "../values/matrix.js";
import type { Summary } from "../values/summary.js";
import { admits, membersOf, ranksIn, sizeOf, stretchesOf } from "./condition.js";
import type { Condition } from "./ranking.js";
import { type AddElements, RunTotals, Unordered } from "./run-totals.js";

/** The same for every element, or one for each of the distinct rows' elements. */
export type Factor = number | Float64Array;

/** Up to here, visiting the elements is as quick as merging totals. */
const FEW = 256;

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(thing: object): number {
  return serials.get(thing) ?? (serials.set(thing, ++lastSerial).get(thing) as number);
}

const truthArrays = new WeakMap<Float64Array, boolean>();

function holdsOnlyTruths(factor: Float64Array): boolean {
  if (!truthArrays.has(factor))
    truthArrays.set(
      factor,
      factor.every((value) => value === 0 || value === 1),
    );
  return truthArrays.get(factor) as boolean;
}

/**
 * The product of comparisons and numbers, as in `(region="North")*(day>=start)*amount`, left unevaluated.
 * Summing it visits only the elements that its narrowest comparison lets through.
 */
export class Selection extends LazyMatrix {
  constructor(
    rows: number,
    columns: number,
    private readonly conditions: readonly Condition[],
    /** Multiplied from left to right, as the formula would. */
    private readonly factors: readonly Factor[],
  ) {
    const lengths = [...conditions.map(({ ranking }) => ranking.ranks), ...factors].map((each) =>
      typeof each === "number" ? 0 : each.length,
    );
    super(rows, columns, Math.max(...lengths) / columns);
  }

  protected get ownWeight(): number {
    return this.conditions.length + this.factors.length;
  }

  /** Whether it holds only 0 and 1. */
  get isTest(): boolean {
    let sign = 1;
    for (const factor of this.factors) {
      if (factor === -1) sign = -sign;
      else if (typeof factor === "number" ? factor !== 1 : !holdsOnlyTruths(factor)) return false;
    }
    return sign === 1;
  }

  /** Whether some element is not 0. Undefined unless it is plain that some element is. */
  get letsAnyThrough(): boolean | undefined {
    const driver = this.narrowest();
    if (!driver || sizeOf(driver) >= this.distinctRows * this.columns) return undefined;
    return membersOf(driver).some((index) => this.element(index) !== 0);
  }

  override at(row: number, column: number): Scalar {
    return finite(this.element(Math.min(row, this.distinctRows - 1) * this.columns + column));
  }

  /** Undefined where the order of multiplying could change a digit, or hide an overflow. */
  times(other: Selection | Factor): Selection | undefined {
    const { rows, columns } = this;
    if (!(other instanceof Selection)) return new Selection(rows, columns, this.conditions, [...this.factors, other]);
    const isExact = (factor: Factor): boolean => factor === 1 || factor === -1;
    const hasSeveral = ({ factors }: Selection): boolean => factors.filter((factor) => !isExact(factor)).length > 1;
    if ((hasSeveral(this) || hasSeveral(other)) && !(this.isTest && other.isTest)) return undefined;
    const conditions = [...this.conditions];
    for (const condition of other.conditions) {
      const index = conditions.findIndex(({ ranking, excludes }) => ranking === condition.ranking && !excludes);
      if (index < 0 || condition.excludes) {
        conditions.push(condition);
      } else {
        const { ranking, low, high } = conditions[index];
        const [from, to] = [Math.max(low, condition.low), Math.min(high, condition.high)];
        conditions[index] = { ranking, low: from, high: to, excludes: false };
      }
    }
    return new Selection(rows, columns, conditions, [...this.factors, ...other.factors]);
  }

  exceptions(): Exceptions | undefined {
    const driver = Math.min(this.rows, this.columns) === 1 ? this.narrowest() : undefined;
    if (!driver || sizeOf(driver) >= this.distinctRows * this.columns) return undefined;
    const positions = membersOf(driver).filter((index) => this.element(index) !== 0);
    // The elements of one rank are in order already.
    return { usual: 0, positions: driver.excludes || driver.high - driver.low > 1 ? positions.sort() : positions };
  }

  /** False, with nothing added, if no comparison rules out the repeated last row. */
  addTo(summary: Summary): boolean {
    const narrowest = this.narrowest();
    if (!narrowest) return false;
    const run = sizeOf(narrowest) > FEW ? this.best((condition) => -ranksIn(condition)) : undefined;
    const totals = run && RunTotals.of(run.ranking, this.nameWithout(run));
    const driver = run && totals ? run : narrowest;
    const { order } = driver.ranking;
    const { rows, columns } = this;
    const addElements: AddElements = (into, start, end) => {
      for (let at = start; at < end; at++) {
        const index = order[at];
        into.add(this.element(index), columns === 1 ? index : (index % columns) * rows + Math.floor(index / columns));
      }
    };
    const found = new Unordered();
    for (const [start, end] of stretchesOf(driver)) {
      if (totals) totals.add(found, start, end, addElements);
      else addElements(found, start, end);
    }
    found.addTo(summary);
    summary.addZeros(rows * columns - sizeOf(driver));
    return true;
  }

  private narrowest(): Condition | undefined {
    return this.best(sizeOf);
  }

  /** Of the conditions that rule out the repeated last row, the one that measures least. */
  private best(measure: (condition: Condition) => number): Condition | undefined {
    let best: Condition | undefined;
    for (const condition of this.conditions) {
      if ((!best || measure(condition) < measure(best)) && !this.admitsRepeatedRow(condition)) best = condition;
    }
    return best;
  }

  private nameWithout(left: Condition): string {
    const conditions = this.conditions.filter((each) => each !== left);
    const factors = this.factors.map((factor) => (typeof factor === "number" ? factor : `#${serialOf(factor)}`));
    return [
      ...conditions.map(({ ranking, low, high, excludes }) => `${serialOf(ranking)}:${low}:${high}:${excludes}`),
      ...factors,
    ].join();
  }

  private admitsRepeatedRow(condition: Condition): boolean {
    const { matrix, ranks } = condition.ranking;
    return matrix.distinctRows < this.rows && ranks.subarray(-this.columns).some((rank) => admits(condition, rank));
  }

  private element(index: number): number {
    const { conditions, factors, columns } = this;
    for (let each = 0; each < conditions.length; each++) {
      const { ranks } = conditions[each].ranking;
      const rank = ranks[index < ranks.length ? index : ranks.length - columns + (index % columns)];
      if (!admits(conditions[each], rank)) return 0;
    }
    let product = 1;
    for (let each = 0; each < factors.length; each++) {
      const factor = factors[each];
      product *=
        typeof factor === "number"
          ? factor
          : factor[index < factor.length ? index : factor.length - columns + (index % columns)];
    }
    return product;
  }
}

import type { Scalar } from "../../model/value.js";
import type { Exceptions } from "../values/grid.js";
import { finite, LazyMatrix, Matrix } from "../values/matrix.js";
import { widened } from "../values/stretch.js";
import type { Summary } from "../values/summary.js";
import { type Condition, Widened } from "./condition.js";
import { RankRun } from "./rank-run.js";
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

function nameOf(condition: Condition): string {
  if (!(condition instanceof RankRun)) return `#${serialOf(condition)}`;
  return `${serialOf(condition.ranking)}:${condition.low}:${condition.high}:${condition.excludes}`;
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
    const lengths = [...conditions, ...factors].map((each) => (typeof each === "number" ? 0 : each.length));
    super(rows, columns, Math.max(...lengths) / columns);
  }

  protected get ownWeight(): number {
    return this.conditions.reduce((total, { weight }) => total + weight, this.factors.length);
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
    if (!driver || driver.size >= this.distinctRows * this.columns) return undefined;
    return driver.members().some((index) => this.element(index) !== 0);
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
      const overlaps = conditions.map((each) => (each instanceof RankRun ? each.overlap(condition) : undefined));
      const index = overlaps.findIndex(Boolean);
      if (index < 0) conditions.push(condition);
      else conditions[index] = overlaps[index] as RankRun;
    }
    return new Selection(rows, columns, conditions, [...this.factors, ...other.factors]);
  }

  /** With its single row or column repeated. */
  stretchedTo(rows: number, columns: number): Selection {
    if (columns === this.columns) return new Selection(rows, columns, this.conditions, this.factors);
    const conditions = this.conditions.map((condition) => new Widened(condition, columns));
    const factors = this.factors.map((factor) => (typeof factor === "number" ? factor : widened(factor, columns)));
    return new Selection(rows, columns, conditions, factors);
  }

  exceptions(): Exceptions | undefined {
    const driver = Math.min(this.rows, this.columns) === 1 ? this.narrowest() : undefined;
    if (!driver || driver.size >= this.distinctRows * this.columns) return undefined;
    const positions = driver.members().filter((index) => this.element(index) !== 0);
    return { usual: 0, positions: driver.isInOrder ? positions : positions.sort() };
  }

  /** False, with nothing added, if no comparison rules out the repeated last row. */
  addTo(summary: Summary): boolean {
    const narrowest = this.narrowest();
    if (!narrowest) return false;
    const { rows, columns } = this;
    const adding =
      (order: Int32Array): AddElements =>
      (into, start, end) => {
        for (let at = start; at < end; at++) {
          const index = order[at];
          into.add(this.element(index), columns === 1 ? index : (index % columns) * rows + Math.floor(index / columns));
        }
      };
    const found = new Unordered();
    const totalled = narrowest.size > FEW ? this.totalledRun() : undefined;
    let visited: number;
    if (totalled) {
      const [run, totals] = totalled;
      for (const [start, end] of run.stretches) totals.add(found, start, end, adding(run.ranking.order));
      visited = run.size;
    } else {
      const members = narrowest.members();
      adding(members)(found, 0, (visited = members.length));
    }
    found.addTo(summary);
    summary.addZeros(rows * columns - visited);
    return true;
  }

  protected override layOut(): Matrix {
    const { rows, columns, distinctRows } = this;
    const members = this.narrowest()?.members();
    const numbers = new Float64Array(members ? distinctRows * columns : 0);
    const fits = members?.every((index) => Number.isFinite((numbers[index] = this.element(index) + 0)));
    return fits ? new Matrix(rows, columns, numbers, distinctRows) : super.layOut();
  }

  private narrowest(): Condition | undefined {
    return this.best(this.conditions, ({ size }) => size);
  }

  /** The run of the most ranks, if other formulas sum the same product over other runs of its ranking. */
  private totalledRun(): [RankRun, RunTotals] | undefined {
    const runs = this.conditions.filter((each) => each instanceof RankRun);
    const run = this.best(runs, ({ rankCount }) => -rankCount);
    if (!run) return undefined;
    const name = [
      ...this.conditions.filter((each) => each !== run).map(nameOf),
      ...this.factors.map((factor) => (typeof factor === "number" ? factor : `#${serialOf(factor)}`)),
    ].join();
    const totals = RunTotals.of(run.ranking, name);
    return totals && [run, totals];
  }

  /** Of the conditions that rule out the repeated last row, the one that measures least. */
  private best<T extends Condition>(conditions: readonly T[], measure: (condition: T) => number): T | undefined {
    let best: T | undefined;
    for (const condition of conditions) {
      if ((!best || measure(condition) < measure(best)) && !this.admitsRepeatedRow(condition)) best = condition;
    }
    return best;
  }

  private admitsRepeatedRow(condition: Condition): boolean {
    const { length } = condition;
    if (length === this.rows * this.columns) return false;
    for (let index = length - this.columns; index < length; index++) if (condition.admits(index)) return true;
    return false;
  }

  private element(index: number): number {
    const { conditions, factors, columns } = this;
    for (let each = 0; each < conditions.length; each++) {
      const { length } = conditions[each];
      if (!conditions[each].admits(index < length ? index : length - columns + (index % columns))) return 0;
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

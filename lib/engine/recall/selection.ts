import type { Scalar } from "../../model/value.js";
import { finite, Matrix } from "../values/matrix.js";
import type { Summary } from "../values/summary.js";
import type { Condition } from "./ranking.js";

/** The same for every element, or one for each of the distinct rows' elements. */
export type Factor = number | Float64Array;

const NOT_YET = new Float64Array(0);

function sizeOf({ ranking, low, high }: Condition): number {
  return high > low ? ranking.starts[high] - ranking.starts[low] : 0;
}

/**
 * The product of comparisons and numbers, as in `(region="North")*(day>=start)*amount`, left unevaluated.
 * Summing it visits only the elements that its narrowest comparison lets through.
 */
export class Selection extends Matrix {
  private dense: Matrix | undefined;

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
    super(rows, columns, NOT_YET, Math.max(...lengths) / columns);
  }

  override get values(): Matrix["values"] {
    return (this.dense ??= Matrix.copyOf(this)).values;
  }

  override get weight(): number {
    return this.dense?.weight ?? this.conditions.length + this.factors.length;
  }

  override at(row: number, column: number): Scalar {
    return finite(this.element(Math.min(row, this.distinctRows - 1) * this.columns + column));
  }

  /** Undefined where the order of multiplying could change a digit, or hide an overflow. */
  times(other: Selection | Factor): Selection | undefined {
    const { rows, columns } = this;
    if (!(other instanceof Selection)) return new Selection(rows, columns, this.conditions, [...this.factors, other]);
    const isExact = (factor: Factor): boolean => factor === 1 || factor === -1;
    if ([this, other].some(({ factors }) => factors.filter((factor) => !isExact(factor)).length > 1)) return undefined;
    const conditions = [...this.conditions];
    for (const condition of other.conditions) {
      const index = conditions.findIndex(({ ranking }) => ranking === condition.ranking);
      const { ranking, low, high } = conditions[index] ?? condition;
      conditions[index < 0 ? conditions.length : index] = {
        ranking,
        low: Math.max(low, condition.low),
        high: Math.min(high, condition.high),
      };
    }
    return new Selection(rows, columns, conditions, [...this.factors, ...other.factors]);
  }

  /** False, with nothing added, if no comparison rules out the repeated last row. */
  addTo(summary: Summary): boolean {
    const drivers = this.conditions.filter((condition) => !this.admitsRepeatedRow(condition));
    if (drivers.length === 0) return false;
    const driver = drivers.reduce((best, condition) => (sizeOf(condition) < sizeOf(best) ? condition : best));
    const { order, starts } = driver.ranking;
    const { rows, columns } = this;
    const count = sizeOf(driver);
    // A sum snaps to zero by its last term, so that one is held back until the end.
    let last = 0;
    let lastPlace = -1;
    for (let at = starts[driver.low], end = at + count; at < end; at++) {
      const index = order[at];
      const value = this.element(index);
      const place = columns === 1 ? index : (index % columns) * rows + Math.floor(index / columns);
      if (value === 0 || place < lastPlace) {
        summary.add(finite(value));
      } else {
        if (lastPlace >= 0) summary.add(finite(last));
        [last, lastPlace] = [value, place];
      }
    }
    if (lastPlace >= 0) summary.add(finite(last));
    summary.addZeros(rows * columns - count);
    return true;
  }

  private admitsRepeatedRow({ ranking, low, high }: Condition): boolean {
    return (
      ranking.matrix.distinctRows < this.rows &&
      ranking.ranks.subarray(-this.columns).some((rank) => rank >= low && rank < high)
    );
  }

  private element(index: number): number {
    const { conditions, factors, columns } = this;
    for (let each = 0; each < conditions.length; each++) {
      const { ranking, low, high } = conditions[each];
      const { ranks } = ranking;
      const rank = ranks[index < ranks.length ? index : ranks.length - columns + (index % columns)];
      if (rank < low || rank >= high) return 0;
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

import type { Scalar } from "../../model/value.js";
import { type Exceptions, stretchedAt } from "../values/grid.js";
import { LazyMatrix, Matrix, MatrixBuilder } from "../values/matrix.js";
import type { Selection } from "./selection.js";

function isOneValue({ rows, columns }: Matrix): boolean {
  return rows * columns === 1;
}

/**
 * One array or value where some comparisons hold and another elsewhere, as in `IF(region="North";amount)`, left
 * unevaluated. Whatever passes over the usual value visits only the elements that the comparisons let through.
 */
export class Choice extends LazyMatrix {
  private constructor(
    private readonly test: Selection,
    private readonly then: Matrix,
    private readonly otherwise: Matrix,
  ) {
    super(test.rows, test.columns, Math.max(test.distinctRows, then.distinctRows, otherwise.distinctRows));
  }

  /** `test` must hold only 0 and 1. Undefined unless each of the others is one value or of its size. */
  static of(test: Selection, then: Matrix, otherwise: Matrix): Choice | undefined {
    const fits = (each: Matrix): boolean =>
      isOneValue(each) || (each.rows === test.rows && each.columns === test.columns);
    if (!fits(then) || !fits(otherwise)) return undefined;
    // One IF inside another is narrowed by both tests.
    const isNested =
      then instanceof Choice &&
      isOneValue(otherwise) &&
      isOneValue(then.otherwise) &&
      then.otherwise.at(0, 0) === otherwise.at(0, 0);
    return isNested
      ? new Choice(test.times(then.test) as Selection, then.then, otherwise)
      : new Choice(test, then, otherwise);
  }

  protected get ownWeight(): number {
    return this.test.weight + this.then.weight + this.otherwise.weight;
  }

  override at(row: number, column: number): Scalar {
    return stretchedAt(this.test.at(row, column) === 0 ? this.otherwise : this.then, row, column) as Scalar;
  }

  protected override layOut(): Matrix {
    const { test, then, otherwise, rows, columns, distinctRows } = this;
    if (!isOneValue(then) || !isOneValue(otherwise)) return super.layOut();
    const outcomes = [otherwise.at(0, 0), then.at(0, 0)];
    const truths = test.values as Float64Array;
    const elements = new MatrixBuilder(truths.length);
    for (let index = 0; index < truths.length; index++) elements.add(outcomes[truths[index]]);
    return new Matrix(rows, columns, elements.values, distinctRows);
  }

  exceptions(): Exceptions | undefined {
    const positions = isOneValue(this.otherwise) ? this.test.exceptions()?.positions : undefined;
    return positions && { usual: this.otherwise.at(0, 0), positions };
  }
}

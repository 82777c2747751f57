import type { CellError, Scalar } from "../../model/value.js";
import { CompensatedSum } from "../../numeric/compensated-sum.js";

/** All that SUM, COUNT, MIN and their kin need of some values. Summaries of parts merge into that of the whole. */
export class Summary {
  /** How many are numbers. */
  count = 0;
  texts = 0;
  emptyTexts = 0;
  errors = 0;
  firstError: CellError | undefined;
  min = Infinity;
  max = -Infinity;
  private readonly terms = new CompensatedSum();

  get sum(): number {
    return this.terms.total;
  }

  add(value: Scalar): void {
    if (typeof value === "number") {
      this.count++;
      this.terms.add(value);
      if (value < this.min) this.min = value;
      if (value > this.max) this.max = value;
    } else if (typeof value === "string") {
      this.texts++;
      if (value === "") this.emptyTexts++;
    } else if (value !== null) {
      this.errors++;
      this.firstError ??= value;
    }
  }

  addZeros(count: number): void {
    if (count === 0) return;
    this.add(0);
    this.count += count - 1;
  }

  merge(later: Summary): void {
    this.count += later.count;
    this.texts += later.texts;
    this.emptyTexts += later.emptyTexts;
    this.errors += later.errors;
    this.firstError ??= later.firstError;
    if (later.min < this.min) this.min = later.min;
    if (later.max > this.max) this.max = later.max;
    this.terms.merge(later.terms);
  }
}

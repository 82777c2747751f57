/** Sums of squares and products, which a running total filled down a column does not start afresh in each row. */

import { Mark } from "../../engine/cell-source.js";
import { Area, asSummary, type Reading } from "../../engine/index.js";
import { Topic } from "../../engine/recall/memory.js";
import { Line } from "../../engine/recall/line.js";
import { isError } from "../../model/value.js";
import { CompensatedSum } from "../../numeric/compensated-sum.js";
import { asStatistic } from "../statistical/kinds.js";
import { sliding } from "../statistical/sliding.js";

class Squares {
  readonly sum = new CompensatedSum();

  constructor(numbers: readonly number[]) {
    for (const value of numbers) this.add(value);
  }

  add(value: number): void {
    this.sum.add(value * value);
  }

  remove(value: number): void {
    this.sum.add(-value * value);
  }
}

export const asSumOfSquares = sliding(
  asStatistic((numbers) => new Squares(numbers).sum.exactTotal),
  {
    create: (numbers) => new Squares(numbers),
    // An overflow could not be taken out again.
    suits: ({ min, max }) => Math.max(-min, max) < 1e140,
    read: ({ sum }) => sum.exactTotal,
  },
);

const asWholeProduct = asStatistic((numbers) => numbers.length && numbers.reduce((product, value) => product * value));

/** The product of the last stretch of a line that a formula asked for. */
const LAST_PRODUCT = new Topic<{ start: number; end: number; product: number }>();
const SHORTEST_RESUMED = 32;

/** 0 for no numbers. A product cannot be undone exactly, so only a range that grows at its end is resumed. */
export const asProduct: Reading<number> = (operands, rules, context) => {
  const [area] = operands;
  const { memory } = context;
  const isLine = operands.length === 1 && area instanceof Area && (area.rows === 1 || area.columns === 1);
  if (!isLine || area.rows * area.columns < SHORTEST_RESUMED || !memory.isOn)
    return asWholeProduct(operands, rules, context);

  // This computes the range's cells, whose formulas may move the stretch.
  const { value: summary, marks } = memory.watch(() => asSummary(operands, rules, context));
  if (isError(summary) || summary.count === 0 || marks & Mark.Unsettled)
    return asWholeProduct(operands, rules, context);

  const isColumn = area.columns === 1;
  const line = new Line(area.sheet, isColumn, isColumn ? area.left : area.top);
  const start = isColumn ? area.top : area.left;
  const end = Math.min(line.length, start + area.rows * area.columns);
  const last = memory.slot(LAST_PRODUCT, line, () => ({ start, end: start, product: 1 })).value;
  if (last.start !== start || last.end > end) Object.assign(last, { start, end: start, product: 1 });
  for (; last.end < end; last.end++) {
    const value = area.cells.contentAt(line.sheet, line.rowAt(last.end), line.columnAt(last.end));
    if (typeof value === "number") last.product *= value;
  }
  return last.product;
};

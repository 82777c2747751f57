import { expect } from "chai";
import { calculatorFor } from "../support/sheets.js";

const ROWS = 300;
const BUDGET = 20_000;

/** Counted in the arrays themselves, since it is the memory's own account that is under test. */
function laidOutElements(memory): number {
  return [...memory.slots.values()].reduce((total, { value }) => total + (value.operand?.dense?.values.length ?? 0), 0);
}

describe("the memory's budget", () => {
  it("holds for shared arrays that are laid out after they are kept", () => {
    const keys = `$A$1:$A$${ROWS}`;
    const cells = Array.from({ length: ROWS }, (_, at) => [
      at,
      ...[2, 3, 4].map((times) => `=SUMPRODUCT(ABS(${keys}=$A${at + 1})*${times})`),
    ]);
    const calculator = calculatorFor({ cells, memoryBudget: BUDGET });
    const [sheet] = calculator.workbook.sheets;
    cells.forEach((_, row) => [1, 2, 3].forEach((column) => calculator.valueAt(sheet, row, column)));
    expect(laidOutElements(calculator.memory)).to.be.within(ROWS, BUDGET);
  });
});

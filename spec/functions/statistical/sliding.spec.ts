import { expect } from "chai";
import fc from "fast-check";
import { spelled } from "../../support/formulas.js";
import { calculatorFor, type Rows } from "../../support/sheets.js";

const LENGTH = 120;

const CALLS = [
  "STDEV(#)",
  "DEVSQ(#)",
  "VARPA(#)",
  "MEDIAN(#)",
  "PERCENTILE(#;0.3)",
  "RANK(3;#)",
  "LARGE(#;4)",
  "SLOPE(#;#)",
];

/** The first and last position of the range that the formula at a position reads. */
const MOVEMENTS: Record<string, (at: number) => [number, number]> = {
  fixed: () => [0, LENGTH - 1],
  growing: (at) => [0, at],
  shrinking: (at) => [at, LENGTH + 5],
  rolling: (at) => [Math.max(0, at - 40), at],
  jumping: (at) => [(at * 7) % 23, 60 + ((at * 13) % 59)],
};

const content = fc.oneof(
  { weight: 150, arbitrary: fc.integer({ min: -5, max: 5 }) },
  { weight: 150, arbitrary: fc.integer().map((whole) => whole / 7) },
  { weight: 30, arbitrary: fc.constantFrom(null, "text", "=1/3", 1e15, 1e-30) },
  { weight: 1, arbitrary: fc.constantFrom("=NA()", 1e200) },
);

function letters(column: number): string {
  return (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** Every cell of a sheet whose first line is data, and whose other lines are formulas. */
function results(lines: Rows, isAcross: boolean, isBackward: boolean, plain: boolean) {
  const cells = isAcross ? lines : lines[0].map((_, at) => lines.map((line) => line[at]));
  const calculator = calculatorFor({ cells, plain });
  const [sheet] = calculator.programs.workbook.sheets;
  const places = cells.flatMap((values, row) => values.map((_, column) => [row, column]));
  if (isBackward) places.reverse();
  return places.map(([row, column]) => spelled(calculator.valueAt(sheet, row, column)));
}

describe("statistics of ranges that many formulas read", () => {
  for (const call of CALLS) {
    it(`${call} is exactly what the plain evaluation gives`, () => {
      const data = fc.array(content, { minLength: LENGTH, maxLength: LENGTH });
      const property = fc.property(data, fc.boolean(), fc.boolean(), (values, isAcross, isBackward) => {
        const cell = (at: number) => (isAcross ? `${letters(at)}1` : `A${at + 1}`);
        const formulas = Object.values(MOVEMENTS).map((ends) =>
          values.map((_, at) => `=${call.replaceAll("#", ends(at).map(cell).join(":"))}`),
        );
        const lines = [values, ...formulas];
        expect(results(lines, isAcross, isBackward, false)).to.deep.equal(results(lines, isAcross, isBackward, true));
      });
      fc.assert(property, { numRuns: 3 });
    });
  }

  it("holds where each formula reads those before it", () => {
    const line = Array.from({ length: 300 }, (_, row) =>
      row < 2 ? row : `=MEDIAN(A1:A${row})+STDEV(A${Math.max(1, row - 50)}:A${row})*SIN(${row})`,
    );
    expect(results([line], false, true, false)).to.deep.equal(results([line], false, true, true));
  });
});

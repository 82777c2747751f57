import { expect } from "chai";
import { Unverifiable } from "../../../lib/engine/index.js";
import { calculate, itComputes } from "../../support/formulas.js";
import { type Setup, typedFormula } from "../../support/sheets.js";

const named = (name: string, typed: string) => ({ name, formula: typedFormula(typed, 0, 0, 0) });

const setup: Setup = {
  cells: [
    [5, 2, "=A1*10+B1"],
    ["x", 3],
    [null, 4],
  ],
  otherSheets: { "Q 1": [[11]], Last: [[100]] },
  prepare: ({ names, databaseRanges, sheets }) => {
    names.set("PRICES", named("Prices", "=$Sheet1.$B$1:$B$3"));
    names.set("SIX", named("Six", "=2*3"));
    databaseRanges.set("STOCK", named("Stock", "=$Sheet1.$A$1:$B$1"));
    sheets[2].names.set("OWN", named("Own", "=$Last.$A$1"));
  },
};

describe("positions and sizes", () => {
  itComputes(
    [
      ["=ROW()", 1],
      ["=COLUMN()", 26],
      ["=COLUMN(D3:G10)", 4],
      ["=SUM(ROW(A3:A5))", 12],
      ["=SUM(ROW(A:A))", (1048576 * 1048577) / 2],
      ["=ROW(1)", "Err:504"],
      ["=ROW(A1~A2)", "Err:504"],
      ["=ROWS()", 0],
      ["=ROWS({1;2})", 2],
      ["=ROWS(A1:A3;B1:B2)", 5],
      ["=ROWS(1)", "Err:504"],
      ["=COLUMNS(A3:B5)", 2],
      ["=COLUMNS(A1~C1)", "Err:504"],
      ["=AREAS(A1:C3)", 1],
      ["=AREAS(1)", "Err:504"],
      ["=SHEET()", 1],
      ["=SHEET(Last.A1)", 3],
      ['=SHEET("q 1")', 2],
      ['=SHEET("x")', "Err:502"],
      ["=SHEET(1)", "Err:504"],
      ["=SHEETS()", 3],
      ["=SHEETS(Sheet1.A1:Last.G12)", 3],
      ['=SHEETS("Last")', "Err:504"],
    ],
    setup,
  );
});

describe("ADDRESS", () => {
  itComputes([
    ['=ADDRESS(4;3;2;1;"Лист1")', "Лист1.C$4"],
    ["=ADDRESS(4;5;3)", "$E4"],
    ["=ADDRESS(4;3;4)", "C4"],
    ["=ADDRESS(1;1;8)", "A1"],
    ["=ADDRESS(1.9;2.9;1.9)", "$B$1"],
    ["=ADDRESS(1;1;;;)", "$A$1"],
    ["=ADDRESS(1;16384)", "$XFD$1"],
    ["=ADDRESS(0;0;4;0)", "RC"],
    ["=ADDRESS(1;-3;2;0)", "R1C[-3]"],
    [`=ADDRESS(1;1;1;1;"a'b")`, "'a''b'.$A$1"],
    [`=ADDRESS(1;1;1;1;"'a b'")`, "'a b'.$A$1"],
    [`=ADDRESS(1;1;1;1;"'file:///x.ods'#S 1")`, "'file:///x.ods'#'S 1'.$A$1"],
    ["=ADDRESS(1;1;0)", "#VALUE!"],
    ["=ADDRESS(0;1)", "Err:502"],
    ["=ADDRESS(1;16385)", "Err:502"],
    ["=ADDRESS(-200;-3;4;0)", "Err:502"],
  ]);
});

describe("a workbook that spells references in texts as Excel does", () => {
  itComputes([['=ADDRESS(1;1;1;1;"S")', "S!$A$1"]], { settings: { textReferences: "excel" } });
  itComputes([['=INDIRECT("R2C2")', 3]], { ...setup, settings: { textReferences: "r1c1" } });
});

describe("INDEX and OFFSET", () => {
  itComputes(
    [
      ["=INDEX(B1:B3;2)", 3],
      ["=INDEX(A1:B1;2)", 2],
      ["=INDEX(A1:B1;;2)", 2],
      ["=INDEX(A1:B1;2;)", "#REF!"],
      ["=INDEX({1,2,3};2;)", 2],
      ["=INDEX({1,2,3};2;0)", "#REF!"],
      ["=SUM(INDEX(A1:B1;1;))", 7],
      ["=SUM(INDEX(Prices;2):INDEX(Prices;3))", 7],
      ["=INDEX({1,2;3,4};2)", [[3, 4]]],
      ["=INDEX(B1:B3;{3;1})", [[4], [2]]],
      ["=INDEX(A1:A2~B1:B3;2;1;2)", 3],
      ["=INDEX(A1:A2~B1:B3;2;1;3)", "#REF!"],
      ["=INDEX(A1:A2~B1:B3;2;1;0)", "Err:502"],
      ["=INDEX(B1:B3;4)", "#REF!"],
      ["=INDEX(B1:B3;-1)", "Err:502"],
      ["=INDEX(B1:B3;1E10)", "Err:502"],
      ["=INDEX(5;1)", "#REF!"],
      ["=OFFSET(B1;1.9;-0.9)", 3],
      ["=SUM(OFFSET(B1;0;0;3;))", 9],
      ["=N(OFFSET(B1;{0;2};0))", [[2], [4]]],
      ["=OFFSET(A1;-1;0)", "Err:502"],
      ["=OFFSET(A1;0;0;0;1)", "Err:502"],
      ["=OFFSET(A2;0;0;1048576)", "Err:502"],
      ["=OFFSET(1;1;1)", "Err:504"],
    ],
    setup,
  );
});

describe("INDIRECT", () => {
  itComputes(
    [
      ['=INDIRECT("B"&2)', 3],
      ['=INDIRECT("$last.$a$1")', 100],
      ['=INDIRECT("Last!A1")', 100],
      [`=INDIRECT("'Q 1'.A1")`, 11],
      ['=INDIRECT("Q 1.A1")', 11],
      ['=SUM(INDIRECT("B3:B1"))', 9],
      ['=SUM(INDIRECT("B:B"))', 9],
      ['=SUM(INDIRECT("Sheet1.A1:Last.A1"))', 116],
      ['=SUM(INDIRECT("prices"))', 9],
      ['=SUM(INDIRECT("Stock"))', 7],
      ['=INDIRECT("Last.Own")', 100],
      ['=INDIRECT("Own")', "#REF!"],
      ['=INDIRECT("Six")', "#REF!"],
      ['=INDIRECT("r2c2";0)', 3],
      ['=INDIRECT("R[2]C[-24]";0)', 4],
      ['=INDIRECT("RC1";0)', 5],
      ['=SUM(INDIRECT("C2";0))', 9],
      ['=SUM(INDIRECT("R2:R3";0))', 7],
      [`=INDIRECT("'Q 1'!R1C1";0)`, 11],
      ['=INDIRECT("R[-1]C";0)', "#REF!"],
      ['=INDIRECT("R1C1:R2";0)', "#REF!"],
      ['=INDIRECT("A1";0)', "#REF!"],
      ['=INDIRECT("R1C1")', "#REF!"],
      ['=INDIRECT("")', "#REF!"],
      ['=INDIRECT(" A1")', "#REF!"],
      ['=INDIRECT(".A1")', "#REF!"],
      ['=INDIRECT("None.A1")', "#REF!"],
      ['=INDIRECT("B1~B2")', "#REF!"],
      ['=INDIRECT("B"&{1;3})', [[2], [4]]],
    ],
    setup,
  );

  for (const text of ["'file:///other.ods'#$Sheet1.A1", "[other.xlsx]Sheet1!A1"]) {
    it(`gives up on ${text}`, () => {
      expect(() => calculate(`=INDIRECT("${text}")`))
        .to.throw()
        .that.is.instanceOf(Unverifiable);
    });
  }
});

describe("HYPERLINK and MULTIPLE.OPERATIONS", () => {
  itComputes(
    [
      ["=HYPERLINK(3)", "3"],
      ['=HYPERLINK("a";3)', 3],
      ['=HYPERLINK("a";A9)', 0],
      ["=HYPERLINK(1/0;3)", "#DIV/0!"],
      ["=MULTIPLE.OPERATIONS(C1;A1;B2)", 32],
      ["=MULTIPLE.OPERATIONS(C1;A1;B2;B1;B3)&C1", "3452"],
      ["=MULTIPLE.OPERATIONS(C1;A1;A3)", 2],
      ["=MULTIPLE.OPERATIONS(B1;B1;B2)", 2],
      ["=MULTIPLE.OPERATIONS(C1;A1;7)", "Err:504"],
      ["=MULTIPLE.OPERATIONS(C1;A1;B2;B1)", "Err:504"],
    ],
    setup,
  );
});

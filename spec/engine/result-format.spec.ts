import { expect } from "chai";
import { openWorkbook } from "../../lib/index.js";
import { flatDocument, table } from "../support/documents.js";

const PERCENT = '<table:table-cell office:value-type="percentage" office:value="0.5"/>';

// The types and texts are Calc's.
const CASES: [formula: string, type: string, shown: string][] = [
  ["=DATE(2020;1;1)+2*3", "date", "01/07/20"],
  ["=DATE(2020;1;1)+TIME(1;0;0)", "date", "01/01/20 01:00 AM"],
  ["=DATE(2020;1;1)-DATE(2019;1;1)", "number", "365"],
  ["=DATE(2020;1;1)*1", "number", "43831"],
  ["=TIME(1;0;0)-TIME(2;0;0)", "time", "-01:00:00"],
  ["=IF(1;DATE(2020;1;1))", "date", "01/01/20"],
  ["=IF(0;1)", "boolean", "FALSE"],
  ["=IF(1>0;5)", "number", "5"],
  ["=TRUE+1", "number", "2"],
  ["=-TRUE", "number", "-1"],
  ["=5%+1", "percentage", "105.00%"],
  ["=5%*2", "number", "0.1"],
  ["=PMT(0.1;10;100)*2", "currency", "-$32.55"],
  ["=ROUND(PMT(0.1;10;100);1)", "number", "-16.3"],
  ["=SUM(A1;1)", "percentage", "150.00%"],
  ["=SUM(1;A1)", "number", "1.5"],
];

describe("the format of a result in a General cell", () => {
  for (const [formula, type, shown] of CASES) {
    it(`${formula} is a ${type}, whatever type is stored`, async () => {
      const book = await openWorkbook(flatDocument(table("Sheet1", [[PERCENT, formula, { formula, stored: 77 }]])));
      for (const ref of ["B1", "C1"]) expect(book.cell(ref)).to.include({ type, shown });
    });
  }

  it("shows nothing for a lookup that lands on an empty cell, though it is 0", async () => {
    const book = await openWorkbook(flatDocument(table("Sheet1", [[PERCENT, "=HLOOKUP(0.5;A1:A9;5;0)", "=B1"]])));
    expect(book.cell("B1")).to.include({ value: 0, shown: "" });
    expect(book.cell("C1")).to.include({ value: 0, shown: "0" });
  });
});

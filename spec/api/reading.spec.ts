import { expect } from "chai";
import { describeFunction, listFunctions, openWorkbook, type Workbook } from "../../lib/index.js";
import { flatDocument, table } from "../support/documents.js";

const NAMES =
  '<table:named-expressions><table:named-range table:name="Price" table:base-cell-address="$Stock.$A$1"' +
  ' table:cell-range-address="$Stock.$B$2"/></table:named-expressions>';
const DOCUMENT = flatDocument(
  table("Stock", [
    ["__proto__", "price"],
    ["nut", 2],
    ["bolt", { formula: "=B2*3", stored: 1 }],
  ]) +
    table("Live", [[{ formula: "=MYMACRO()", stored: 9 }]]) +
    NAMES,
);

describe("reading a workbook", () => {
  let workbook: Workbook;
  beforeEach(async () => (workbook = await openWorkbook(DOCUMENT)));

  it("outlines sheets and names", () => {
    expect(workbook.sheets[0]).to.eql({ name: "Stock", hidden: false, rows: 3, columns: 2 });
    expect(workbook.names).to.eql([{ name: "Price", sheet: null, formula: "=$Stock.$B$2" }]);
  });

  it("gives a range as a rectangle, and a whole column as far as the cells go", () => {
    expect(workbook.range("B3:C4")).to.eql([
      [6, null],
      [null, null],
    ]);
    expect(workbook.range("Stock.B:B")).to.eql([["price"], [2], [6]]);
    expect(() => workbook.range("A1:ZZ1000000")).to.throw(/arraySize/);
  });

  it("describes a cell", () => {
    expect(workbook.cell("B3")).to.eql({
      ref: "Stock.B3",
      type: "number",
      value: 6,
      shown: "6",
      formula: "=B2*3",
      stored: 1,
    });
    expect(workbook.cell("Z9")).to.include({ type: "empty", value: null, shown: "" });
  });

  it("iterates over rows, records and cells, after a change", () => {
    workbook.set("Price", 5);
    expect([...workbook.rows()].at(-1)).to.eql(["bolt", 15]);
    expect([...workbook.records()].map(Object.entries)[0]).to.eql([
      ["__proto__", "nut"],
      ["price", 5],
    ]);
    expect([...workbook.cells({ sheet: "Live" })].map(({ ref }) => ref)).to.eql(["Live.A1"]);
  });

  it("names only the unverified cells that were needed", () => {
    workbook.get("B3");
    expect(workbook.unverified()).to.eql([]);
    expect(workbook.evaluate("=Live.A1+1")).to.equal(10);
    expect(workbook.unverified().map(({ ref }) => ref)).to.eql(["Live.A1"]);
  });

  const RESULTS: [string, unknown][] = [
    ["=SUM(B:B)", 8],
    ["Price*2", 4],
    ["=Stock.Price", 2],
    ["=DATE(2024,2,28)+1", "2024-02-29"],
    ["=1>0", true],
    ["=TRUE", true],
    ["=1/0", { error: "#DIV/0!" }],
    ["=Z99", 0],
    ["=LET(x;2;x*3)", 6],
    ["=A2:B2", [["nut", 2]]],
    ["=B2:B3*2", [[4], [12]]],
    ["=SUM(OFFSET(B2;0;0;2)*2)", 16],
    ['{=LEN({"a";"bb"})}', [[1], [2]]],
  ];
  for (const [formula, result] of RESULTS)
    it(`evaluates ${formula}`, () => expect(workbook.evaluate(formula)).to.eql(result));

  const REFUSALS: [string, RegExp][] = [
    ["=VLOKUP(1;A1:B2;2)", /did you mean VLOOKUP\?/],
    ["=IFERROR(Prise;0)", /did you mean Price\?/],
    ["=Stok.A1", /did you mean Stock\?/],
    ['=DDE("a";"b";"c")', /another program/],
  ];
  for (const [formula, message] of REFUSALS)
    it(`refuses ${formula}`, () => expect(() => workbook.evaluate(formula)).to.throw(message));
});

describe("function descriptions", () => {
  it("mark optional and repeated parameters", () => {
    expect(describeFunction("if").parameters.map(({ optional }) => optional)).to.eql([false, true, true]);
    expect(describeFunction("SUMIFS").parameters.map(({ repeated }) => repeated)).to.eql([false, true, true]);
    expect(describeFunction("LEFT").signature).to.match(/^LEFT\([\w ]+; \[[\w ]+\]\)$/);
    expect(describeFunction("SUM").signature).to.match(/; \.\.\.\)$/);
  });

  it("are found by the stored name too", () => {
    expect(describeFunction("COM.MICROSOFT.XLOOKUP")).to.include({
      name: "XLOOKUP",
      storedName: "COM.MICROSOFT.XLOOKUP",
    });
  });

  it("each have a name of their own and a summary", () => {
    const all = listFunctions();
    expect(new Set(all.map(({ name }) => name)).size).to.equal(all.length);
    expect(all.filter(({ summary }) => !summary)).to.eql([]);
  });
});

import { expect } from "chai";
import { openWorkbook } from "../../lib/index.js";
import { type Cell, flatDocument, table } from "../support/documents.js";

/** SEEN(x) is x, and notes that it was computed. */
async function watched(spreadsheet: string) {
  const seen: unknown[] = [];
  const book = await openWorkbook(flatDocument(spreadsheet), {
    functions: { SEEN: (value: number) => (seen.push(value), value) },
  });
  return { book, taken: () => seen.splice(0) };
}

const sheet = (...rows: Cell[][]) => table("Sheet1", rows);

describe("recalculation after a change", () => {
  it("computes only what a cell needs, and only once", async () => {
    const { book, taken } = await watched(sheet([1, "=SEEN(A1+1)", "=SEEN(B1+1)", "=SEEN(A1+9)"]));
    expect([book.get("C1"), book.get("C1")]).to.deep.equal([3, 3]);
    expect(taken()).to.deep.equal([2, 3]);
  });

  it("computes again only what rests on the change", async () => {
    const rows = Array.from({ length: 200 }, (_, row): Cell[] => [
      1,
      `=SEEN(A${row + 1})`,
      `=SEEN(SUM(B$1:B${row + 1}))`,
    ]);
    const { book, taken } = await watched(sheet(...rows));
    await book.recalculate();
    taken();
    book.set("A199", 5);
    await book.recalculate();
    expect(taken()).to.deep.equal([5, 203, 204]);
  });

  it("stays right when one input is set again and again", async () => {
    const rows = Array.from({ length: 100 }, (_, row): Cell[] => [row === 0 ? 0 : `=A${row}+1`]);
    const { book } = await watched(sheet(...rows));
    for (let start = 0; start < 8; start++) {
      if (start === 5) book.set("B1", "=A100*2");
      book.set("A1", start);
      expect([book.get("A100"), book.get("B1")]).to.deep.equal([start + 99, start < 5 ? null : 2 * (start + 99)]);
    }
  });

  const reaching: [string, string, number][] = [
    ["INDIRECT", '=INDIRECT("A"&2)', 7],
    ["OFFSET", "=SUM(OFFSET(A1;1;0;2))", 10],
    ["a range that a function ends", "=SUM(A1:INDEX(A3:A3;1))", 11],
    ["the sum range that SUMIF extends", "=SUMIF(B1:B3;0;A1)", 11],
    ["MULTIPLE.OPERATIONS", "=MULTIPLE.OPERATIONS(D1;A1;A3)", 10],
  ];
  for (const [way, formula, after] of reaching) {
    it(`follows ${way}`, async () => {
      const { book } = await watched(sheet([1, 0, formula, "=A1+A2"], [2, 0], [3, 0]));
      book.get("C1");
      book.set("A2", 7);
      expect(book.get("C1")).to.equal(after);
    });
  }

  it("follows a relative name", async () => {
    const name =
      '<table:named-range table:name="above" table:base-cell-address="$Sheet1.$A$1" table:cell-range-address="$Sheet1.A1048576"/>';
    const { book } = await watched(
      `${sheet([1], ["=above*2"], ["=above*2"])}<table:named-expressions>${name}</table:named-expressions>`,
    );
    expect(book.get("A3")).to.equal(4);
    book.set("A1", 5);
    expect(book.get("A3")).to.equal(20);
  });

  it("reaches every cell of an array formula, and refuses to change one of them", async () => {
    const array =
      '<table:table-cell table:number-matrix-rows-spanned="2" table:number-matrix-columns-spanned="1" table:formula="of:=[.A1:.A2]*2"/>';
    const { book } = await watched(sheet([1, array], [2]));
    expect(book.get("B2")).to.equal(4);
    book.set("A2", 8);
    expect(book.get("B2")).to.equal(16);
    expect(() => book.set("B2", 1)).to.throw("part of an array formula");
  });

  it("makes and breaks a cycle", async () => {
    const { book } = await watched(sheet([1, "=A1+1"]));
    book.set("A1", "=B1");
    expect(book.get("B1")).to.deep.equal({ error: "Err:522" });
    book.set("A1", 4);
    expect(book.get("B1")).to.equal(5);
  });

  it("keeps two open workbooks apart", async () => {
    const bytes = flatDocument(sheet([1, "=A1*2"]));
    const [first, second] = [await openWorkbook(bytes), await openWorkbook(bytes)];
    first.set("A1", 10);
    expect([first.get("B1"), second.get("B1")]).to.deep.equal([20, 2]);
  });
});

import { expect } from "chai";
import { openWorkbook } from "../../lib/index.js";
import { flatDocument, table } from "../support/documents.js";
import { calculate } from "../support/formulas.js";
import { calculatorFor } from "../support/sheets.js";

function chain(length: number, formula: (below: number) => string): Buffer {
  const rows = Array.from(
    { length },
    (_, index) => `<table:table-row><table:table-cell table:formula="of:=${formula(index + 2)}"/></table:table-row>`,
  );
  return flatDocument(table("Sheet1", rows));
}

describe("the order of evaluation", () => {
  it("follows a chain a million cells deep", async () => {
    const book = await openWorkbook(chain(1_000_000, (below) => `[.A${below}]+1`));
    expect(book.get("A1")).to.equal(1_000_000);
  });

  for (const formula of ["IF(1;[.A#]+1)", "SUM([.A#:.B#];1)", "INDIRECT(&quot;A&quot;&amp;ROW()+1)+1"]) {
    it(`follows a deep chain of ${formula}`, async () => {
      const book = await openWorkbook(chain(30_000, (below) => formula.replaceAll("#", String(below))));
      expect(book.get("A1")).to.equal(30_000);
    });
  }

  it("takes a formula of 4,000 terms", () => {
    expect(calculate(`=${Array(4000).fill("A1").join("+")}`, { cells: [[2]] })).to.equal(8000);
  });

  it("gives every cell of a cycle Err:522, and passes that on", () => {
    const calculator = calculatorFor({ cells: [["=B1", "=IFERROR(C1;0)", "=A1", "=ISERROR(A1)", "=1+2"]] });
    const row = ["A1", "B1", "C1", "D1", "E1"].map((ref) => calculate(`=${ref}`, calculator));
    expect(row).to.deep.equal(["Err:522", "Err:522", "Err:522", 1, 3]);
  });

  it("finds a cycle that is longer than the stack", async () => {
    const book = await openWorkbook(chain(20_000, (below) => `IF(1;[.A${below > 20_000 ? 1 : below}])`));
    expect([book.get("A1"), book.get("A12345")]).to.deep.equal([{ error: "Err:522" }, { error: "Err:522" }]);
  });

  it("sees no cycle in a branch that is not taken, or a reference that is not read", () => {
    const cells = [["=IF(1;5;B1)", "=A1+1", "=ROW(C1)+OFFSET(C1;0;-1)", "=INDEX(A1:D1;1)"]];
    expect(calculate("=SUM(A1:D1)", { cells })).to.equal(5 + 6 + 7 + 5);
  });

  describe("with iteration", () => {
    const settings = { iteration: true, iterationDifference: 1e-12 };

    it("converges on the fixed point", () => {
      // x = 100 + y and y = x / 10 meet at x = 1000 / 9.
      expect(calculate("=A1", { cells: [["=100+B1", "=A1/10"]], settings })).to.be.closeTo(1000 / 9, 1e-10);
    });

    it("solves a cycle inside a larger one", () => {
      // a = b / 2 + 1, b = c / 2 + a / 4 and c = b / 2 give a = 1.2.
      expect(calculate("=A1", { cells: [["=B1/2+1", "=C1/2+A1/4", "=B1/2"]], settings })).to.be.closeTo(1.2, 1e-10);
    });

    it("gives Err:523 when the steps run out", () => {
      expect(calculate("=A1", { cells: [["=A1+1"]], settings })).to.equal("Err:523");
    });
  });
});

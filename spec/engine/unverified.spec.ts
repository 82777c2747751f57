import { expect } from "chai";
import { openWorkbook } from "../../lib/index.js";
import { flatDocument, table } from "../support/documents.js";

function stored(formula: string, more = ""): string {
  return `<table:table-cell table:formula="${formula}" office:value-type="float" office:value="7"${more}/>`;
}

async function outcome(cell: string) {
  const book = await openWorkbook(flatDocument(table("Sheet1", [[cell, "=A1*2"]])));
  const { unverified } = await book.recalculate();
  return [book.get("A1"), book.get("B1"), unverified.map(({ ref }) => ref)];
}

describe("a formula that cannot be computed here", () => {
  const unverifiable = [
    "of:=MYMACRO(1)",
    "of:=COM.MICROSOFT.LAMBDA(1)",
    "of:=DDE(&quot;a&quot;;&quot;b&quot;;&quot;c&quot;)",
    "of:=['other.ods'#$Sheet1.A1]",
    "of:=[.C1]#",
    "lotus:=@SUM(C1..C2)",
  ];
  for (const formula of unverifiable) {
    it(`${formula} keeps its stored result, which its readers use`, async () => {
      expect(await outcome(stored(formula))).to.deep.equal([7, 14, ["Sheet1.A1"]]);
    });
  }

  it("stays empty if it has no stored result", async () => {
    expect(await outcome("=MYMACRO()")).to.deep.equal([null, 0, ["Sheet1.A1"]]);
  });

  it("is no obstacle in a branch that is not taken", async () => {
    expect(await outcome(stored("of:=IF(1;3;MYMACRO())"))).to.deep.equal([3, 6, []]);
  });

  it("gets Calc's error if Calc rejects it too", async () => {
    expect(await outcome(stored("of:=1+*2"))).to.deep.equal([{ error: "Err:510" }, { error: "Err:510" }, []]);
    const savedByCalc = ' calcext:value-type="float"';
    expect(await outcome(stored("of:=typo(1)", savedByCalc))).to.deep.equal([
      { error: "#NAME?" },
      { error: "#NAME?" },
      [],
    ]);
  });
});

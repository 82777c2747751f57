import { expect } from "chai";
import { explain, type ExplainOptions, formatExplanation, openWorkbook } from "../../lib/index.js";
import { type Cell, flatDocument, table } from "../support/documents.js";

async function explained(rows: Cell[][], ref: string, options?: ExplainOptions, before = "") {
  return explain(await openWorkbook(flatDocument(before + table("S", rows))), ref, options);
}

async function outline(rows: Cell[][], options?: ExplainOptions): Promise<string> {
  const { nodes } = await explained(rows, "A1", options);
  return nodes.map(({ level, ref, stop }) => `${level}:${ref.slice(2)}${stop ? `(${stop})` : ""}`).join(" ");
}

const column = (length: number, content: (row: number) => Cell) => Array.from({ length }, (_, at) => [content(at + 1)]);

describe("explain", () => {
  const trees: [string, Cell[][], string, ExplainOptions?][] = [
    ["a constant", [[1]], "0:A1"],
    ["each precedent once", [["=B1+B1+C1", 1]], "0:A1 1:B1 1:C1"],
    ["a shared precedent where it is nearest", [["=B1+C1", "=C1", "=D1", 1]], "0:A1 1:B1 2:C1(repeat) 1:C1 2:D1"],
    ["a small range's cells", [["=SUM(B1:Z1)", 1, null, 2]], "0:A1 1:B1:Z1 2:B1 2:D1"],
    ["what INDIRECT reached", [['=INDIRECT("C"&B1)', 1, 5]], "0:A1 1:B1 1:C1"],
    ["no more than the depth", [["=B1", "=C1", "=1/0"]], "0:A1 1:B1(depth)", { depth: 1 }],
    ["a cycle once", [["=B1", "=C1", "=B1"]], "0:A1 1:B1 2:C1 3:B1(cycle)"],
    ["no cycle in a cell that asks for its own row", [["=ROW(A1)"]], "0:A1 1:A1(repeat)"],
    ["dependents", [[1, "=A1", "=B1", '=INDIRECT("A1")', "=5"]], "0:A1 1:B1 2:C1 1:D1", { dependents: true }],
    ["dependents to a depth", [[1, "=A1", "=B1"]], "0:A1 1:B1(depth)", { dependents: true, depth: 1 }],
    ["dependents round a cycle", [["=B1", "=A1"]], "0:A1 1:B1 2:A1(cycle)", { dependents: true }],
    ["filled dependents as a range", [[1], ...column(30, () => "=$A$1")], "0:A1 1:A2:A31", { dependents: true }],
  ];
  for (const [name, rows, tree, options] of trees)
    it(`shows ${name}`, async () => expect(await outline(rows, options)).to.equal(tree));

  it("sums up a large range, and shows of it the cell that an error comes from", async () => {
    const { nodes, origin } = await explained(
      [["=SUM(A2:A99)"], ...column(30, (at) => (at === 20 ? "=1/0" : at))],
      "A1",
    );
    expect(nodes[1]).to.deep.equal({ level: 1, ref: "S.A2:A99", filled: 30, formulas: 1 });
    expect(nodes.slice(2).map(({ ref }) => ref)).to.deep.equal(["S.A21"]);
    expect(origin).to.deep.equal({ ref: "S.A21", formula: "=1/0", value: { error: "#DIV/0!" } });
  });

  it("follows an error down a long chain, and leaves out the middle unless a depth asks for it", async () => {
    const rows = column(20_000, (row) => (row < 20_000 ? `=A${row + 1}` : "=1/B1"));
    const { nodes, origin } = await explained(rows, "A1");
    expect(origin?.ref).to.equal("S.A20000");
    expect(nodes.at(-1)?.ref).to.equal("S.B1");
    expect(nodes).to.have.length.below(30);
    expect(nodes.reduce((cells, { gap = 0 }) => cells + gap + 1, 0)).to.equal(20_001);
    const whole = await explained(rows, "A1", { depth: 1e6 });
    expect(JSON.parse([...formatExplanation(whole, "json")].join("")).nodes).to.have.length(20_001);
    expect([...formatExplanation(whole, "text")].join("")).to.have.length.below(20_001 * 150);
  });

  it("names the cells of an iterated cycle", async () => {
    const iterating =
      '<table:calculation-settings><table:iteration table:status="enable"/></table:calculation-settings>';
    expect((await explained([["=B1", "=1+C1/2", "=B1"]], "A1", {}, iterating)).cycle).to.deep.equal(["S.B1", "S.C1"]);
  });

  it("draws the tree, with what is stale or unverified", async () => {
    const rows = [["=B1/C1", { formula: "=D1", stored: 3 }, { formula: "=MYMACRO()", stored: 0 }, 4]];
    const explanation = await explained(rows, "A1");
    expect(explanation.unverified.map(({ ref }) => ref)).to.deep.equal(["S.C1"]);
    expect([...formatExplanation(explanation, "text")].join("").split("\n")).to.deep.equal([
      "S.A1: #DIV/0!  =B1/C1",
      "├─ S.B1: 4  =D1  (stored 3)",
      "│  └─ S.D1: 4",
      `└─ S.C1: 0  =MYMACRO()  (unverified: ${explanation.unverified[0].reason})`,
      "#DIV/0! starts in S.A1: =B1/C1",
      "",
    ]);
  });
});

import { expect } from "chai";
import { odscalc } from "../../support/bin.js";
import { flatDocument, table } from "../../support/documents.js";

describe("odscalc explain", () => {
  const runs: [string, number, RegExp][] = [
    ["Payment", 0, /^Inputs.B4 \(Payment\): 1266.71\d+ {2}=PMT.*\n├─ Inputs.B2 \(Rate\): 0.045\n/],
    ["Payment --depth 0", 0, /^Inputs.B4 .* \.\.\.\n$/],
    ["Rate --dependents --depth 1", 0, /\n└─ Schedule.C3:C362: 360 formulas/],
    ["Schedule.F300 --set Inputs.B4==1/0", 0, /\n#DIV\/0! starts in Inputs.B4: =1\/0\n$/],
    ['Payment --set Inputs.B4==DDE("a";"b";"c")', 3, /unverified: /],
    ["Nowhere", 2, /^$/],
  ];
  for (const [line, code, stdout] of runs)
    it(line, () => {
      const run = odscalc(["explain", "fixtures/loan.ods", ...line.split(" ")]);
      expect(run.code, run.stderr).to.equal(code);
      expect(run.stdout).to.match(stdout);
    });

  it("gives JSON", () => {
    const { stdout } = odscalc(["explain", "-", "A1", "--json"], { input: flatDocument(table("S", [["=B1", 2]])) });
    expect(JSON.parse(stdout)).to.deep.equal({
      version: 1,
      ref: "S.A1",
      direction: "precedents",
      unverified: [],
      nodes: [
        { level: 0, ref: "S.A1", formula: "=B1", value: 2 },
        { level: 1, ref: "S.B1", value: 2 },
      ],
    });
  });
});

import { expect } from "chai";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { folderWith, odscalc } from "../../support/bin.js";
import { flatDocument, table } from "../../support/documents.js";

describe("odscalc seek", () => {
  const rows = [[1, "=A1*4", "=ROUND(A1;0)", "=A1+E1", { formula: "=MACRO()", stored: 1 }]];
  const cwd = folderWith({ "a.fods": flatDocument(table("S", rows)) });
  const run = (line: string) => odscalc(line.split(" "), { cwd });

  it("prints the answer, and writes it with -o", () => {
    const { code, stdout } = run("seek a.fods --goal B1=10 --by A1 -o out.fods --allow-unverified");
    expect([code, stdout]).to.deep.equal([0, "S.A1 = 2.5\nS.B1 = 10\n"]);
    expect(run("convert out.fods --stored --to csv").stdout).to.match(/^2\.5,10,3,3\.5,1\s*$/);
  });

  it("gives JSON, and takes a tolerance", () => {
    expect(JSON.parse(run("seek a.fods --goal C1=7.2 --by A1 --tolerance 0.5 --json").stdout)).to.deep.equal({
      version: 1,
      found: true,
      by: { ref: "S.A1", start: 1, value: 7 },
      goal: { ref: "S.C1", target: 7.2, value: 7 },
      unverified: [],
    });
  });

  it("exits 1 and writes nothing without a solution", () => {
    const { code, stdout, stderr } = run("seek a.fods --goal C1=7.2 --by A1 -o none.fods");
    expect([code, stdout, existsSync(join(cwd, "none.fods"))]).to.deep.equal([1, "", false]);
    expect(stderr).to.match(/^a\.fods: no solution: S\.C1 jumps over 7\.2.*\n$/);
  });

  it("exits 3 if the goal rests on an unverified cell", () => {
    const { code, stderr } = run("seek a.fods --goal D1=5 --by A1");
    expect(code).to.equal(3);
    expect(stderr).to.contain("S.E1 unverified");
  });

  for (const options of ["--goal B1=1", "--goal B1 --by A1", "--goal B1=1 --by C1"])
    it(`refuses ${options}`, () => expect(run(`seek a.fods ${options}`)).to.include({ code: 2, stdout: "" }));
});

import { expect } from "chai";
import { odscalc } from "../../support/bin.js";

describe("odscalc info", () => {
  it("describes a workbook", () => {
    const { code, stdout } = odscalc(["info", "fixtures/shop.ods"]);
    expect(code).to.equal(0);
    expect(stdout).to.contain("Sales    A1:E8  38 cells  14 formulas\n").and.contain("SUM 9, MAX 1\n");
  });

  it("gives JSON", () => {
    const { version, names } = JSON.parse(odscalc(["info", "fixtures/shop.ods", "--json"]).stdout);
    expect(version).to.equal(1);
    expect(names).to.deep.include({ name: "Tax", sheet: null, formula: "=$Summary.$B$1" });
  });
});

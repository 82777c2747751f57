import { expect } from "chai";
import { listFunctions } from "../../../lib/index.js";
import { odscalc } from "../../support/bin.js";

describe("odscalc functions", () => {
  it("lists them by category", () =>
    expect(odscalc(["functions"]).stdout).to.match(/\nFinancial\n( {2}.*\n)* {2}PMT\(/));

  it("lists them as JSON", () => expect(JSON.parse(odscalc(["functions", "--json"]).stdout)).to.eql(listFunctions()));

  it("describes one", () => {
    expect(odscalc(["functions", "xlookup"]).stdout).to.match(
      /^XLOOKUP\(.*Stored as: COM\.MICROSOFT\.XLOOKUP\nExamples:\n/s,
    );
  });

  it("suggests the nearest name", () => {
    const stderr = "odscalc: there is no function vlokup; did you mean VLOOKUP?\n";
    expect(odscalc(["functions", "vlokup"])).to.include({ code: 2, stderr });
  });
});

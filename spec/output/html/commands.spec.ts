import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import type { Overview } from "../../../lib/output/html/report-data.js";
import { folderWith, odscalc } from "../../support/bin.js";
import { NEW, OLD, STALE } from "./samples.js";
import { chunkOf } from "./unpacked.js";

describe("HTML reports from the built command", () => {
  const files = { "stale.fods": STALE, "old.fods": OLD, "new.fods": NEW };

  for (const [args, title] of [
    [["verify", "stale.fods"], "stale.fods"],
    [["diff", "old.fods", "new.fods"], "old.fods → new.fods"],
  ] as const) {
    it(`${args[0]} writes the same page for --format html and -o X.html`, () => {
      const cwd = folderWith(files);
      const { code, stdout } = odscalc([...args, "--format", "html"], { cwd });
      expect([code, chunkOf<Overview>(stdout, "overview")?.title]).to.eql([1, title]);
      expect(odscalc([...args, "-o", "report.html"], { cwd, env: { TZ: "Asia/Tokyo" } }).code).to.equal(1);
      expect(readFileSync(join(cwd, "report.html"), "utf8")).to.equal(stdout);
    });
  }

  it("writes the same page on one thread as on two", () => {
    const cwd = folderWith(files);
    const [one, two] = ["1", "2"].map((jobs) => odscalc(["verify", ".", "--format", "html", "--jobs", jobs], { cwd }));
    expect(chunkOf<Overview>(two.stdout, "overview")?.files).to.have.length(3);
    expect(two.stdout).to.equal(one.stdout);
  });
});

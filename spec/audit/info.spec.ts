import { expect } from "chai";
import { formatInfo, info, openWorkbook } from "../../lib/index.js";
import { table, zippedDocument } from "../support/documents.js";

const HIDDEN = `<style:style style:name="h" style:family="table"><style:table-properties table:display="false"/></style:style>`;
const PIVOT = `<table:data-pilot-tables><table:data-pilot-table table:name="P" table:target-range-address="T.A1:T.B2"><table:source-cell-range table:cell-range-address="S.A1:S.A2"/></table:data-pilot-table></table:data-pilot-tables>`;

describe("info", () => {
  it("describes a workbook without computing it", async () => {
    const rows = [
      [1, "=SUM(A1)+SUM(A1)", "=twice(A1)"],
      [2, "=SUM(A2)+SUM(A2)", "='file:///rates.ods'#$R.A1"],
    ];
    const hidden = table("T", []).replace('table:name="T"', '$& table:style-name="h"');
    const bytes = await zippedDocument(
      table("S", rows) + hidden + PIVOT,
      { styles: HIDDEN },
      { "Basic/Standard/Tools.xml": "<m/>" },
    );
    const workbook = await openWorkbook(bytes);
    const found = info(workbook);
    expect(found).to.deep.include({
      sheets: [
        { name: "S", hidden: false, rows: 2, columns: 3, cells: 6, formulas: 4 },
        { name: "T", hidden: true, rows: 0, columns: 0, cells: 0, formulas: 0 },
      ],
      links: ["file:///rates.ods"],
      macros: ["Standard/Tools"],
      pivotTables: [{ name: "P", ref: "T.A1:B2", source: "S.A1:A2" }],
      functions: [
        { name: "SUM", count: 2, ref: "S.B1" },
        { name: "TWICE", count: 1, ref: "S.C1", unsupported: "a macro, or a function that is not supported" },
      ],
    });
    expect(found.settings).to.include({ nullDate: "1899-12-30", patterns: "regex" });
    expect(workbook.unverified()).to.deep.equal([]);
    expect([...formatInfo(found, "text")].join("")).to.match(/T +empty .* hidden\n[^]*TWICE +first in S\.C1/);
  });
});

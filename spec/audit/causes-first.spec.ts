import { expect } from "chai";
import fc from "fast-check";
import { openWorkbook, verify } from "../../lib/index.js";
import { cellName } from "../../lib/model/address.js";
import { flatDocument, table } from "../support/documents.js";

const SIDE = 5;
const line = fc.nat(SIDE - 1);
const span = fc.tuple(line, fc.nat(2)).map(([from, more]) => [from, Math.min(from + more, SIDE - 1)]);
const cell = fc.option(fc.record({ rows: span, columns: span, isStale: fc.boolean() }), { freq: 2 });

describe("the order of findings", () => {
  it("agrees with a plain search of what reads what, cycles included", async () => {
    const property = fc.asyncProperty(fc.array(cell, { minLength: SIDE ** 2, maxLength: SIDE ** 2 }), async (cells) => {
      const name = (index: number) => cellName(Math.floor(index / SIDE), index % SIDE);
      const contents = cells.map((each) => {
        if (!each) return 1;
        const range = `${cellName(each.rows[0], each.columns[0])}:${cellName(each.rows[1], each.columns[1])}`;
        return { formula: `=IF(1;1;SUM(${range}))`, stored: each.isStale ? 0 : 1 };
      });
      const within = (value: number, [from, to]: number[]) => value >= from && value <= to;
      const reads = cells.map((each) =>
        cells.map(
          (_, other) => !!each && within(Math.floor(other / SIDE), each.rows) && within(other % SIDE, each.columns),
        ),
      );
      for (const via of cells.keys())
        for (const row of reads) if (row[via]) reads[via].forEach((isRead, to) => (row[to] ||= isRead));

      const rows = Array.from({ length: SIDE }, (_, row) => contents.slice(row * SIDE, (row + 1) * SIDE));
      const { findings } = await verify(await openWorkbook(flatDocument(table("S", rows))));
      const order = findings.map(({ ref }) => cells.findIndex((_, index) => `S.${name(index)}` === ref));
      expect(order).to.have.members([...cells.keys()].filter((index) => cells[index]?.isStale));
      order.forEach((index, at) => {
        const causes = order.filter((other) => reads[index][other] && !reads[other][index]);
        expect(order.slice(0, at)).to.include.members(causes);
        expect(findings[at].firstCause ?? false).to.equal(causes.length === 0);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

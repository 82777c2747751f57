import { type Cell, flatDocument, table } from "../../support/documents.js";

export const MARKUP = `</script><script>document.title="run"</script><img src=x onerror=alert(1)><!--`;

const names = `<table:named-expressions><table:named-range table:name="Rate" table:base-cell-address="$Inputs.$A$1" table:cell-range-address="$Inputs.$B$1"/></table:named-expressions>`;

/** The rate was 2 when the results were stored, and is 3 now. */
export const STALE = flatDocument(
  table("Totals", [
    ["Total", { formula: "=SUM($'Q1 2024'.B1:B2)", stored: 60 }],
    ["Right", { formula: "=1+1", stored: 2 }],
    ["Unsaved", "=OFFSET(A1;1;1)"],
  ]) +
    table("Q1 2024", [
      [10, { formula: "=A1*Rate", stored: 20 }],
      [20, { formula: "=A2*Rate", stored: 40 }],
    ]) +
    table("Inputs", [["Rate", 3]]) +
    names,
);

export const HOSTILE = flatDocument(
  table("</script><b>", [[MARKUP, { formula: `=A1&"</script>"`, stored: "<script>" }]]),
);

/** Each row doubles its number, and stores 0. */
export function longSheet(rows: number): Buffer {
  const row = (_: unknown, index: number): Cell[] => [index + 1, { formula: `=A${index + 1}*2`, stored: 0 }];
  return flatDocument(table("Long", Array.from({ length: rows }, row)));
}

export const OLD = flatDocument(
  table("Sales", [
    ["Item", "Price", "Gross"],
    ["Tea", 4, "=B2*2"],
    ["Milk", 3, "=B3*2"],
    ["Salt", 1, "=B4*2"],
  ]) + table("Notes", [["draft"]]),
);

/** A row is added, a price and a formula are changed, and a sheet is gone. */
export const NEW = flatDocument(
  table("Sales", [
    ["Item", "Price", "Gross"],
    ["Rice", 7, "=B2*2"],
    ["Tea", 5, "=B3*2"],
    ["Milk", 3, "=B4*2"],
    ["Salt", 1, "=B5*3"],
  ]),
);

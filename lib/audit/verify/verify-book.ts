import type { Book } from "../../engine/book.js";
import { resolveCell } from "../../input/reference.js";
import { identify, valueOf } from "../cell-facts.js";
import { causesFirst } from "../order/causes-first.js";
import { checkExpectation, type ExpectedValue } from "./expectation.js";
import { linksOf } from "./links.js";
import { compareWithStored } from "./stored-cells.js";
import { readTolerance } from "./tolerance.js";
import type { Finding, Verification } from "./verification.js";

export interface VerifyOptions {
  /** How far numbers may differ: `0.01`, or `"0.1%"` for a share. By default 1e-9 of their size, or 1e-12. */
  readonly tolerance?: number | string;
  /** The values that cells must have, by address or name. */
  readonly expect?: Readonly<Record<string, ExpectedValue>>;
  /** Makes a finding of each formula that computes to an error. */
  readonly failOnErrors?: boolean;
  /** Makes a finding of each source of data outside the workbook. */
  readonly failOnLinks?: boolean;
}

function cellFindings(book: Book, unordered: readonly number[], areErrors: boolean): Finding[] {
  const { cells, firstCauses } = causesFirst(book, unordered);
  return cells.map((cell, index) => {
    const position = book.workbook.positionOf(cell);
    const { ref, formula } = identify(book, position);
    const stored = valueOf(book, position, book.stored);
    const kind = areErrors ? "error" : stored === null ? "missing" : "stale";
    const finding = { kind, ref, formula, stored, computed: valueOf(book, position) } as const;
    return index < firstCauses ? { ...finding, firstCause: true } : finding;
  });
}

/** Runs in steps that each give the share done. */
export function* verifyBook(book: Book, options: VerifyOptions): Generator<number, Verification> {
  const tolerance = readTolerance(options.tolerance);
  const expected = Object.entries(options.expect ?? {}).map(([ref, value]) => [resolveCell(book, ref), value] as const);
  yield* book.computeAll();
  const { formulas, skipped, moved, differing, errors } = compareWithStored(book, tolerance, expected.length > 0);
  const links = linksOf(book);
  const isDiffering = new Set(book.workbook.pivotTables.length > 0 ? differing : []);
  const doubts = [...book.unverifiedCells(), ...book.outdatedPivotTables((cell) => isDiffering.has(cell))];
  const findings = cellFindings(book, differing, false).concat(
    options.failOnErrors ? cellFindings(book, errors, true) : [],
    expected.flatMap(([position, value]) => checkExpectation(book, position, value, tolerance) ?? []),
    options.failOnLinks ? [...links.values()] : [],
    doubts.map(({ range, reason }) => ({ kind: "unverified", ref: range.sheet.spell(range), reason })),
  );
  return { formulas, findings, skipped, moved, expectations: expected.length, scenarios: [], links: [...links.keys()] };
}

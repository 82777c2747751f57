import { expect } from "chai";
import type { Tails } from "../../../lib/numeric/special/tails.js";

const TOLERANCE = 1e-13;

export function expectDigits(actual: number, expected: number, label: string): void {
  if (expected === 0 || !Number.isFinite(expected)) expect(actual + 0, label).to.deep.equal(expected);
  else expect(actual, label).to.be.closeTo(expected, Math.abs(expected) * TOLERANCE);
}

/** One test over rows of arguments, each followed by the value expected to 13 digits. */
export function itMatches(title: string, compute: (...args: number[]) => number, rows: number[][]): void {
  it(title, () => {
    for (const row of rows) expectDigits(compute(...row.slice(0, -1)), row[row.length - 1], `at ${row.slice(0, -1)}`);
  });
}

/** The same for both tails, where a row ends with the lower and the upper. */
export function itMatchesTails(title: string, compute: (...args: number[]) => Tails, rows: number[][]): void {
  it(title, () => {
    for (const row of rows) {
      const args = row.slice(0, -2);
      expectDigits(compute(...args).lower, row[args.length], `lower tail at ${args}`);
      expectDigits(compute(...args).upper, row[args.length + 1], `upper tail at ${args}`);
    }
  });
}

import { Matrix } from "../../engine/index.js";
import { ROW_COUNT } from "../../model/address.js";

/** 1, 2, 3 and so on. It never changes once filled, so that even ROW(A:A) is only a view of it. */
let naturals = new Float64Array(0);

function numbersFrom(start: number, count: number): Float64Array {
  const end = start + count;
  if (end > naturals.length) {
    naturals = new Float64Array(Math.max(end, Math.min(end * 2, ROW_COUNT)));
    for (let index = 0; index < naturals.length; index++) naturals[index] = index + 1;
  }
  return naturals.subarray(start, end);
}

/** The numbers of some rows or columns, from the one at `start`. */
export class Counting extends Matrix {
  constructor(start: number, rows: number, columns: number) {
    super(rows, columns, numbersFrom(start, rows * columns));
  }

  override get weight(): number {
    return 1;
  }
}

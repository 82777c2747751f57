import type { Rows } from "./sheets.js";

/** A and D hold numbers, B also a text and a blank, C an error, and E nothing. */
export const SAMPLE: Rows = [
  [1, "a", 1, 2],
  [2, 3, "=NA()", 3],
  [4, null, 3, 9],
  [4, 5, null, 1],
  [9, 7, null, 8],
];

import { array, define } from "../../engine/index.js";

export const TRANSPOSE = define({
  name: "TRANSPOSE",
  summary: "An array with its rows turned into columns.",
  params: [array("array")],
  examples: [
    [
      "=TRANSPOSE({1,2;3,4})",
      [
        [1, 3],
        [2, 4],
      ],
    ],
  ],
  compute: (source, context) => context.matrix(source.columns, source.rows, (row, column) => source.at(column, row)),
});

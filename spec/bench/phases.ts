/** Prints the seconds that the built library spends reading, computing and writing one workbook. */

import { openWorkbook, saveFile } from "../../dist/index.mjs";

const [input, output] = process.argv.slice(2);
const times = [performance.now()];
const book = await openWorkbook(input);
times.push(performance.now());
await book.recalculate();
times.push(performance.now());
await (output.endsWith(".csv") ? saveFile(output, book.export({ format: "csv" })) : book.save(output));
times.push(performance.now());
console.log(
  times
    .slice(1)
    .map((time, index) => ((time - times[index]) / 1000).toFixed(2))
    .join(" / "),
);

/** npm run bench -- [--scale N] [--no-calc] [--keep FOLDER] [NAME...] */

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { openWorkbook } from "../../lib/index.js";
import { parseReference } from "../../lib/formula/reference.js";
import { BIN, folderWith } from "../support/bin.js";
import { ARRAY_WORKLOADS } from "./array-workloads.js";
import { EVERYDAY_WORKLOADS } from "./everyday-workloads.js";
import { calcCommand, type Cost, measure } from "./measure.js";
import { SHAPE_WORKLOADS } from "./shape-workloads.js";
import { writeWorkbook } from "./workbook-writer.js";
import type { Made, Workload } from "./workload.js";

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: "string", default: "1" }, "no-calc": { type: "boolean" }, keep: { type: "string" } },
});
const folder = options.keep ?? folderWith();
mkdirSync(folder, { recursive: true });
const calc = options["no-calc"] ? undefined : calcCommand(folder);
const odscalc = [process.execPath, BIN];
const isWanted = (name: string) => names.length === 0 || names.includes(name);

async function storedValues(output: string): Promise<(ref: string) => unknown> {
  if (output.endsWith(".ods")) {
    const book = await openWorkbook(output);
    return (ref) => book.cell(ref).stored;
  }
  const lines = readFileSync(output, "utf8").split("\r\n");
  return (ref) => {
    const { row, column } = parseReference(ref, false).from;
    return lines[row].split(",")[column];
  };
}

async function check(output: string, { expected }: Made): Promise<void> {
  const storedAt = await storedValues(output);
  for (const [ref, right] of Object.entries(expected())) {
    const stored = storedAt(ref);
    const agrees =
      typeof right === "number" ? Math.abs(Number(stored) - right) <= 1e-9 * Math.abs(right) : stored === right;
    if (!agrees) throw new Error(`${output}: ${ref} is ${JSON.stringify(stored)}, not ${right}`);
  }
}

function report(name: string, ours: Cost, phases: string, theirs: Cost | undefined): void {
  const cost = ({ seconds, megabytes }: Cost) =>
    `${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB`;
  const rival = theirs ? ` | ${cost(theirs)} | ${(theirs.seconds / ours.seconds).toFixed(1)}x` : "";
  console.log(`${name.padEnd(12)} ${cost(ours)} | ${phases.padEnd(20)}${rival}`);
}

function convertedByCalc(files: readonly string[], format = "ods"): Cost | undefined {
  return calc && measure([...calc, "--convert-to", format, "--outdir", join(folder, "calc"), ...files], folder);
}

async function race({ name, isConverted, make }: Workload): Promise<void> {
  const made = make(Number(options.scale));
  const input = join(folder, `${name}.ods`);
  const output = join(folder, `${name}.out.${isConverted ? "csv" : "ods"}`);
  await writeWorkbook(input, made.sheets);
  const ours = measure([...odscalc, isConverted ? "convert" : "recalc", input, "-o", output], folder);
  await check(output, made);
  const phases = execFileSync(process.execPath, ["--import", "tsx", "spec/bench/phases.ts", input, output], {
    encoding: "utf8",
  });
  report(name, ours, phases.trim(), convertedByCalc([input], isConverted ? "csv" : "ods"));
}

async function copiesOf(name: string, count: number): Promise<string[]> {
  const files = Array.from({ length: count }, (_, index) => join(folder, `${name}-${index}.ods`));
  await writeWorkbook(files[0], EVERYDAY_WORKLOADS.find((workload) => workload.name === name).make(1).sheets);
  for (const file of files.slice(1)) copyFileSync(files[0], file);
  return files;
}

console.log(`${"workload".padEnd(12)} ${"odscalc".padEnd(17)} | read / compute / write${calc ? " | Calc" : ""}`);
for (const workload of [...EVERYDAY_WORKLOADS, ...SHAPE_WORKLOADS, ...ARRAY_WORKLOADS])
  if (isWanted(workload.name)) await race(workload);

if (isWanted("folder") && options.scale === "1") {
  const files = await copiesOf("loan", 500);
  // Every stored result is stale, so verify must exit with 1.
  report("folder", measure([...odscalc, "verify", ...files], folder, [1]), "verify 500 loans", convertedByCalc(files));
}

if (isWanted("jobs") && options.scale === "1") {
  const files = await copiesOf("model", 8);
  const [one, two] = ["1", "2"].map((jobs) =>
    measure([...odscalc, "recalc", ...files, "--jobs", jobs, "--out-dir", join(folder, "jobs")], folder),
  );
  report("jobs", two, `8 models: --jobs 2 is ${(one.seconds / two.seconds).toFixed(2)}x --jobs 1`, undefined);
}

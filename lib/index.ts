import { readFile, writeFile } from "node:fs/promises";
import { Calculator } from "./engine/calculator.js";
import { Environment } from "./engine/environment.js";
import { Programs } from "./engine/programs.js";
import { localeFor } from "./format/locale.js";
import { builtInFunctions } from "./functions/library.js";
import { DEFAULT_LIMITS } from "./model/limits.js";
import { readDocument } from "./ods/read/document.js";
import { writeDocument } from "./ods/write/document.js";

export async function recalculateFile(input: string, output: string): Promise<void> {
  const document = await readDocument(await readFile(input), DEFAULT_LIMITS);
  const { workbook } = document;
  const locale = localeFor(workbook.language);
  const programs = new Programs(workbook, builtInFunctions(), DEFAULT_LIMITS);
  const calculator = new Calculator(programs, new Environment({ path: input }), locale);
  await writeFile(output, writeDocument(document, calculator, { ...workbook.settings, locale }));
}

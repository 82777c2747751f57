import { oneLine } from "../wording.js";
import { fails, type VerificationRun } from "./run.js";
import { sentenceOf, summaryOf, totalOf } from "./sentences.js";

/** A runner decodes percent escapes, ends a property at a comma, and the properties at two colons. */
function command(name: string, properties: Record<string, string | number | undefined>, message: string): string {
  const escape = (text: string, special: RegExp): string => oneLine(text.replace(special, encodeURIComponent));
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  const list = given.map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`).join(",");
  return `::${name} ${list}::${escape(message, /[%\r\n]/g)}\n`;
}

/** Workflow commands. A failed scenario is annotated on its line of the scenario file. */
export function* asGithub(run: VerificationRun): Generator<string> {
  for (const { file, message } of run.failures ?? []) yield command("error", { file, title: "not checked" }, message);
  for (const verification of run.files) {
    const { file, findings, links, skipped, moved } = verification;
    for (const finding of findings) {
      const { line, ref, kind } = finding;
      const place = line === undefined || run.scenarioFile === undefined ? { file } : { file: run.scenarioFile, line };
      const title = ref === undefined ? kind : `${ref} ${kind}`;
      const message = `${file}${ref === undefined ? " " : ":"}${sentenceOf(finding)}`;
      yield command(fails(finding, run) ? "error" : "warning", { ...place, title }, message);
    }
    if (links.length + skipped + moved > 0) yield command("notice", { file }, `${file}: ${summaryOf(verification)}`);
  }
  yield `${totalOf(run)}\n`;
}

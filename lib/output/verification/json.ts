import { passes, type VerificationRun } from "./run.js";

/** A finding a line, since a million of them would not fit in one string. */
export function* asJson(run: VerificationRun): Generator<string> {
  const { files, failures = [] } = run;
  yield `{"version":1,"ok":${failures.length === 0 && files.every((file) => passes(file, run))},"files":[`;
  for (const [index, { file, findings, ...counts }] of files.entries()) {
    yield `${index > 0 ? "," : ""}\n${JSON.stringify({ file, ...counts }).slice(0, -1)},"findings":[`;
    for (const [at, finding] of findings.entries()) yield `${at > 0 ? "," : ""}\n  ${JSON.stringify(finding)}`;
    yield "]}";
  }
  yield failures.length > 0 ? `],\n"failures":${JSON.stringify(failures)}}\n` : "]}\n";
}

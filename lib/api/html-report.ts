import type { Verification } from "../audit/verify/verification.js";
import { OdscalcError } from "../model/failure.js";
import { inChunks } from "../output/chunks.js";
import type { Annotation } from "../output/html/annotation.js";
import { htmlDocument } from "../output/html/document.js";
import { type HtmlSnapshot, snapshotOf } from "../output/html/snapshot.js";
import { findingAnnotations, verificationReport } from "../output/html/verify-report.js";
import type { VerificationRun } from "../output/verification/run.js";
import { Workbook } from "./workbook.js";

async function takeSnapshot(
  workbook: Workbook,
  annotations: readonly Annotation[],
  comparesStored: boolean,
): Promise<HtmlSnapshot> {
  const { book, pace } = Workbook.internalsOf(workbook);
  let snapshot!: HtmlSnapshot;
  function* steps(): Generator<number> {
    snapshot = yield* snapshotOf(book, annotations, { comparesStored });
  }
  await pace.run("writing", steps());
  return snapshot;
}

/** Packs a workbook's cells with what `verify` just found in it, so that a report on many need not keep them open. */
export function snapshotForHtml(workbook: Workbook, verification: Verification): Promise<HtmlSnapshot> {
  const { book } = Workbook.internalsOf(workbook);
  return takeSnapshot(workbook, findingAnnotations(book.workbook, verification), true);
}

/**
 * One self-contained page on some verified workbooks, in pieces to be written one after the other. `snapshots` go with
 * `run.files`, in the same order.
 */
export function formatVerificationAsHtml(run: VerificationRun, snapshots: readonly HtmlSnapshot[]): Iterable<string> {
  if (snapshots.length !== run.files.length)
    throw new OdscalcError("bad-option", "an HTML report needs one snapshot for each file; use snapshotForHtml");
  return inChunks(htmlDocument(verificationReport(run, snapshots)));
}

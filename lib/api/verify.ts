import type { Verification } from "../audit/verify/verification.js";
import { verifyBook, type VerifyOptions } from "../audit/verify/verify-book.js";
import { Workbook } from "./workbook.js";

/**
 * Recomputes a workbook, compares the results with those that its file stores, and checks what is expected of it.
 *
 * Results that were moved by `workbook.set` are stale, unless something is expected: then the inputs are taken to be
 * part of the test, and what follows from them is not compared with the file.
 */
export async function verify(workbook: Workbook, options: VerifyOptions = {}): Promise<Verification> {
  const { book, pace } = Workbook.internalsOf(workbook);
  let verification!: Verification;
  function* steps(): Generator<number> {
    verification = yield* verifyBook(book, options);
  }
  await pace.run("computing", steps());
  return verification;
}

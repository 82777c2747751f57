/** Why something was refused. The codes are stable; the wording of messages is not. */
export type ErrorCode =
  | "unreadable"
  | "not-a-spreadsheet"
  | "damaged"
  | "encrypted"
  | "limit-exceeded"
  | "unwritable"
  | "bad-option"
  | "bad-reference"
  | "bad-formula"
  | "bad-input"
  | "unverifiable"
  | "aborted";

/** The one error that odscalc throws on purpose. Its message is a single line: the cause, and what to do. */
export class OdscalcError extends Error {
  override readonly name = "OdscalcError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message.replace(/\s*[\r\n]+\s*/g, " "), options);
  }
}

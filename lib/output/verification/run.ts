import type { Finding, Verification } from "../../audit/verify/verification.js";

export interface FileVerification extends Verification {
  readonly file: string;
}

/** The outcome of verifying some workbooks. */
export interface VerificationRun {
  readonly files: readonly FileVerification[];
  /** The workbooks that could not be verified, each with a line that says why. */
  readonly failures?: readonly { readonly file: string; readonly message: string }[];
  /** Whether unverified cells leave the run a success. */
  readonly allowUnverified?: boolean;
  /** Where the scenarios were read from. */
  readonly scenarioFile?: string;
}

/** How a report in text is shown on a terminal. */
export interface TextStyle {
  readonly colour?: boolean;
  /** The most findings to list for each workbook. */
  readonly limit?: number;
}

export function fails({ kind }: Finding, { allowUnverified }: VerificationRun): boolean {
  return kind !== "unverified" || !allowUnverified;
}

export function passes({ findings }: Verification, run: VerificationRun): boolean {
  return !findings.some((finding) => fails(finding, run));
}

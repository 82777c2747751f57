import type { Overview } from "../report-data.js";

/** The words in which the two reports differ. */
export interface Terms {
  readonly list: string;
  readonly nothing: string;
  readonly before: string;
  readonly now: string;
  /** Whether the report has both values of every formula, or only of those in the list. */
  readonly comparesAll: boolean;
}

export const TERMS: Readonly<Record<Overview["command"], Terms>> = {
  verify: { list: "Findings", nothing: "Nothing found.", before: "Stored", now: "Computed", comparesAll: true },
  diff: { list: "Changes", nothing: "No differences.", before: "Old", now: "New", comparesAll: false },
};

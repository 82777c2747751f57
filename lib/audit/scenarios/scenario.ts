/** One line of a scenario's `set` or `expect`. */
export interface ScenarioEntry {
  readonly ref: string;
  /** A string is read as if typed. */
  readonly value: number | boolean | string | null | { readonly text: string };
  readonly line?: number;
}

/** A unit test for a workbook: inputs, and the values that they must lead to. */
export interface Scenario {
  readonly name: string;
  readonly set: readonly ScenarioEntry[];
  readonly expect: readonly ScenarioEntry[];
  readonly tolerance?: number | string;
  /** The file that it was read from, for messages. */
  readonly file?: string;
}

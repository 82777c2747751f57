/** The kind of thing that a format shows. It decides a number's stored type. */
export type FormatCategory =
  | "general"
  | "number"
  | "scientific"
  | "fraction"
  | "percent"
  | "currency"
  | "date"
  | "time"
  | "datetime"
  | "boolean"
  | "text";

export interface NumberFormat {
  readonly category: FormatCategory;
  /** ISO 4217 code, for `office:currency`. */
  readonly currency?: string;
}

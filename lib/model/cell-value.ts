/**
 * A value as programs get it. Numbers have the 15 digits that Calc stores. Dates are `2024-02-29` or
 * `2024-02-29T13:45:00`, times and durations `13:45:00` or `-01:30:00`, and an empty cell is `null`.
 */
export type CellValue = number | string | boolean | null | { readonly error: string };

/** What a `CellValue` stands for. */
export type CellType = "empty" | "number" | "percentage" | "currency" | "date" | "time" | "boolean" | "text" | "error";

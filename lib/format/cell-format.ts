import { ValueType } from "../model/cell-table.js";
import type { NumberFormat } from "../model/number-format.js";
import type { Scalar } from "../model/value.js";
import type { Locale } from "./locale.js";
import { durationFormat, standardFormat } from "./standard-formats.js";

/** The format that a cell is shown in: its style's or, under General, the standard one for its stored type. */
export function cellFormat(styled: NumberFormat, type: ValueType, stored: Scalar, locale: Locale): NumberFormat {
  if (styled.category !== "general" || typeof stored !== "number") return styled;
  switch (type) {
    case ValueType.Percentage:
      return standardFormat("percent", locale);
    case ValueType.Currency:
      return standardFormat("currency", locale);
    case ValueType.Boolean:
      return standardFormat("boolean", locale);
    case ValueType.Date:
      return standardFormat(Number.isInteger(stored) ? "date" : "datetime", locale);
    case ValueType.Time:
      return stored < 0 || stored >= 1 ? durationFormat(locale) : standardFormat("time", locale);
    default:
      return styled;
  }
}

/** The type that a number is stored with when it is shown in a format. */
export function typeOfNumber({ category }: NumberFormat): ValueType {
  switch (category) {
    case "percent":
      return ValueType.Percentage;
    case "currency":
      return ValueType.Currency;
    case "boolean":
      return ValueType.Boolean;
    case "date":
    case "datetime":
      return ValueType.Date;
    case "time":
      return ValueType.Time;
    default:
      return ValueType.Float;
  }
}

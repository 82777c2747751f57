import { durationFormat, standardFormat } from "../../format/standard-formats.js";
import { type FormatCategory, GENERAL, type NumberFormat } from "../../model/number-format.js";
import type { Context } from "../context.js";
import { Area } from "../values/area.js";
import type { Operand } from "../values/operand.js";
import { Operation } from "../values/operators.js";
import type { Code, FormatSource } from "./code.js";

/** Gives the format of a result from those of the operands that were evaluated for it. */
export type FormatRule = (operands: FormatSource[], result: Operand, context: Context) => FormatSource;

/** Makes code leave its result's format on the frame, in place of its operands'. */
export function withFormat(code: Code, rule: FormatRule): Code {
  return (frame) => {
    const base = frame.formats.length;
    const result = code(frame);
    const operands = frame.formats.splice(base);
    const { shownAs } = frame;
    frame.shownAs = undefined;
    frame.formats.push(
      result instanceof Area
        ? result
        : shownAs
          ? inheritedFormat([shownAs], result, frame)
          : rule(operands, result, frame),
    );
    return result;
  };
}

export function resolveFormat(source: FormatSource, context: Context): NumberFormat {
  if (!(source instanceof Area)) return source ?? GENERAL;
  const format = context.formatAt(source.sheet, source.top, source.left);
  return format.category === "text" ? GENERAL : format;
}

export const noFormat: FormatRule = () => undefined;

export const lastFormat: FormatRule = (operands) => operands.at(-1);

export function fixedFormat(category: FormatCategory): FormatRule {
  return (_operands, _result, context) => standardFormat(category, context.locale);
}

function unlessBoolean(format: NumberFormat): NumberFormat {
  return format.category === "boolean" ? GENERAL : format;
}

export const negatedFormat: FormatRule = ([operand], _result, context) =>
  unlessBoolean(resolveFormat(operand, context));

export const inheritedFormat: FormatRule = ([first], _result, context) =>
  first instanceof Area ? unlessBoolean(resolveFormat(first, context)) : GENERAL;

function isTemporal({ category }: NumberFormat): boolean {
  return category === "date" || category === "time" || category === "datetime";
}

function formatOfSum(a: NumberFormat, b: NumberFormat, context: Context): NumberFormat {
  if (isTemporal(a) && isTemporal(b)) {
    if (a.category === "time" && b.category === "time") return durationFormat(context.locale);
    return a.category === "time" || b.category === "time" ? standardFormat("datetime", context.locale) : GENERAL;
  }
  const dominant = [a, b].find(isTemporal) ?? [a, b].find(({ category }) => category === "percent");
  return dominant ? standardFormat(dominant.category, context.locale) : GENERAL;
}

function formatOfOperation(operation: Operation, a: NumberFormat, b: NumberFormat, context: Context): NumberFormat {
  if (operation > Operation.Join) return standardFormat("boolean", context.locale);
  if (operation > Operation.Divide) return GENERAL;
  if (operation === Operation.Divide && b.category === "currency") return GENERAL;
  const money = [a, b].find(({ category }) => category === "currency");
  return money ?? (operation <= Operation.Subtract ? formatOfSum(a, b, context) : GENERAL);
}

/** For operators applied from left to right: a date plus days is a date, and a price times units is money. */
export function chainFormat(operations: readonly Operation[]): FormatRule {
  return (operands, _result, context) =>
    operations.reduce(
      (format, operation, index) =>
        formatOfOperation(operation, format, resolveFormat(operands[index + 1], context), context),
      resolveFormat(operands[0], context),
    );
}

/** Typed numbers, with a sign, grouping, an exponent, a fraction, a percent sign or a currency. */

import type { FormatCategory } from "../../model/number-format.js";
import type { Locale } from "../locale.js";

export interface TypedNumber {
  readonly value: number;
  readonly category: FormatCategory;
}

interface Patterns {
  readonly decimal: RegExp;
  readonly currency: RegExp;
}

const FRACTION = /^(\d+) +(\d+) *\/ *(\d+)$/;
const patterns = new Map<Locale, Patterns>();

export function escapeForPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function patternsFor(locale: Locale): Patterns {
  let known = patterns.get(locale);
  if (known) return known;
  const group = locale.group.trim() === "" ? "[ \u00a0\u202f]" : escapeForPattern(locale.group);
  const integer = `\\d+(?:(?:${group}\\d{${locale.higherGroupSize},3})*${group}\\d{3})?`;
  known = {
    decimal: new RegExp(`^(${integer})?(?:${escapeForPattern(locale.decimal)}(\\d*))?(?: *E *([-+]?) *(\\d+))?$`, "i"),
    currency: new RegExp([locale.currency.code, locale.currency.symbol].map(escapeForPattern).join("|"), "i"),
  };
  patterns.set(locale, known);
  return known;
}

function readUnsigned(text: string, locale: Locale): TypedNumber | undefined {
  const decimal = patternsFor(locale).decimal.exec(text);
  if (decimal) {
    const [, integer = "", decimals = "", sign = "", exponent] = decimal;
    const value = Number(`${integer.replace(/\D/g, "")}.${decimals}e${sign}${exponent ?? 0}`);
    return Number.isFinite(value) ? { value, category: exponent === undefined ? "number" : "scientific" } : undefined;
  }
  const fraction = FRACTION.exec(text);
  const value = fraction ? Number(fraction[1]) + Number(fraction[2]) / Number(fraction[3]) : NaN;
  return Number.isFinite(value) ? { value, category: "fraction" } : undefined;
}

export function readAmount(text: string, locale: Locale): TypedNumber | undefined {
  const symbol = patternsFor(locale).currency.exec(text);
  const [before, after] = symbol
    ? [text.slice(0, symbol.index), text.slice(symbol.index + symbol[0].length)]
    : [text, ""];
  if (/\d/.test(before) && /\d/.test(after)) return undefined;
  let body = (before + after).trim();
  const isPercent = !symbol && body.endsWith("%");
  if (isPercent) body = body.slice(0, -1).trimEnd();
  const signed = /^\((.*)\)$/.exec(body) ?? /^[-+](.*)$/.exec(body) ?? /^(.*)[-+]$/.exec(body);
  const isNegative = signed !== null && body[0] !== "+" && !body.endsWith("+");
  const unsigned = readUnsigned(signed ? signed[1].trim() : body, locale);
  if (!unsigned || ((symbol || isPercent) && unsigned.category !== "number")) return undefined;
  const size = isPercent ? unsigned.value / 100 : unsigned.value;
  return {
    value: isNegative ? 0 - size : size,
    category: symbol ? "currency" : isPercent ? "percent" : unsigned.category,
  };
}

import type { Locale } from "../../format/locale.js";
import { doubtful } from "../wording.js";
import { isCurrencyMark } from "./currency.js";
import { type DecimalMark, type Digits, readDigits } from "./digits.js";

/** A typed number, in its parts. */
export interface Amount {
  readonly digits: string;
  readonly exponent: number;
  /** `%`, a currency's symbol or code, or nothing. */
  readonly unit: string;
  /** What stands round the digits apart from the unit: a sign, or an accountant's brackets. */
  readonly sign: string;
}

const DIGITS = /([.,]?\d(?:[\d.,'’ \u00a0\u202f\u2009]*\d)?)(?:[eE]([-+]?\d+))?/;
const SIGNS = /[-+−–()]/g;
const SIGN_PLACES = /^(?:[-+]?#|#-|\(#\))$/;
const LONGEST_AMOUNT = 400;
const KEPT_DIGITS = 15;

/** Undefined unless the text is an amount under one decimal mark or the other. */
export function splitAmount(text: string, locale: Locale | undefined): Amount | undefined {
  const match = text.length > LONGEST_AMOUNT ? null : DIGITS.exec(text);
  if (!match || !(readDigits(match[1], ".") ?? readDigits(match[1], ","))) return undefined;
  const sides = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
  const [before, after] = sides.map((side) => side.replace(SIGNS, "").trim());
  const sign = sides.map((side) => side.match(SIGNS)?.join("").replace(/[−–]/g, "-") ?? "").join("#");
  const unit = before || after;
  if ((before && after) || !SIGN_PLACES.test(sign)) return undefined;
  if (unit !== "" && after !== "%" && !isCurrencyMark(unit, locale)) return undefined;
  return { digits: match[1], exponent: Number(match[2] ?? 0), unit, sign: sign.replace("#", "") || "+" };
}

function withoutLocale(text: string, point: Digits | undefined, comma: Digits | undefined): Digits {
  if (point && !(comma && point.groupMark === ",")) return point;
  const readings = [point, comma].flatMap((reading) => reading?.plain ?? []).join(" or ");
  const problem = point ? `could be ${readings}` : "depends on the language";
  const remedy = `write ${point ? "one of those" : readings}, name the language with --locale (en, de, fr...)`;
  throw doubtful(text, problem, remedy);
}

function inLocale(text: string, locale: Locale, point: Digits | undefined, comma: Digits | undefined): Digits {
  const [own, other] = locale.decimal === "," ? [comma, point] : [point, comma];
  // A point cannot be misread where it has no other use.
  const takesPoint = locale.group !== "." && point?.groupMark !== ",";
  const reading = takesPoint ? (point ?? own) : own;
  if (reading) return reading;
  throw doubtful(text, `is not a number in ${locale.tag}`, `write ${other?.plain.replace(".", locale.decimal)}`);
}

/** The one decimal mark under which an amount makes sense, if there is just one. */
export function evidentMark({ digits }: Amount): DecimalMark | undefined {
  const [point, comma] = [readDigits(digits, "."), readDigits(digits, ",")];
  return point && comma ? undefined : point ? "." : ",";
}

/** Throws `OdscalcError` where the value would be a guess, or would lose part of what was typed. */
export function valueOfAmount(text: string, amount: Amount, locale: Locale | undefined): number {
  const { digits, exponent, unit, sign } = amount;
  const [point, comma] = [readDigits(digits, "."), readDigits(digits, ",")];
  const { plain } = locale ? inLocale(text, locale, point, comma) : withoutLocale(text, point, comma);
  const magnitude = Number(`${plain}e${unit === "%" ? exponent - 2 : exponent}`);
  if (!Number.isFinite(magnitude)) throw doubtful(text, "is too large a number", "write one below 1e308");
  const isBareInteger = unit === "" && /^\d+$/.test(plain);
  if (isBareInteger && /^0\d/.test(plain)) throw doubtful(text, "would lose its leading zeros", `write ${magnitude}`);
  if (isBareInteger && plain.replace(/0+$/, "").length > KEPT_DIGITS)
    throw doubtful(text, `has more digits than the ${KEPT_DIGITS} that a file keeps`, "round it");
  if (isBareInteger && /[)-]$/.test(text)) throw doubtful(text, "may be a negative number", `write -${magnitude}`);
  return sign === "+" ? magnitude : 0 - magnitude;
}

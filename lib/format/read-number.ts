/** Calc's recognition of typed text as a number. */

import type { FormatContext } from "./locale.js";
import { readAmount, type TypedNumber } from "./typed/amount.js";
import { readDate } from "./typed/date.js";
import { readTrailingTime } from "./typed/time.js";

/** Calc takes anything longer for text. */
const LONGEST_NUMBER = 308;
const WHOLE_NUMBER = /^-?\d{1,15}$/;

function readDateOrTime(text: string, context: FormatContext): TypedNumber | undefined {
  const date = readDate(text, context);
  if (date !== undefined) return { value: date, category: "date" };
  const time = readTrailingTime(text, context.locale);
  if (!time) return undefined;
  const sign = time.before.trimEnd();
  if (sign === "" || sign === "+" || sign === "-") {
    return { value: sign === "-" ? 0 - time.days : time.days, category: "time" };
  }
  const isJoined = /^-?\d+-\d+-\d+T$/i.test(time.before);
  const day = isJoined || sign !== time.before ? readDate(isJoined ? sign.slice(0, -1) : sign, context) : undefined;
  return day === undefined ? undefined : { value: day + time.days, category: "datetime" };
}

/** As VALUE, DATEVALUE, TIMEVALUE and criteria read text, in the document's locale. */
export function readTypedNumber(text: string, context: FormatContext): TypedNumber | undefined {
  if (WHOLE_NUMBER.test(text)) return { value: Number(text) + 0, category: "number" };
  if (text.length > LONGEST_NUMBER) return undefined;
  const { locale } = context;
  const trimmed = text.trim();
  if (/\d/.test(trimmed)) return readAmount(trimmed, locale) ?? readDateOrTime(trimmed, context);
  const word = trimmed.toUpperCase();
  if (word !== locale.trueWord && word !== locale.falseWord) return undefined;
  return { value: word === locale.trueWord ? 1 : 0, category: "boolean" };
}

/** The conversion in `="3"+4`. By default, Calc accepts there whatever could be typed into a cell. */
export function textToNumber(text: string, context: FormatContext): number | undefined {
  return readTypedNumber(text, context)?.value;
}

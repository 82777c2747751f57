/** Unsigned numbers, written with either decimal mark. */

export type DecimalMark = "." | ",";

const GROUP_MARKS = { ".": ",'’ \u00a0\u202f\u2009", ",": ".'’ \u00a0\u202f\u2009" };
/** Groups have three digits, or in India two above the thousands. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

export interface Digits {
  /** As JavaScript writes it. */
  readonly plain: string;
  readonly groupMark: string | undefined;
}

/** Undefined unless the text is a number under that decimal mark. */
export function readDigits(text: string, decimal: DecimalMark): Digits | undefined {
  const [whole, fraction = "", ...more] = text.split(decimal);
  if (more.length > 0 || !/^\d*$/.test(fraction)) return undefined;
  const groupMark = GROUPED.exec(whole)?.[1];
  const isValid = groupMark === undefined ? /^\d*$/.test(whole) : GROUP_MARKS[decimal].includes(groupMark);
  if (!isValid || whole + fraction === "") return undefined;
  return { plain: (whole.replace(/\D/g, "") || "0") + (fraction && `.${fraction}`), groupMark };
}

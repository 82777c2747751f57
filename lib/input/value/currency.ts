import type { Locale } from "../../format/locale.js";

/** The commonest currencies by their codes, each with the symbols that people write for it. */
const SYMBOLS: Readonly<Record<string, readonly string[]>> = {
  USD: ["$"],
  CAD: ["$"],
  AUD: ["$"],
  EUR: ["€"],
  GBP: ["£"],
  JPY: ["¥", "￥"],
  CNY: ["¥", "￥"],
  CHF: [],
  INR: ["₹"],
  PLN: ["zł"],
  RUB: ["₽", "руб.", "руб"],
};

export function isCurrencyMark(mark: string, locale: Locale | undefined): boolean {
  if (/^\p{Sc}$/u.test(mark) || mark === locale?.currency.symbol || mark === locale?.currency.code) return true;
  return Object.entries(SYMBOLS).some(([code, symbols]) => mark === code || symbols.includes(mark));
}

/** Whether a symbol or code stands for a currency. Undefined where the currency's symbols are not known. */
export function standsFor(mark: string, code: string): boolean | undefined {
  return mark === code || (Object.hasOwn(SYMBOLS, code) ? SYMBOLS[code].includes(mark) : undefined);
}

import { expect } from "chai";
import { describeFunction } from "../../lib/index.js";
import { localNames } from "../../lib/input/formula/local-names.js";
import { LANGUAGES } from "../../lib/input/formula/local-names-table.js";
import { table } from "../support/documents.js";
import { names, refusalOf, workbookOf } from "./workbooks.js";

const SHEETS =
  table("First", [["Price"], [2], [3]]) +
  table("Q1 2024", [[5], names({ Own: "$'Q1 2024'.$A$1" })]) +
  names({ Rate: "$First.$A$2", TAX2024: "$First.$A$3" });

/** What is typed, what Calc stores for it, and its result. */
const FORMULAS: [typed: string, stored: string, result: unknown, locale?: string][] = [
  ["=sum(a2:a3, 1)", "SUM([.A2:.A3]; 1)", 6],
  ["=SUM(first!A2;'q1 2024'.A1", "SUM([$First.A2];['Q1 2024'.A1])", 7],
  ["=‘Q1 2024’!A1\u00a0−\u00a01", "[$'Q1 2024'.A1] - 1", 4],
  ['=“a”&"“b”"', '"a"&"“b”"', "a“b”"],
  ["=IF(true,1,2)", "IF(TRUE();1;2)", 1],
  ["=SUM({true,FALSE()}*2)", "SUM({TRUE;FALSE}*2)", 2],
  ["=GCD_EXCEL2003(4,6)", "GCD(4;6)", 2],
  ["=SUM({1,2;3,4})", "SUM({1;2|3;4})", 10],
  ["=rate*tax2024+own", "Rate*TAX2024+$'Q1 2024'.Own", 11],
  ["=SUM(Price)", "SUM('Price')", 5],
  ["=LET(rate,Rate+1,RATE*2)", "COM.MICROSOFT.LET(_xlpm.rate;Rate+1;_xlpm.rate*2)", 6],
  ['=_xlfn.CONCAT("a",1)', 'COM.MICROSOFT.CONCAT("a";1)', "a1"],
  ["=ISEVEN_ADD(2)", "COM.SUN.STAR.SHEET.ADDIN.ANALYSIS.GETISEVEN(2)", 1],
  ["=somme(1,5;2)", "SUM(1.5;2)", 3.5, "fr"],
  ["=SUM({1,5.2;3.4})", "SUM({1.5;2|3;4})", 10.5, "fr"],
  ["=TRIM({-100;121};0;0)", "MIRR({-100|121};0;0)", 0.21, "fr"],
  ["=JEŻELI(fałsz;1;2)", "IF(FALSE();1;2)", 2, "pl"],
  ["=JEZELI(PRAWDA();1;2)", "IF(TRUE();1;2)", 1, "pl"],
  ["=СУММ(0,5;счет(A2:A3))", "SUM(0.5;COUNT([.A2:.A3]))", 2.5, "ru"],
  ["=XVERGLEICH(3;A2:A3)&„x“", 'COM.MICROSOFT.XMATCH(3;[.A2:.A3])&"x"', "2x", "de-AT"],
];

const MISTAKES: [typed: string, message: string, locale?: string][] = [
  ["=1+*2", "column 4: an operand is missing"],
  [' "😀"+*2', "column 6: an operand is missing"],
  ['="a', "column 2: this quote is never closed"],
  ["=1+SUMM(1)", "column 4: there is no function SUMM; did you mean SUM?"],
  ["=SOMM(1)", "did you mean SOMME?", "fr"],
  ["=SOMME(1)", "write SUM, or name the language with --locale fr"],
  ["=Rte*2", "there is no name Rte; did you mean Rate?"],
  ["=LET(width;2;widht)", "did you mean width?"],
  ["=LET(side;2;side)+side", "column 19: there is no name side"],
  ["=Frist.A1", "there is no sheet Frist; did you mean First?"],
  ["=Frist!Rate", "there is no sheet Frist"],
  ["='hello'", "double quotes"],
  ["=TODAY", "write TODAY()"],
  ["=SUM(1,5;2)", "column 7: this comma could be a decimal mark"],
  ["=1,5*2", "write 1.5, or name the language"],
  ["=SUMME(1.5;2)", "in de-DE, write 1,5", "de"],
];

describe("a typed formula", () => {
  for (const [typed, stored, result, locale] of FORMULAS) {
    it(`${typed} ${locale ?? ""}`, async () => {
      const book = await workbookOf(SHEETS, { locale });
      book.set("C9", typed);
      expect(book.get("C9")).to.equal(result);
      const saved = Buffer.from(await book.toBytes()).toString();
      expect(saved.replaceAll("&quot;", '"').replaceAll("&amp;", "&")).to.contain(`"of:=${stored}"`);
    });
  }

  for (const [typed, message, locale] of MISTAKES) {
    it(`${typed} ${locale ?? ""} is refused`, async () => {
      const book = await workbookOf(SHEETS, { locale });
      expect(await refusalOf(() => book.evaluate(typed))).to.contain(message);
    });
  }

  it("keeps an add-in's twin apart from its sibling", async () => {
    const book = await workbookOf(SHEETS);
    expect([book.evaluate("ISEVEN(2)"), book.evaluate("ISEVEN_ADD(2)")]).to.deep.equal([true, 1]);
  });

  it("may call a user's function", async () => {
    const book = await workbookOf(SHEETS, { functions: { double: (x: number) => x * 2 } });
    expect(book.evaluate("Double(Rate)")).to.equal(4);
  });

  it("has a function behind every local name", () => {
    const english = new Set(LANGUAGES.flatMap((language) => [...localNames(language).values()]));
    for (const name of english) expect(describeFunction(name).name).to.equal(name);
  });
});

import { expect } from "chai";
import fc from "fast-check";
import { print } from "../../lib/formula/print.js";
import { STORED, type Syntax, TYPED } from "../../lib/formula/syntax.js";
import { tokenize } from "../../lib/formula/tokenize.js";
import { columnName, quoteSheet } from "../../lib/model/address.js";
import { treeOf } from "./trees.js";

const dollar = fc.constantFrom("", "$");
const column = fc.tuple(dollar, fc.nat(16_383)).map(([mark, index]) => mark + columnName(index));
const row = fc.tuple(dollar, fc.nat(1_048_575)).map(([mark, index]) => mark + (index + 1));
const cell = fc.tuple(column, row).map((parts) => parts.join(""));
const sheetName = fc.constantFrom("Data", "Q1", "2024", "Q1 2024", "It's", "a.b", "Übersicht", "[x]", "a!b", "1st");
const sheet = fc.oneof(
  fc.constant(""),
  fc.tuple(dollar, sheetName).map(([mark, name]) => mark + quoteSheet(name)),
);
const reference = fc.oneof(
  fc.tuple(sheet, cell).map(([on, at]) => `[${on}.${at}]`),
  fc.tuple(sheet, cell, sheet, cell).map(([first, from, last, to]) => `[${first}.${from}:${first && last}.${to}]`),
  ...[column, row].map((line) => fc.tuple(sheet, line, line).map(([on, from, to]) => `[${on}.${from}:.${to}]`)),
);
const constant = fc.oneof(
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }).map((value) => String(value).toUpperCase()),
  fc
    .string({ unit: fc.constantFrom(..."a\"';,|{}[] é"), maxLength: 5 })
    .map((text) => `"${text.replaceAll('"', '""')}"`),
  fc.constantFrom("#N/A", "#DIV/0!", "#ERR502!"),
);
const array = fc
  .integer({ min: 1, max: 3 })
  .chain((width) =>
    fc.array(fc.array(constant, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }),
  )
  .map((rows) => `{${rows.map((values) => values.join(";")).join("|")}}`);
const { formula } = fc.letrec<{ formula: string }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5 },
    fc.oneof(constant, reference, array, fc.constantFrom("Rate", "net.total", "税率")),
    fc
      .tuple(tie("formula"), fc.constantFrom(..."+-*/^&=<", "<>", " >= "), tie("formula"))
      .map((parts) => parts.join("")),
    fc.tuple(reference, fc.constantFrom("~", " ! "), reference).map((parts) => parts.join("")),
    tie("formula").chain((inner) => fc.constantFrom(`-${inner}`, `(${inner})`, `(${inner})%`)),
    fc
      .tuple(
        fc.constantFrom("SUM", "LOG10", "T.DIST.2T"),
        fc.array(fc.oneof(tie("formula"), fc.constant("")), { maxLength: 3 }),
      )
      .map(([name, args]) => `${name}(${args.join(";")})`),
  ),
}));

const respell = (text: string, from: Syntax, style: "stored" | "typed") =>
  print(tokenize(text, from), { style, functionName: (name) => name });

describe("print", () => {
  it("spells a stored formula as it was", () => {
    fc.assert(
      fc.property(formula, (text) => respell(text, STORED, "stored") === text),
      { seed: 1, numRuns: 500 },
    );
  });

  it("gives a typed formula that parses to the same tree", () => {
    const property = fc.property(formula, (text) => {
      expect(treeOf(respell(text, STORED, "typed"), TYPED)).to.equal(treeOf(text));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

import { expect } from "chai";
import type { Calculator } from "../../lib/engine/calculator.js";
import type { Example } from "../../lib/engine/index.js";
import { toSingle, toValue } from "../../lib/engine/values/coerce.js";
import { Matrix } from "../../lib/engine/values/matrix.js";
import { isError, type Scalar } from "../../lib/model/value.js";
import { calculatorFor, type Setup, typedFormula } from "./sheets.js";

/** Formulas under test stand in Z1. */
const COLUMN = 25;

export function spelled(value: Scalar) {
  return isError(value) ? value.text : value;
}

/** One value, errors as their text. `{=…}` is an array formula, and gives rows. */
export function calculate(typed: string, setup: Setup | Calculator = {}, asArray = typed.startsWith("{")) {
  const calculator = "programs" in setup ? setup : calculatorFor(setup);
  const formula = typedFormula(typed.replace(/^\{(=.*)\}$/s, "$1"), 0, 0, COLUMN);
  const array = asArray ? { rows: 1, columns: 1 } : undefined;
  const { operand, frame } = calculator.evaluateFormula({ ...formula, array });
  if (!asArray) return spelled(toSingle(operand, frame) ?? 0);
  const value = toValue(operand, true, frame);
  const matrix = value instanceof Matrix ? value : Matrix.ofOne(value);
  return Array.from({ length: matrix.rows }, (_, row) =>
    Array.from({ length: matrix.columns }, (_, column) => spelled(matrix.at(row, column))),
  );
}

function expectSame(actual, expected, tolerance: number) {
  if (Array.isArray(expected)) {
    expect(actual).to.have.lengthOf(expected.length);
    expected.forEach((each, index) => expectSame(actual[index], each, tolerance));
  } else if (typeof expected === "number" && typeof actual === "number") {
    expect(actual).to.be.closeTo(expected, tolerance * Math.abs(expected));
  } else {
    expect(actual).to.equal(typeof expected === "boolean" ? Number(expected) : expected);
  }
}

/** One test a row. Numbers agree within a relative tolerance; expecting rows makes it an array formula. */
export function itComputes(
  table: readonly Example[],
  { tolerance = 1e-13, ...setup }: Setup & { tolerance?: number } = {},
) {
  for (const [formula, expected] of table) {
    it(`${formula} is ${JSON.stringify(expected)}`, () => {
      const actual = calculate(formula, setup, Array.isArray(expected) || formula.startsWith("{"));
      expectSame(Array.isArray(actual) && !Array.isArray(expected) ? actual[0][0] : actual, expected, tolerance);
    });
  }
}

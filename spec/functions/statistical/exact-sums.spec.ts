import { expect } from "chai";
import fc from "fast-check";
import { BinnedSum } from "../../../lib/numeric/binned-sum.js";
import { itComputes } from "../../support/formulas.js";

const COUNT = 150;
const n = BigInt(COUNT);

const sum = (terms: bigint[]) => terms.reduce((total, term) => total + term);
const ratio = (a: bigint, b: bigint) => Number((a << 400n) / b) / 2 ** 400;

/** n times each deviation from the mean. */
const centred = (numbers: bigint[]) => numbers.map((value) => n * value - sum(numbers));

for (const offset of [0n, 10n ** 9n, 10n ** 15n]) {
  describe(`statistics of long lines near ${offset}, against whole-number arithmetic`, () => {
    const x = Array.from({ length: COUNT }, (_, at) => offset + BigInt((at * at) % 101));
    const y = x.map((value, at) => 3n * value + BigInt(at % 5) ** 3n);
    const [dx, dy] = [x, y].map(centred);
    const dot = (a: bigint[], b: bigint[]) => sum(a.map((value, at) => value * b[at]));
    const [xx, yy, xy] = [dot(dx, dx), dot(dy, dy), dot(dx, dy)];
    const [cubes, fourths] = [3n, 4n].map((power) => sum(dy.map((value) => value ** power)));
    const kurtosis = ratio(
      (n - 1n) * (n * (n + 1n) * fourths - 3n * (n - 1n) * yy * yy),
      (n - 2n) * (n - 3n) * yy * yy,
    );
    const lines = `A1:A${COUNT};B1:B${COUNT}`;
    itComputes(
      [
        [`=SLOPE(${lines})`, ratio(xy, xx)],
        [`=RSQ(${lines})`, ratio(xy * xy, xx * yy)],
        [`=FORECAST(${offset};${lines})`, ratio(sum(y) * xx + (n * offset - sum(x)) * xy, n * xx)],
        [`=STEYX(${lines})`, Math.sqrt(ratio(xx * yy - xy * xy, xx * n * n * (n - 2n)))],
        [`=SKEWP(A1:A${COUNT})`, Math.sign(Number(cubes)) * Math.sqrt(ratio(n * cubes * cubes, yy ** 3n))],
        [`=KURT(A1:A${COUNT})`, kurtosis],
        [`=VARPA(A1:A${COUNT})`, ratio(yy, n ** 3n)],
        ...(offset < 10n ** 15n ? [[`=COVAR(${lines})`, ratio(xy, n ** 3n)] as [string, number]] : []),
      ],
      { cells: x.map((value, at) => [Number(y[at]), Number(value)]), tolerance: 1e-14 },
    );
  });
}

describe("long lines that take care", () => {
  const cells = Array.from({ length: 120 }, (_, at) => [
    at / 10,
    at * 0.3,
    at % 2 ? 0.3 : 0.1 + 0.2,
    at % 4 ? 0 : 1e100,
    at % 2 ? 2 : 8,
    at === 50 ? "=1/0" : at === 70 ? "=NA()" : "text",
  ]);
  itComputes(
    [
      ["=STEYX(B1:B120;A1:A120)", 0],
      ["=SLOPE(A1:A120;C1:C120)", "#DIV/0!"],
      ["=COVAR(A1:A120;C1:C120)", 0],
      ["=KURT(C1:C120)", "#DIV/0!"],
      ["=SKEWP(D1:D120)", 2 / Math.sqrt(3)],
      ["=CORREL(D1:D120;D1:D120)", 1],
      ["=CORREL(A1:A120;F1:F120)", "#DIV/0!"],
      ["=CORREL(A1:A120;G1:G120)", "#VALUE!"],
      ["=CORREL(A1:A120;B1:B119)", "Err:502"],
      ["=GEOMEAN(E1:E120)", 4],
      ["=GEOMEAN(D1:D120)", 0],
      ["=HARMEAN(E1:E120)", 3.2],
      ["=HARMEAN(D1:D120)", "Err:502"],
      ["=MODE(E1:E120)", 2],
      ["=MODE(A1:A120)", "#VALUE!"],
      ["=VARPA(F1:F50)", 0],
      ["=AND(F1:F50)", "#VALUE!"],
      ["=AND(A1:A120)", false],
      ["=XOR(A1:A120)", true],
    ],
    { cells },
  );
});

describe("a binned sum", () => {
  it("is the nearest double to the sum, whatever the sizes of the terms", () => {
    const terms = fc.array(fc.double({ min: -1e220, max: 1e220, noNaN: true }));
    fc.assert(
      fc.property(terms, fc.array(fc.integer()), (passing, staying) => {
        const binned = new BinnedSum();
        for (const term of [...passing, ...staying, ...passing.map((value) => -value)]) binned.add(term);
        expect(binned.collected.exactTotal).to.equal(Number(staying.reduce((total, term) => total + BigInt(term), 0n)));
      }),
    );
  });
});

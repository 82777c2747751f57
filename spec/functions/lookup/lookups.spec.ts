import { expect } from "chai";
import { calculate, itComputes } from "../../support/formulas.js";
import { calculatorFor } from "../../support/sheets.js";

describe("the classic lookups", () => {
  describe("on a sorted table of numbers and texts", () => {
    const keys = [3, 5, "cat", "mat", "matter"];
    const results = ["A", "B", "C", "D", "E"];
    const cases = [
      [3, 0, "A"],
      [4, 0, "#N/A"],
      ['"CAT"', 0, "C"],
      ['"c.t"', 0, "C"],
      ['".at"', 0, "C"],
      ['"at"', 0, "#N/A"],
      [3, 1, "A"],
      [4, 1, "A"],
      [1, 1, "#N/A"],
      [7, 1, "B"],
      ['"mate"', 1, "D"],
      ['"c.t"', 1, "C"],
      ['".at"', 1, "D"],
    ] as const;
    const settings = { patterns: "regex" } as const;
    itComputes(
      cases.map(([sought, sorted, result]) => [`=VLOOKUP(${sought};A1:B5;2;${sorted})`, result]),
      { cells: keys.map((key, at) => [key, results[at]]), settings },
    );
    itComputes(
      cases.map(([sought, sorted, result]) => [`=HLOOKUP(${sought};A1:E2;2;${sorted})`, result]),
      { cells: [keys, results], settings },
    );
    itComputes(
      cases.filter(([, sorted]) => sorted).map(([sought, , result]) => [`=LOOKUP(${sought};A1:E1;A2:E2)`, result]),
      { cells: [keys, results], settings },
    );
  });

  describe("on unsorted, mixed and gappy data, as in Calc 25.2", () => {
    itComputes(
      [
        ["=MATCH(0;A1:A7)", "#N/A"],
        ["=MATCH(3;A1:A7)", "#N/A"],
        ["=MATCH(6;A1:A7)", 2],
        ["=MATCH(99;A1:A7)", 7],
        ["=MATCH(0;B1:B7)", "#N/A"],
        ["=MATCH(3;B1:B7)", 5],
        ["=MATCH(6;B1:B7)", 7],
        ["=MATCH(99;B1:B7)", 7],
        ["=MATCH(0;D1:D7)", "#N/A"],
        ["=MATCH(3;D1:D7)", "#N/A"],
        ["=MATCH(6;D1:D7)", "#N/A"],
        ["=MATCH(99;D1:D7)", 5],
        ["=MATCH(10;D1:D7;-1)", "#N/A"],
        ["=MATCH(7;D1:D7;-1)", 3],
        ["=MATCH(5;D1:D7;-1)", 3],
        ["=MATCH(0;D1:D7;-1)", "#N/A"],
        ['=MATCH("a";C1:C7)', "#N/A"],
        ['=MATCH("bee";C1:C7)', 4],
        ['=MATCH("cat";C1:C7)', 4],
        ['=MATCH("zzz";C1:C7)', 6],
        ['=MATCH("b*";C1:C7)', 4],
        ['=MATCH("a";A1:A7)', "#N/A"],
        ["=MATCH(1E307;B:B)", 7],
        ["=MATCH(4;A4:E4)", 5],
        ['=MATCH("12";E1:E7;0)', 1],
        ["=MATCH(12;E2:E7;0)", "#N/A"],
        ['=MATCH("1.5";E1:E7;0)', 4],
        ["=MATCH(E7;E1:E7;0)", 3],
        ['=MATCH("#DIV/0!";E1:E7;0)', 5],
        ["=MATCH(0.1+0.2;E1:E7;0)", 6],
        ['=MATCH("BEE";C1:C7;0)', 3],
        ['=MATCH("?o*";C2:C7;0)', 5],
        ["=MATCH(1;A1:B2;0)", "Err:504"],
        ["=MATCH(1;A1:A7;2)", "Err:504"],
        ["=MATCH(2.5;{1,2,3};0.5)", "#N/A"],
        ["=MATCH(2;{1,2,2,3})", 3],
        ["=MATCH(2.5;{4,3,2,1};-1)", 2],
        ["=VLOOKUP(5;A1:B7;3;0)", "Err:502"],
        ["=VLOOKUP(5;A1:B7;0;0)", "Err:502"],
        ['=VLOOKUP(9;A1:B7;2;0)&"x"', "x"],
        ["=ISREF(VLOOKUP(5;A1:B7;2;0))", 0],
        ["=VLOOKUP(4;{1;3;9;2};1)", 3],
        ['=VLOOKUP("c";{"z";"a";"b";"d"};1)', "b"],
        ["=SUMPRODUCT(VLOOKUP({1;3};A1:B7;2;0))", 4],
        ["{=SUM(VLOOKUP({1;3};A1:B7;2;0))}", 4],
        ["=LOOKUP(2;1/(B1:B7=3);A1:A7)", 7],
        ["=LOOKUP(3;B1:B7;A1:A2)", 7],
        ["=LOOKUP(3;B1:B7;A1:B2)", "Err:504"],
        ['=LOOKUP(2;{1,"a";2,"b";3,"c"})', "b"],
        ["=XMATCH(4;A1:A7;1)", 1],
        ["=XMATCH(4;A1:A7;-1)", 4],
        ["=XMATCH(7;D1:D7;0;-1)", 3],
        ['=XMATCH("b.e";C1:C7;3)', 3],
        ['=XMATCH("b*";C1:C7)', "#N/A"],
        ['=XMATCH("b*";C1:C7;2;2)', "#VALUE!"],
        ["=XMATCH(1;A1:A7;4)", "Err:504"],
        ["=XMATCH(;C1:C7)", 5],
        ["=XMATCH(2;{0,1,1,3};-1)", 2],
        ['=XLOOKUP(4;A1:A7;B1:B7;"none")', "none"],
        ['=XLOOKUP(E5;A1:A7;B1:B7;"none")', "none"],
        ["=XLOOKUP(1;A1:A7;B1:B6)", "Err:504"],
        ["=SUM(XLOOKUP(3;A1:A7;A1:E7))", 7.5],
        ["=SUM(XLOOKUP(1;A1:A7;A1:A7):XLOOKUP(3;A1:A7;A1:A7))", 13],
      ],
      {
        cells: [
          [5, "title", "zone", 9, 12],
          [1, 1, "ant", 7, '="12"'],
          [9, null, "Bee", 7, '=""'],
          [3, 3, "bee", null, 1.5],
          [7, 3, null, 4, "=1/0"],
          [2, "x", "dog", "=NA()", 0.3],
          [8, 6, null, 1],
        ],
      },
    );
  });

  describe("with a binary search among equals", () => {
    itComputes(
      [
        ["=XMATCH(1;A1:A4;-1;2)", 2],
        ["=XMATCH(2;A1:A4;-1;2)", 3],
        ["=XMATCH(1;B1:B4;-1;-2)", 3],
        ["=XMATCH(2;B1:B4;-1;-2)", 2],
      ],
      {
        cells: [
          [0, 3],
          [1, 1],
          [1, 1],
          [3, 0],
        ],
      },
    );
  });

  describe("of nothing", () => {
    itComputes(
      [
        ["=MATCH(B1;A1:A2;0)", 1],
        ["=MATCH(C1;A1:A2;0)", 2],
      ],
      { cells: [['=""', null, "=B1"], [0]] },
    );
  });

  describe("where Calc 25.2 is wrong", () => {
    itComputes(
      [
        ["=MATCH(4;{1;2})", 2],
        ["=LOOKUP(2;A1:A2;{10,20})", 20],
        ["=XMATCH(1.5;A1:A3;1)", 2],
      ],
      { cells: [[1], [2]] },
    );
  });

  it("matches part of a cell when the file allows it, but XMATCH never does", () => {
    const setup = { cells: [["pineapple"], ["apple"]], settings: { wholeCell: false } };
    expect(calculate('=MATCH("apple";A1:A2;0)', setup)).to.equal(1);
    expect(calculate('=XMATCH("apple";A1:A2)', setup)).to.equal(2);
  });

  it("computes no cell past the match", () => {
    const calculator = calculatorFor({ cells: [["a"], ['=MATCH("a";A1:A2;0)']] });
    expect(calculate("=A2", calculator)).to.equal(1);
  });
});

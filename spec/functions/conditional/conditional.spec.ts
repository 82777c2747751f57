import { itComputes } from "../../support/formulas.js";

describe("the conditional totals", () => {
  describe("on every kind of cell, as in Calc 25.2", () => {
    // Each cell has its own bit beside it, so a sum says which cells matched.
    const tested = ["apple", "Apple", 12, '="12"', '=""', null, "=1/0", 0, "=A6", "Straße", 1.5];
    itComputes(
      [
        ['=SUMIF(A1:A12;"APPLE";B1:B12)', 3],
        ["=SUMIF(A1:A12;12;B1:B12)", 4],
        ['=SUMIF(A1:A12;"12";B1:B12)', 12],
        ['=SUMIF(A1:A12;"<>12";B1:B12)', 4083],
        ['=SUMIF(A1:A12;"12.0";B1:B12)', 4],
        ['=SUMIF(A1:A12;"";B1:B12)', 2096],
        ['=SUMIF(A1:A12;"=";B1:B12)', 2080],
        ['=SUMIF(A1:A12;"<>";B1:B12)', 2015],
        ["=SUMIF(A1:A12;A6;B1:B12)", 384],
        ['=SUMIF(A1:A12;"<>0";B1:B12)', 3711],
        ['=SUMIF(A1:A12;"*";B1:B12)', 2015],
        ['=SUMIF(A1:A12;"?*";B1:B12)', 1999],
        ['=SUMIF(A1:A12;"<>*";B1:B12)', 2080],
        ['=SUMIF(A1:A12;"1*";B1:B12)', 1036],
        ['=SUMIF(A1:A12;"#DIV/0!";B1:B12)', 64],
        ['=SUMIF(A1:A12;"<>apple";B1:B12)', 4092],
        ['=SUMIF(A1:A12;"<b";B1:B12)', 27],
        ['=SUMIF(A1:A12;">a";B1:B12)', 515],
        ['=SUMIF(A1:A12;">";B1:B12)', 523],
        ['=SUMIF(A1:A12;"<=";B1:B12)', 16],
        ['=SUMIF(A1:A12;"<5";B1:B12)', 1408],
        ['=SUMIF(A1:A12;">=12";B1:B12)', 4],
        ['=SUMIF(A1:A12;"STRASSE";B1:B12)', 0],
        ["=SUMIF(A1:A12;A7;B1:B12)", "#DIV/0!"],
        ['=SUMIF(A1:A12;"==12";B1:B12)', 0],
        ['=SUMIF(A1:A12;"~apple";B1:B12)', 3],
        ['=SUMIF(A1:A12;"apple";B2)', 6],
        ['=SUMIF(B1:B12;">1";A1:A12)', "#DIV/0!"],
        ['=SUMIF(B1:B3~B6:B7;">2")', 100],
        ["=SUMIF(A1:A2~A3:A4;12;B1:B4)", "Err:504"],
        ['=SUMIF({1,2,3};">1";{10,20,30})', 50],
        ['=AVERAGEIF(A1:A12;"x";B1:B12)', "#DIV/0!"],
        ['=COUNTIF(A:A;"")', 1048567],
        ['=COUNTIF(A:B;"<>apple")', 2097150],
        ['=COUNTIF(A1:B12;"<2")', 4],
        ["=COUNTIF(5;5)", "Err:504"],
        ['=COUNTIF({1,"a","A"};"a")', 1],
        ['=COUNTIF({1,"a","1"};"1")', 2],
        ['=COUNTIF({1,"a",-1};">0")', 2],
        ['=SUMPRODUCT(COUNTIF(B1:B12;{">100","<3"}))', 7],
        ['=COUNTIFS(A1:A12;"a*";B1:B12;">1")', 1],
        ["=COUNTIFS(A1:A2;1;A1:A2)", "Err:511"],
        ["=SUMIFS(B1:B3;A1:A4;1)", "Err:502"],
        ['=SUMIFS(B:B;B:B;">2";B:B;"<=16")', 28],
        ['=MAXIFS(B1:B12;A1:A12;"x")', 0],
        ["=MINIFS(B1:B12;A1:A12;0)", 128],
        ['=AVERAGEIFS(A1:A4;B1:B4;">0")', 12],
        ["=COUNTBLANK(A1:A12)", 3],
        ["=COUNTBLANK(A:B)", 2097131],
      ],
      { cells: [...tested, null].map((cell, row) => [cell, 2 ** row]) },
    );
  });

  describe("on worked examples", () => {
    itComputes(
      [
        ['=COUNTIF(A1:A7;">=20")', 1],
        ['=COUNTIF(A1:A7;"<"&20)', 3],
        ['=COUNTIF(A1:A7;">=P")', 3],
        ['=COUNTIF(A1:A7;"red")', 2],
        ['=SUMIF(B1:B9;"<0")', -20],
        ['=SUMIF(B1:B9;">=0")', 25],
        ['=SUMIF(C1:C9;"яблоки";B1:B9)', -5],
      ],
      {
        cells: [
          [3, 1, "яблоки"],
          [5, -2, "груши"],
          [7, 3, "Яблоки"],
          [25, -4, "яблоки"],
          ["red", 5, "груши"],
          ["Red", -6, "яблоки"],
          ["S", 7, "груши"],
          [null, -8, "яблоки"],
          [null, 9, "Яблоки"],
        ],
      },
    );
  });

  for (const [patterns, wholeCell, sums] of [
    ["regex", true, [1, 4, 0, 11]],
    ["regex", false, [3, 7, 27, 11]],
    ["wildcards", true, [1, 4, 11, 0]],
    ["wildcards", false, [3, 4, 27, 0]],
    ["literal", true, [1, 4, 8, 0]],
  ] as const) {
    describe(`with ${patterns}, ${wholeCell ? "whole cells" : "parts of cells"}`, () => {
      const cells = ["apple", "Apple pie", "a.p", "a*e", "grape"].map((text, row) => [text, 2 ** row]);
      itComputes(
        ["apple", "a.p", "a*e", "^a.*e"].map((criterion, at) => [`=SUMIF(A1:A5;"${criterion}";B1:B5)`, sums[at]]),
        { cells, settings: { patterns, wholeCell } },
      );
    });
  }

  describe("on a sheet with a cell in its far corner", () => {
    itComputes(
      [
        ["=COUNTIF(Far.A:XFD;7)", 2],
        ['=COUNTIF(Far.A:XFD;"")', 2 ** 34 - 2],
      ],
      {
        otherSheets: { Far: [[7]] },
        prepare: ({ sheets: [, far] }) => far.place(2 ** 20 - 1, 2 ** 14 - 1, far.cellAt(0, 0)),
      },
    );
  });

  describe("on a number that loses digits as a text", () => {
    itComputes([['=COUNTIF(A1:A2;"="&A1)', 1]], { cells: [[86.47 / 86400], [0.001]] });
  });

  describe("on empty results", () => {
    itComputes(
      [
        ['=COUNTIF(C1:C2;"")', 1],
        ["=COUNTIF(C1:C2;0)", 2],
      ],
      {
        cells: [
          [1, null, "=VLOOKUP(1;A1:B1;2;0)"],
          [null, null, "=B1"],
        ],
      },
    );
  });

  describe("where Calc 25.2 is wrong", () => {
    itComputes(
      [
        ['=COUNTIFS(A1:A3;"<>x")', 3],
        ['=COUNTIF({1,"b"};"<>3")', 2],
        ['=COUNTIF({1,"b"};"<>")', 2],
        ["=SUMPRODUCT(COUNTIF(1/{1,0};1))", 1],
      ],
      { cells: [[1]] },
    );
  });
});

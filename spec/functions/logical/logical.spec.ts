import { itComputes } from "../../support/formulas.js";

describe("logical functions", () => {
  itComputes(
    [
      ["=IF(1;;2)", 0],
      ['=IF(1;)&"x"', "x"],
      ['=IF("a";1;2)', "#VALUE!"],
      ["=IF(1;2;1/0)", 2],
      ["=IF({1,0};{1,2};{3,4})", [[1, 4]]],
      [
        "=IF({1,0};A1:A2;9)",
        [
          [1, 9],
          ["x", 9],
        ],
      ],
      ["=IFERROR(1/{1,0};7)", [[1, 7]]],
      ["=IFS(1;5;1/0;6)", 5],
      ["=IFS(0;5)", "#N/A"],
      ['=SWITCH("A";"a";1;2)', 1],
      ["=CHOOSE(4;1;2;3)", "Err:502"],
      ['=AND("TRUE")', "#VALUE!"],
      ["=AND(A2)", "#VALUE!"],
      ["=AND(A1:A3)", true],
      ["=(1=1)AND(2=3)", false],
      ["=LET(a;2;b;LET(a;5;a*a);a+b)", 27],
    ],
    { cells: [[1], ["x"], [3]] },
  );
});

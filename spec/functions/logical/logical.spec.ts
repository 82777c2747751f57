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
      ['=AND({1,"a"})', "Err:502"],
      ["=AND(A1;)", false],
      ["{=XOR(A:A=0)}", true],
      ["=XOR(A1:A3)", false],
      ["=OR(1;1/0)", "#DIV/0!"],
      ["=IFERROR(;1)", "Err:511"],
      ["=IFS(1)", "Err:511"],
      ["=IFS(0;1;1)", "#N/A"],
      ["=CHOOSE(1)", "Err:502"],
      ["=SUM(A1:CHOOSE(2.9;A2;A3))", 4],
      ["=SWITCH(1;2)", "Err:511"],
      ['=SWITCH(1;"1";"t";"d")', "t"],
      ['=SWITCH(A9;0;"z";"";"e")', "e"],
      ["=SWITCH(2;1/0;1;2;3)", 3],
      ["=SWITCH(0;1/0;2;0;4)", "#DIV/0!"],
      ["=(1=1)AND(2=3)", false],
      ["=LET(a;2;b;LET(a;5;a*a);a+b)", 27],
    ],
    { cells: [[1], ["x"], [3]] },
  );
});

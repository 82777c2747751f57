import { itComputes } from "../../support/formulas.js";

describe("the database functions", () => {
  describe("on worked examples", () => {
    itComputes(
      [
        ["=DCOUNT(A1:D10;0;F1:F2)", 3],
        ['=DAVERAGE(A1:D10;"Distance";F1:F2)', 650],
        ["=DSUM(A1:D10;3;F1:F2)", 1950],
        ["=DMAX(A1:D10;C1;F1:F2)", 1000],
        ["=DMIN(A1:D10;3;F1:F2)", 300],
        ["=DVAR(A1:D10;4;F1:F2)", 27],
        ["=DVARP(A1:D10;4;F1:F2)", 18],
        ["=DSTDEV(A1:D10;4;F1:F2)", Math.sqrt(27)],
        ["=DSTDEVP(A1:D10;4;F1:F2)", Math.sqrt(18)],
      ],
      {
        cells: [
          ["Grade", "Age", "Distance", "Weight", null, "Grade"],
          [3, 9, 150, 40, null, 2],
          [4, 10, 1000, 42],
          [3, 10, 300, 51],
          [5, 11, 1200, 48],
          [2, 8, 650, 33],
          [2, 7, 300, 42],
          [1, 7, 200, 36],
          [3, 9, 1200, 44],
          [2, 8, 1000, 42],
        ],
      },
    );
  });

  describe("on gaps, errors and odd arguments, as in Calc 25.2", () => {
    itComputes(
      [
        ["=DSUM(A1:C7;3;E1:E2)", 50],
        ["=DSUM(A1:C7;3;E1:F2)", 0],
        ["=DSUM(A1:C7;3;E1:E4)", 70],
        ["=DSUM(A1:C7;3;E1:F4)", 20],
        ["=DSUM(A1:C7;3;F1:F2)", 100],
        ["=DSUM(A1:C7;3;F1:G2)", "Err:504"],
        ["=DSUM(A1:C7;3;H1:H2)", 80],
        ["=DSUM(A1:C7;3;I1:I2)", 130],
        ["=DSUM(A1:C7;3;L1:L2)", 150],
        ["=DSUM(A1:C7;3;E1)", "Err:504"],
        ["=DSUM(A1:C7;3;5)", "Err:504"],
        ['=DSUM(A1:C7;3;{"Name";"Bob"})', 20],
        ['=DSUM(A1:C7;"pay";F1:F2)', 100],
        ['=DCOUNT(A1:C7;"pay";F1:F2)', 2],
        ['=DSUM(A1:C7;"no";F1:F2)', "Err:504"],
        ['=DCOUNT(A1:C7;"no";F1:F2)', "Err:504"],
        ["=DSUM(A1:C7;0;F1:F2)", "Err:504"],
        ["=DCOUNT(A1:C7;0;F1:F2)", 3],
        ["=DSUM(A1:C7;4;F1:F2)", "#VALUE!"],
        ["=DCOUNT(A1:C7;4;F1:F2)", "#VALUE!"],
        ["=DSUM(A1:C7;2.9;F1:F2)", 150],
        ["=DCOUNT(A1:C7;2.9;F1:F2)", 3],
        ["=DSUM(A1:C7;;F1:F2)", "Err:504"],
        ["=DCOUNT(A1:C7;;F1:F2)", 3],
        ["=DSUM(A1:C7;A1:C7;F1:F2)", "Err:504"],
        ["=DCOUNT(A1:C7;A1:C7;F1:F2)", 3],
        ["=DSUM(A1:C7;C1:C7;F1:F2)", "Err:504"],
        ["=DCOUNT(A1:C7;C1:C7;F1:F2)", "Err:504"],
        ["=DAVERAGE(A1:C7;3;J1:J2)", "#DIV/0!"],
        ["=DMAX(A1:C7;3;J1:J2)", 0],
        ["=DPRODUCT(A1:C7;3;J1:J2)", 0],
        ["=DVARP(A1:C7;3;J1:J2)", "#NUM!"],
        ["=DGET(A1:C7;3;J1:J2)", "#VALUE!"],
        ["=DSUM(B1:C7;0;F1:F2)", "#VALUE!"],
        ["=DCOUNTA(A1:C7;3;F1:F2)", 3],
        ["=DVAR(A1:C7;3;K1:K2)", "#NUM!"],
        ["=DGET(A1:C7;3;K1:K2)", 10],
        ["=DGET(A1:C7;3;E1:E2)", "Err:502"],
        ["=DSUM(A:C;3;F1:F2)", 100],
        ["=DSUM(A1:C1;3;F1:F2)", 0],
        ['=DSUM({"Age","Pay";40,2};2;F1:F2)', 2],
        ["=DCOUNT(A1:C7;F1:F2)", "Err:504"],
        ["=DSUM(K1:L2;1;K1:K2)", 30],
      ],
      {
        cells: [
          ["Name", "Age", "Pay", null, "Name", "age", "Bad", "Name", "Name", "Age", "Age", "Age"],
          ["Ann", 30, 10, null, "ann", ">35", 1, '="="', "<>Bob", 999, 30, "=1/0"],
          ["Bob", 40, 20, null, null, ">55"],
          ["ann", "x", 40, null, "Bob"],
          [null, 50, 80],
          ["Cy", 30],
          ["Di", 60, "t"],
        ],
      },
    );
  });
});

import { itComputes } from "../../support/formulas.js";
import { SAMPLE } from "../../support/samples.js";

// Unless a title says otherwise, the results are those of Calc 25.2.

describe("COUNT and COUNTA", () => {
  itComputes(
    [
      ["=COUNT()", 0],
      ["=COUNT(A1:E5)", 15],
      ['=COUNT("3";"a";1)', 2],
      ["=COUNT(1;;1)", 3],
      ["=COUNT(1/0;1)", 1],
      ['=COUNT({"3",1})', 1],
      ["=COUNT(B:B)", 3],
      ["=COUNTA(A1:E5)", 17],
      ['=COUNTA(E1;"";1/0)', 2],
      ['=COUNTA({1,"",2})', 3],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("MIN and MAX", () => {
  itComputes(
    [
      ["=MIN()", "Err:511"],
      ["=MIN(E1:E5)", 0],
      ["=MIN(B1:B5)", 3],
      ["=MIN(2;6;4)", 2],
      ["=MIN(1;;5)", 0],
      ['=MIN("3";1)', "Err:504"],
      ["=MIN(C1:C3)", "#N/A"],
      ["=MAX(2;6;4)", 6],
      ["=MAX(B1)", 0],
      ["=MAX(A1:B5;-1)", 9],
      ["=MINA(B1:B5)", 0],
      ["=MINA(2;TRUE())", 1],
      ['=MINA(1;"t";20)', 0],
      ["=MAXA(-1;B1)", 0],
      ["=MAXA(0;TRUE())", 1],
      ["=MAXA(2;6;4)", 6],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("means", () => {
  itComputes(
    [
      ["=AVERAGE()", "#DIV/0!"],
      ["=AVERAGE(2;6;4)", 4],
      ["=AVERAGE(B1:B5)", 5],
      ['=AVERAGE("3";1)', "#VALUE!"],
      ["=AVERAGE(1;;1;5)", 1.75],
      ["=AVERAGE(E1:E5)", "#DIV/0!"],
      ["=AVERAGE(C1:C3)", "#N/A"],
      ["=AVERAGEA(B1:B5)", 3.75],
      ['=AVERAGEA("3";1)', 0.5],
      ["=AVERAGEA(2;TRUE())", 1.5],
      ["=GEOMEAN(1;2;4)", 2],
      ["=GEOMEAN(23;46;69)", 41.7937736351392],
      ["=GEOMEAN(1E300;1E300;1E300)", 9.99999999999976e299],
      ["=GEOMEAN(2;0)", 0],
      ["=GEOMEAN(2;-1)", "Err:502"],
      ["=GEOMEAN(E1:E5)", "#NUM!"],
      ["=HARMEAN(2;4;4)", 3],
      ["=HARMEAN(23;46;69)", 37.6363636363636],
      ["=HARMEAN(2;0)", "Err:502"],
      ["=HARMEAN(E1:E5)", "#NUM!"],
      ["=TRIMMEAN(A1:A5;0.39)", 4],
      ["=TRIMMEAN(A1:A5;0.4)", 3.33333333333333],
      ["=TRIMMEAN(A1:A5;1)", "Err:502"],
      ["=TRIMMEAN(E1:E5;0)", "#VALUE!"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

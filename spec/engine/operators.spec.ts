import { itComputes } from "../support/formulas.js";

// The results are Calc's.
describe("operators and coercion", () => {
  const cells = [[1], ["x"], [3], [null], ["=A4"]];

  describe("precedence", () =>
    itComputes([
      ["=-2^2", 4],
      ["=2^3^2", 64],
      ["=2*-3^2", 18],
      ["=2^-1", 0.5],
      ["=-5%", -0.05],
      ["=5%^2", 0.0025],
      ['=1+2&3="33"', true],
      ["=--+-1", -1],
    ]));

  describe("numbers", () =>
    itComputes([
      ["=0.1+0.2-0.3", 0],
      ["=0.1+0.2=0.3", true],
      ["=SUM(0.1;0.2;-0.3)", 0],
      ["=SUM(1E+20;1;-1E+20;1)", 2],
      ["=2^53-1=2^53-2", false],
      ["=0^0", 1],
      ["=(-8)^(1/3)", -2],
      ["=(-1)^0.5", "#NUM!"],
      ["=0^-1", "#NUM!"],
      ["=1E+308*10", "#NUM!"],
      ["=1/0", "#DIV/0!"],
    ]));

  describe("text and empty cells", () =>
    itComputes(
      [
        ['="3"+4', 7],
        ['=""+1', "#VALUE!"],
        ['="a"<1', false],
        ['="a"<"B"', true],
        ['=1/3&""', "0.333333333333333"],
        ['=TRUE&""', "1"],
        ['=A4=""', true],
        ["=A4=0", true],
        ['=A5=""', true],
        ["=COUNT(A4:A5)", 1],
        ['=SUM("1";2)', "#VALUE!"],
        ["=SUM(A1:A3)", 4],
        ["=AVERAGE(1;;2)", 1],
      ],
      { cells },
    ));

  describe("errors", () =>
    itComputes([
      ["=1/0+NA()", "#DIV/0!"],
      ["=SUM(NA();1/0)", "#N/A"],
      ['="a"+NA()', "#N/A"],
      ["=NORMINV(0;NA();1)", "#N/A"],
      ["=SIN()", "Err:511"],
      ["=SIN(1;2)", "Err:508"],
      ["=1+*2", "Err:510"],
      ["=nothing", "#NAME?"],
      ['=REPT("x";2^30)', "Err:513"],
      ['=REPT("x";2^31)', "Err:502"],
    ]));

  describe("references", () =>
    itComputes(
      [
        ["=A1:A3*2", 2],
        ["=A2:A3*2", "#VALUE!"],
        ["=SUM(A1:A2!B1:B2)", "#NULL!"],
        ["=SUM(A1:A3!A3:B3)", 3],
        ["=SUM(A1~A3~A1)", 5],
        ["=SUM(A1:INDEX(A:A;3))", 4],
        ["=SUM(A:A 1:1)", 1],
        ["=SUM(Sheet1.A1:Two.A1)", 11],
        ["=Three.A1", "#REF!"],
      ],
      { cells, otherSheets: { Two: [[10]] } },
    ));

  describe("arrays", () =>
    itComputes(
      [
        ["=SUM(ABS({-1;-2}))", 3],
        ["={1;2}+1", 2],
        ["{=SUM({1;2;3}+{1;2})}", 6],
        [
          "={1;2}*{10,20}",
          [
            [10, 20],
            [20, 40],
          ],
        ],
        ["=A1:A3*2", [[2], ["#VALUE!"], [6]]],
        ["{=MEDIAN(IF({-1,2,4}>0;{-1,2,4}))}", 3],
        ["{=SUM(INDEX(A1:A3;{1;3}))}", 4],
        ['=SUMPRODUCT(--(B:B=""))', 1048576],
        ["=SUMPRODUCT(SUBTOTAL(9;OFFSET(A1;{0;2};0))*{1;10})", 31],
      ],
      { cells },
    ));
});

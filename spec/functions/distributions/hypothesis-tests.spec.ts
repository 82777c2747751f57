import { itComputes } from "../../support/formulas.js";

const cells = [
  [3, 4, 5, 2, 2, 1, 2],
  [5, 4.5, 6, "x", null, 0, "=1/0"],
  [8, 11, 7, 7, 7, 2, 7],
  [2, 6, 3, 4, 4, 2, 4],
  [9, 7, 8, 12, 12, 3, 12],
];

describe("hypothesis test functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=CHITEST({8;9;7;8};{8;8;8;8})", 0.969140404216273],
        ["=CHITEST({195;151;148;189;183;154};{170;170;170;170;170;170})", 0.0209708028742119],
        ["=FTEST({9;8;6;8};{5;6;7})", 0.819367454566714],
      ],
      { cells, tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=CHITEST(A1:A5;B1:B5)", 0.359246317673001],
        ["=CHITEST(A1:B5;B1:C5)", 0.0349630594984268],
        ["=CHITEST(A1:A5;B1:B4)", "Err:502"],
        ["=CHITEST(A1:A6;B1:B6)", 0.498579754073237],
        ["=CHITEST(A1:B6;B1:C6)", 0.0659657007846538],
        ["=CHITEST(A1:A5;D1:D5)", "Err:502"],
        ["=CHITEST(D1:D5;A1:A5)", "Err:502"],
        ["=CHITEST(A1:A5;E1:E5)", 0.663918480886812],
        ["=CHITEST(A1:A5;F1:F5)", "#DIV/0!"],
        ["=CHITEST(A1:A5;G1:G5)", "#DIV/0!"],
        ["=CHITEST(G1:G5;A1:A5)", "#DIV/0!"],
        ["=CHITEST(A1:A5;H1:H5)", "Err:502"],
        ["=CHITEST(A1;B1)", "#VALUE!"],
        ["=CHITEST(1;2)", "#VALUE!"],
        ['=CHITEST("a";2)', "Err:502"],
        ["=CHITEST({1;2};{1;-4})", 1],
        ["=CHITEST({1;2};{-1;4})", 1],
        ["=CHITEST({1;2};{1;2})", 1],
        ["=CHITEST({1;1E200};{1;2})", "Err:523"],
        ["=CHITEST(D2:D3;H2:H3)", "Err:502"],
        ["=FTEST(A1:A5;B1:B5)", 0.864012021036815],
        ["=FTEST(A1:A5;D1:D5)", 0.503407155549314],
        ["=FTEST(A1:A5;E1:E5)", 0.503407155549314],
        ["=FTEST(A1:A5;G1:G5)", "#DIV/0!"],
        ["=FTEST(A1:A5;H1:H5)", "#VALUE!"],
        ["=FTEST(A1:A5;{1;1})", "#VALUE!"],
        ["=FTEST(A1:A5;{0.1;0.1;0.1})", "#VALUE!"],
        ["=FTEST(A1:A5;3)", "#VALUE!"],
        ['=FTEST(A1:A5;"a")', "#VALUE!"],
        ["=FTEST(A1:A5;A1:A5)", 1],
        ["=TTEST(A1:A5;B1:B5;1;1)", 0.186950483150029],
        ["=TTEST(A1:A5;B1:B5;2;2)", 0.567852428328058],
        ["=TTEST(A1:A5;B1:B4;2;3)", 0.658059913526937],
        ["=TTEST(A1:A5;B1:B4;2;1)", "Err:502"],
        ["=TTEST(A1:A5;B1:B5;3;1)", "Err:502"],
        ["=TTEST(A1:A5;B1:B5;1.9;3.9)", 0.283992537792937],
        ["=TTEST(A1:A5;B1:B5;1;4)", "Err:502"],
        ["=TTEST(A1:A5;B1:B5;1;0)", "Err:502"],
        ["=TTEST(A1:A5;D1:D5;2;1)", 0.519497961865449],
        ["=TTEST(A1:A5;D1:D5;2;2)", 0.739602148864364],
        ["=TTEST(A1:A5;E1:E5;2;1)", 0.519497961865449],
        ["=TTEST(A1:A5;E1:E5;2;2)", 0.739602148864364],
        ["=TTEST(A1:A5;G1:G5;2;1)", "#DIV/0!"],
        ["=TTEST(A1:A5;G1:G5;2;2)", "#DIV/0!"],
        ["=TTEST(A1:A5;H1:H5;2;1)", "#VALUE!"],
        ["=TTEST(A1:A5;H1:H5;2;2)", "#VALUE!"],
        ["=TTEST(A1:A5;A1:A5;2;1)", "#DIV/0!"],
        ["=TTEST(A1:A5;A1:A5;2;2)", 1],
        ["=TTEST({1;2};{2;3};2;1)", "#DIV/0!"],
        ["=TTEST({1;1};{2;2};2;2)", 0],
        ["=TTEST({1;1};{2;2};2;3)", "#VALUE!"],
        ["=TTEST({1;1};{1;1};2;2)", "#NUM!"],
        ["=TTEST({1;1};{2;5};2;3)", 0.344041739245261],
        ["=TTEST(1;2;2;1)", "#DIV/0!"],
        ["=TTEST(1;A1:A5;2;2)", "#VALUE!"],
        ["=TTEST(1;A1:A5;2;3)", "#VALUE!"],
        ["=ZTEST(A1:A5;3)", 0.0392237976026717],
        ["=ZTEST(A1:A5;3;2)", 0.00364517904576783],
        ["=ZTEST(A1:A5;3;0)", "Err:502"],
        ["=ZTEST(A1:A5;3;-1)", "Err:502"],
        ["=ZTEST(A1:A5;3;)", "Err:502"],
        ["=ZTEST(D1:D5;3)", 0.0675246787083942],
        ["=ZTEST(G1:G5;3)", "#DIV/0!"],
        ["=ZTEST(H1:H5;3)", "#DIV/0!"],
        ["=ZTEST(4;3;1)", "#DIV/0!"],
        ['=ZTEST("4";3;1)', "Err:504"],
        ["=ZTEST(D2;3;1)", "#DIV/0!"],
        ["=ZTEST({1;1};3)", "#DIV/0!"],
        ["=ZTEST({1;1};3;1)", 0.997661132509476],
        ['=ZTEST({1;"a";5};3.5;1)', 0.760249938906836],
        ["=ZTEST(A1:A2~A3:A5;3)", 0.0392237976026717],
        ["=ZTEST(A1:A5;4)", 0.152320961018305],
        ["=FTEST(A1:A5*2;B1:B5)", 0.157858050760589],
        ["=TTEST(A1:A5*2;B1:B5;2;2)", 0.189443443181013],
      ],
      { cells, tolerance: 1e-12 },
    );
  });

  describe("hold in a far tail (by mpmath), and when both samples are shifted", () => {
    itComputes(
      [
        ["=ZTEST(A1:A5;-3;1)", 5.20447324042017e-79],
        ["=TTEST(A1:A5+1E12;B1:B5+1E12;2;2)", 0.567852428328058],
        ["=FTEST(A1:A5+1E12;B1:B5+1E12)", 0.864012021036815],
      ],
      { cells },
    );
  });
});

import { itComputes } from "../../support/formulas.js";
import { SAMPLE } from "../../support/samples.js";

const QUARTERS = "{10;14;8;25;16;22;14;35;15;27;18;40;28;40;25;65};{1;2;3;4;5;6;7;8;9;10;11;12;13;14;15;16}";

// Unless a title says otherwise, the results are those of Calc 25.2.

describe("forecasts", () => {
  itComputes(
    [
      [
        `=FORECAST.ETS.ADD({17,18,20.5,3.5,30};${QUARTERS};4)`,
        [[45.8378130592582, 59.3858493879291, 73.3834980778874, 16.5, 126.773410657551]],
      ],
      [
        `=FORECAST.ETS.MULT({17,18,20.5,3.5,30};${QUARTERS};4)`,
        [[39.8269944550857, 58.6144663035109, 72.237627678955, 16.5, 117.92432112582]],
      ],
      [`=FORECAST.ETS.ADD({17,20.5,15.5};${QUARTERS};0)`, [[54.7349548339844, 67.5682881673177, 31.0682881673177]]],
      [`=FORECAST.ETS.ADD(19;${QUARTERS};3)`, 59.5255729998244],
      [`=FORECAST.ETS.MULT(19;${QUARTERS};5)`, 61.1061658702604],
      [`=FORECAST.ETS.ADD(0;${QUARTERS})`, "#NUM!"],
      [`=FORECAST.ETS.ADD(17;${QUARTERS};9)`, "#VALUE!"],
      [`=FORECAST.ETS.ADD(17;${QUARTERS};1.5)`, "#NUM!"],
      ["=FORECAST.ETS.ADD(2;1;1;0)", "#NUM!"],
      ["=FORECAST.ETS.ADD(6;B1:B5;{1;2;3;4;5})", "Err:502"],
      ["=FORECAST.ETS.ADD(7;{1;-1;1;-1;1;-1};{1;2;3;4;5;6};2)", "#DIV/0!"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("timelines", () => {
  itComputes(
    [
      ["=FORECAST.ETS.ADD(7;{8;1;6;3;6};{5;1;3;2;4};0)", 11.5],
      ["=FORECAST.ETS.ADD(43997;{1;3;6;6;8};{43831;43862;43891;43922;43952};0)", 10.5666666666675],
      ["=FORECAST.ETS.ADD(3;{1;3;6;6;8};{1;2;4;5;6};0;1)", 4.5],
      ["=FORECAST.ETS.ADD(3;{1;3;6;6;8};{1;2;4;5;6};0;0)", 0],
      ["=FORECAST.ETS.ADD(3;{1;3;6;6;8};{1;2;4;5;6};0;2)", "Err:502"],
      ["=FORECAST.ETS.ADD(9;{1;3;6};{1;2;5};0)", "#VALUE!"],
      ["=FORECAST.ETS.ADD(9;{1;3;6};{1;3;6};0)", "#VALUE!"],
      ["=FORECAST.ETS.ADD(0;{1;3;6};{1;3;6};0)", "#NUM!"],
      ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0;1;0)", "Err:502"],
      ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0;1;2)", 2],
      ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0;1;4)", 5],
      ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0;1;5)", 4],
      ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0;1;6)", 3],
      ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0;1;7)", 8],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("statistics and intervals", () => {
  itComputes(
    [
      [
        `=FORECAST.ETS.STAT.ADD(${QUARTERS};{1,2,3,4,5,6,7,8,9})`,
        [
          [
            0.232421875, 1, 0.8955078125, 0.227135812724447, 0.118279341163241, 3.39081320424354, 5.05912426826811, 1,
            4,
          ],
        ],
      ],
      [
        `=FORECAST.ETS.STAT.MULT(${QUARTERS};{1,2,3,4,5,6,7,8,9};4)`,
        [
          [
            0.2939453125, 0.826171875, 0.3681640625, 0.150088064979805, 0.0983938999005041, 2.24060039862709,
            3.27237609100276, 1, 4,
          ],
        ],
      ],
      [`=FORECAST.ETS.STAT.ADD(${QUARTERS};{1,2,3,7,9};0)`, [[0.5, 0, 0, 12.4578984360132, 0]]],
      [`=FORECAST.ETS.STAT.ADD(${QUARTERS};10)`, "Err:502"],
      ["=FORECAST.ETS.SEASONALITY({1;2;3;4;5;6};{1;2;3;4;5;6})", 1],
      ["=FORECAST.ETS.SEASONALITY({1;2;4;5;7;8.5;9};{1;2;3;4;5;6;7})", 3],
      [
        `=FORECAST.ETS.PI.ADD({17,18,20.5};${QUARTERS};0.9;0)`,
        [[20.4914194266694, 31.4264398384359, 66.6563864978126]],
      ],
      [`=FORECAST.ETS.PI.ADD(16;${QUARTERS};0.9;0)`, "Err:502"],
      [`=FORECAST.ETS.PI.ADD(15;${QUARTERS};0.9;0)`, "#NUM!"],
      [`=FORECAST.ETS.PI.MULT(17;${QUARTERS};1.5)`, "Err:502"],
    ],
    { cells: SAMPLE, tolerance: 1e-12 },
  );
});

describe("simulated intervals, within the scatter of Calc's", () => {
  itComputes(
    [
      [`=FORECAST.ETS.PI.ADD({17,18,25};${QUARTERS};0.9;4)`, [[6.34, 7.01, 25.8]]],
      [`=FORECAST.ETS.PI.MULT({17,18,25};${QUARTERS};0.9;4)`, [[4.2, 4.96, 17.8]]],
    ],
    { tolerance: 0.2 },
  );
});

describe("timelines that Calc misreads, by mathematics", () => {
  itComputes([
    ["=FORECAST.ETS.ADD(2;{1;3;5;6;8};{1;2;2;3;4};0)", 4],
    ["=FORECAST.ETS.ADD(0.6;{1;2;3;4;5};{0.1;0.2;0.3;0.4;0.5};0)", 6],
    ["=FORECAST.ETS.ADD(DATE(2020;7;1);{1;2;3;5;6};DATE(2020;{1;2;3;5;6};1);0)", 7],
    ["=FORECAST.ETS.ADD(1E300;{1;2;3};{1;2;3})", 1e300],
  ]);
});

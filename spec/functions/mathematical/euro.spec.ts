import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: euro", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ['=CONVERT_OOO(100;"ATS";"EUR")', 7.26728341678597],
      ['=CONVERT_OOO(100;"EUR";"DEM")', 195.583],
      ['=CONVERT_OOO(1;"EUR";"EEK")', 15.6466],
      ['=CONVERT_OOO(1;"EUR";"LVL")', 0.702804],
      ['=CONVERT_OOO(1;"EUR";"LTL")', 3.4528],
      ['=CONVERT_OOO(1;"EUR";"HRK")', 7.5345],
      ['=CONVERT_OOO(1;"EUR";"BGN")', 1.95583],
      ['=CONVERT_OOO(1;"EUR";"EUR")', "#N/A"],
      ['=CONVERT_OOO(1;"DEM";"FRF")', "#N/A"],
      ['=EUROCONVERT(100;"DEM";"FRF")', 335.39],
      ['=EUROCONVERT(100;"DEM";"FRF";1)', 335.385488513828],
      ['=EUROCONVERT(100;"DEM";"FRF";1;3)', 335.38425453],
      ['=EUROCONVERT(100;"DEM";"EUR";1;3)', 51.129],
      ['=EUROCONVERT(100;"EUR";"DEM";1;3.9)', 195.583],
      ['=EUROCONVERT(1.23456;"EUR";"DEM";1;3)', 2.4145894848],
      ['=EUROCONVERT(1.23456;"DEM";"DEM")', 1.23456],
      ['=EUROCONVERT(100;"USD";"FRF")', "Err:502"],
      ['=EUROCONVERT(100;"USD";"USD")', "Err:502"],
      ['=EUROCONVERT(100;"EUR")', "Err:511"],
      ['=EUROCONVERT(1.111;"EUR";"EEK")', 17.38],
      ['=EUROCONVERT(1.111;"EUR";"LVL")', 0.78],
      ['=EUROCONVERT(1.111;"EUR";"LTL")', 3.84],
      ['=EUROCONVERT(1.111;"EUR";"HRK")', 8.37],
      ['=EUROCONVERT(1.111;"EUR";"BGN")', 2.17],
      ['=EUROCONVERT(1.111;"EUR";"PTE")', 222.74],
      ['=EUROCONVERT(1.111;"EUR";"GRD")', 378.57],
      ['=EUROCONVERT(1.111;"EUR";"SIT")', 266.24],
    ]);
  });
});

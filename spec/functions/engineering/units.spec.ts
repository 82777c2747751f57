import { itComputes } from "../../support/formulas.js";

describe("engineering functions: units", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ['=CONVERT(120;"in";"ft")', 10],
      ['=CONVERT(10;"yd";"cm")', 914.4],
      ['=CONVERT(100;"ATS";"EUR")', "Err:502"],
      ['=CONVERT(100;"EUR";"DEM")', "Err:502"],
      ['=CONVERT(10;"HP";"PS")', 10.138700185381],
      ['=CONVERT(10;"km";"mi")', 6.21371192237334],
      ['=CONVERT(1;"m";"g")', "Err:502"],
      ['=CONVERT(1;"x";"x")', "Err:502"],
      ['=CONVERT(1;"m")', "Err:504"],
      ['=CONVERT(1E308;"Ym";"m")', "Err:502"],
      ['=CONVERT(1;"";"m")', "Err:502"],
      ['=CONVERT(;"m";"m")', "Err:502"],
      ['=CONVERT(1;"kibyte";"kbit")', 8.192],
      ['=CONVERT(1;"kbyte";"kibit")', 7.8125],
      ['=CONVERT(1;"Mibyte";"kibyte")', 1024],
      ['=CONVERT(1;"Gibyte";"Mibyte")', 1024],
      ['=CONVERT(1;"km^2";"m^2")', 1000000],
      ['=CONVERT(1;"dam^3";"m^3")', 1000],
      ['=CONVERT(1;"m^1";"m")', "Err:502"],
      ['=CONVERT(1;"cm3";"l")', 0.001],
      ['=CONVERT(1;"km/h";"m/s")', 0.277777777777778],
      ['=CONVERT(1;"mK";"C")', -273.149],
      ['=CONVERT(1;"C";"mK")', 274150],
      ['=CONVERT(1;"Kim";"m")', "Err:502"],
      ['=CONVERT(1;"kkm";"m")', "Err:502"],
      ['=CONVERT(1;"mmi";"m")', "Err:502"],
      ['=CONVERT(1;"Pa";"hPa")', 0.01],
      ['=CONVERT(1;"min";"s")', 60],
      ['=CONVERT(1;"pc";"m")', 3.08567785708313e16],
      ['=CONVERT(1;"at";"Pa")', 101324.996583],
      ['=CONVERT(1;"dat";"at")', 0.1],
      ['=CONVERT(1;"daatm";"atm")', 10],
      ['=CONVERT(100;"C";"Reau")', 80],
      ['=CONVERT(32;"F";"C")', 0],
      ['=CONVERT(0;"C";"Rank")', 491.67],
      ['=CONVERT(1;"M";"m")', "Err:502"],
      ['=CONVERT(1;"mm2";"ft2")', 1.07639104167097e-5],
      ['=CONVERT(1;"hh";"J")', 2684519.71705162],
      ['=CONVERT(1;"lbm";"kg")', 0.453592309748811],
      ['=CONVERT(1;"gal";"uk_pt")', 6.66139347703191],
      ['=CONVERT(1;"kcal";"BTU")', 3.96830723907002],
      ['=CONVERT(1;"lbf";"kN")', 0.004448222],
      ['=CONVERT(1;"T";"ga")', 10000],
      ['=CONVERT(1;"constructor";"m")', "Err:502"],
    ]);
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([['=CONVERT(1;"Kibyte";"bit")', 8192]]);
  });
});

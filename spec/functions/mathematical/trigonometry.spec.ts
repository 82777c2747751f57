import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: trigonometry", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=ACOS(-1)", 3.14159265358979],
      ["=ACOS(2)", "#NUM!"],
      ["=ACOT(1)", 0.785398163397448],
      ["=ACOT(-1)", 2.35619449019235],
      ["=ASIN(0)", 0],
      ["=ASIN(1)", 1.5707963267949],
      ["=ASIN(2)", "#NUM!"],
      ["=ATAN(1)", 0.785398163397448],
      ["=ATAN2(20;20)", 0.785398163397448],
      ["=ATAN2(0;0)", 0],
      ["=COS(PI()/2)", 6.12323399573677e-17],
      ["=COS(1E20)", "#VALUE!"],
      ["=COT(PI()/4)", 1],
      ["=COT(0)", "#NUM!"],
      ["=CSC(0)", "#NUM!"],
      ["=DEGREES(PI())", 180],
      ["=RADIANS(90)", 1.5707963267949],
      ["=SEC(1E20)", "#VALUE!"],
      ["=SIN(PI()/2)", 1],
      ["=SIN(1E15)", 0.858272793170236],
      ["=SIN(1E19)", -0.92706316604865],
      ["=SIN(1E20)", "#VALUE!"],
      ["=TAN(PI()/4)", 1],
      ["=TAN(1E20)", "#VALUE!"],
      ["=TAN(PI()/2)", 1.63312393531954e16],
    ]);
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([["=ACOT(1E20)", 1e-20]]);
  });
});

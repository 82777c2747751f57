import { itComputes } from "../../support/formulas.js";

describe("mathematical functions: bits", () => {
  describe("as Calc computes them", () => {
    itComputes([
      ["=BITAND(2^48-1;2^47+5.9)", 140737488355333],
      ["=BITAND(-0.5;1)", "Err:502"],
      ["=BITLSHIFT(2^47;10)", 1.44115188075856e17],
      ["=BITLSHIFT(1;1000)", 1.07150860718627e301],
      ["=BITLSHIFT(1;2000)", "#NUM!"],
      ["=BITLSHIFT(8;-1.5)", 2],
      ["=BITLSHIFT(2^48;0)", "Err:502"],
      ["=BITRSHIFT(8;-1.5)", 32],
      ["=BITRSHIFT(8;2000)", 0],
      ["=COLOR(1.9;2.9;3.9)", 66051],
      ["=COLOR(255.5;0;0)", 16711680],
      ["=COLOR(-0.5;0;0)", "Err:502"],
      ["=COLOR(1;2)", "Err:511"],
    ]);
  });

  describe("by mathematics, where Calc fails or loses digits", () => {
    itComputes([["=BITLSHIFT(0;2000)", 0]]);
  });
});

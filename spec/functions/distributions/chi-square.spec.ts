import { itComputes } from "../../support/formulas.js";

describe("chi-square functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=CHIDIST(2;3)", 0.57240670447088],
        ["=CHIDIST(13.27;5)", 0.0209757694030221],
        ["=CHIINV(0.5724;3)", 2.00003230246619],
        ["=CHIINV(0.05;5)", 11.0704976935164],
        ["=CHIINV(0.02;5)", 13.3882225990363],
        ["=CHISQDIST(2.7;3;0)", 0.16993952394897],
        ["=CHISQDIST(2.7;3;1)", 0.559772705639769],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=CHIDIST(-1;4)", 1],
        ["=CHISQ.DIST.RT(-1;4)", "Err:502"],
        ["=CHIDIST(3;0.5)", "Err:502"],
        ["=CHIDIST(3;2.5)", 0.22313016014843],
        ["=CHISQDIST(-1;4)", 0],
        ["=CHISQDIST(0;2;0)", 0],
        ["=CHISQ.DIST(-1;4;1)", "Err:502"],
        ["=CHISQ.DIST(3;2E10;1)", "Err:502"],
        ["=CHIINV(0;4)", "Err:502"],
        ["=CHIINV(1;4)", 0],
        ["=CHISQINV(0;4)", 0],
        ["=CHISQ.INV(1;4)", "Err:502"],
      ],
      { tolerance: 1e-12 },
    );
  });
});

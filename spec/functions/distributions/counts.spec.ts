import { itComputes } from "../../support/formulas.js";

describe("Poisson and hypergeometric functions", () => {
  describe("give Calc's results for worked examples", () => {
    itComputes(
      [
        ["=POISSON(8;9;0)", 0.131755640009523],
        ["=POISSON(8;9;1)", 0.455652604322419],
        ["=POISSON(60;50;1)", 0.927839820186743],
        ["=HYPGEOMDIST(2;3;3;6)", 0.45],
        ["=HYPGEOMDIST(2;2;90;100)", 0.809090909090909],
      ],
      { tolerance: 1e-12 },
    );
  });

  describe("follow Calc in their defaults and at the edges of their domains", () => {
    itComputes(
      [
        ["=POISSON(-1;3)", "Err:502"],
        ["=POISSON(2;0)", "Err:502"],
        ["=POISSON(2.5;3)", 0.423190081126844],
        ["=POISSON.DIST(2;3)", "Err:511"],
        ["=HYPGEOMDIST(5;4;8;20)", "Err:502"],
        ["=HYPGEOMDIST(2;30;8;20)", "Err:502"],
        ["=HYPGEOMDIST(2;4;30;20)", "Err:502"],
        ["=HYPGEOMDIST(0;4;8;10)", 0],
        ["=HYPGEOMDIST(0;0;0;0)", 1],
        ["=HYPGEOMDIST(3;4;2;10;1)", 1],
        ["=HYPGEOM.DIST(2;4;8;20)", "Err:511"],
      ],
      { tolerance: 1e-12 },
    );
  });
});

import {
  normalCdf,
  normalDensity,
  normalFromCentre,
  normalQuantile,
} from "../../../lib/numeric/distributions/normal.js";
import { itMatches } from "../special/digits.js";

describe("the normal distribution", () => {
  itMatches("normalDensity agrees with mpmath at 70 digits", normalDensity, [
    [0, 0.3989422804014327],
    [-1.5, 0.12951759566589172],
    [37.1, 5.215262198831984e-300],
    [70, 63, 5, 0.029945493127148972],
    [11.3, 0.1, 0.3, 2.942997322391369e-303],
  ]);
  itMatches("normalCdf agrees with mpmath at 70 digits", normalCdf, [
    [-37.3, 8.205494844930773e-305],
    [-20, 2.7536241186062337e-89],
    [-5, 2.866515718791939e-7],
    [-0.5, 0.3085375387259869],
    [0.1, 0.539827837277029],
    [1.96, 0.9750021048517795],
    [8, 0.9999999999999993],
    [70, 63, 5, 0.9192433407662289],
    [-10.9, 0.1, 0.3, 1.241407832143578e-294],
  ]);
  itMatches("normalFromCentre agrees with mpmath at 70 digits", normalFromCentre, [
    [1e-20, 3.989422804014327e-21],
    [-0.19, -0.07534543473479545],
    [3, 0.4986501019683699],
  ]);
  itMatches("normalQuantile agrees with mpmath at 70 digits", normalQuantile, [
    [5e-324, -38.467405617144344],
    [1e-300, -37.0470962993612],
    [1e-10, -6.361340902404057],
    [0.025, -1.9599639845400543],
    [0.1999, -0.8419784787153598],
    [0.2, -0.8416212335729142],
    [0.5000000001, 2.506628482030354e-10],
    [0.8, 0.8416212335729144],
    [0.975, 1.9599639845400538],
    [0.9999999999999999, 8.209536151601387],
  ]);
  itMatches("has exact quantiles at the ends and the centre", normalQuantile, [
    [0, -Infinity],
    [0.5, 0],
    [1, Infinity],
  ]);
  itMatches("reaches 0 and 1 far out", normalCdf, [
    [-1e300, 0],
    [-40, 0],
    [0, 0.5],
    [1e300, 1],
  ]);
});

import {
  exponentialDensity,
  exponentialTails,
  weibullDensity,
  weibullTails,
} from "../../../lib/numeric/distributions/weibull.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the Weibull and exponential distributions", () => {
  itMatches("weibullDensity agrees with mpmath at 70 digits", weibullDensity, [
    [105, 20, 100, 0.03558886402450438],
    [138, 20, 100, 2.8775696128254783e-271],
    [1e-50, 0.5, 3, 2.8867513459481286e24],
  ]);

  itMatchesTails("weibullTails agrees with mpmath at 70 digits", weibullTails, [
    [105, 20, 100, 0.9295813900692768, 0.07041860993072323],
    [138, 20, 100, 1.0, 3.164413301536752e-273],
    [1e-9, 3, 7, 2.9154518950437325e-30, 1.0],
  ]);

  itMatches("exponentialDensity agrees with mpmath at 70 digits", exponentialDensity, [
    [0, 2, 2.0],
    [2300.1, 0.3, 6.3226611456335464e-301],
  ]);

  itMatchesTails("exponentialTails agrees with mpmath at 70 digits", exponentialTails, [
    [1e-20, 3, 2.9999999999999997e-20, 1.0],
    [2300.1, 0.3, 1.0, 2.1075537152111822e-300],
  ]);
});

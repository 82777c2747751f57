import { fDensity, fQuantile, fTails } from "../../../lib/numeric/distributions/variance-ratio.js";
import { itMatches, itMatchesTails } from "../special/digits.js";

describe("the F distribution", () => {
  itMatches("fDensity agrees with mpmath at 70 digits", fDensity, [
    [15.2, 6, 4, 0.0012253422655393563],
    [1e-50, 1, 9, 3.880349088716686e24],
    [1.001, 10000000.0, 30000000.0, 118.54070668391361],
  ]);

  itMatchesTails("fTails agrees with mpmath at 70 digits", fTails, [
    [15.2, 6, 4, 0.9899915934920557, 0.01000840650794436],
    [1e60, 3, 7, 1.0, 4.51794351385979e-209],
    [2, 5, 10000000000.0, 0.9247647537543169, 0.07523524624568312],
    [1.01, 10000000.0, 30000000.0, 1.0, 3.604837384330867e-83],
  ]);

  itMatches(
    "fQuantile of the lower tail agrees with mpmath at 70 digits",
    (p, first, second) => fQuantile(p, first, second, "lower"),
    [
      [0.01, 6, 4, 0.10930991412457854],
      [1e-100, 1, 1, 2.4674011002723397e-200],
      [0.7, 1000000000.0, 3, 2.1072561884694605],
    ],
  );

  itMatches(
    "fQuantile of the upper tail agrees with mpmath at 70 digits",
    (p, first, second) => fQuantile(p, first, second, "upper"),
    [
      [0.01, 6, 4, 15.20686486115753],
      [1e-100, 1, 1, 4.052847345693511e199],
      [0.7, 1000000000.0, 3, 0.8185827477954153],
    ],
  );
});

import { itComputes } from "../support/formulas.js";

/** A formula, its result in Calc 25.2, its true value by mpmath at 50 digits, and the gap allowed from the latter. */
const PLAIN: [formula: string, calc: number, exact: number, tolerance: number][] = [
  ["=ACOT(1E5)", 9.99999999962142e-6, 9.999999999666666e-6, 1e-11],
  ["=ACOT(1E7)", 9.99999998363421e-8, 9.999999999999966e-8, 1e-8],
  ["=ACOTH(-1E5)", -1.00000000003343e-5, -1.0000000000333334e-5, 1e-12],
  ["=ACOTH(1E7)", 1.00000000050393e-7, 1.0000000000000034e-7, 1e-9],
  ["=ASINH(0.13)", 0.12963659033633, 0.12963659033633024, 1e-14],
  ["=BESSELI(30;0)", 781672297823.978, 781672297823.9775, 1e-14],
  ["=BESSELK(0.5;0)", 0.924419072100145, 0.9244190712276659, 1e-8],
  ["=BESSELK(1.5;1)", 0.277387803602702, 0.2773878004568438, 1e-7],
  ["=BESSELK(2;1)", 0.13986588, 0.13986588181652243, 1e-7],
  ["=BESSELK(30;3)", 2.47133075712534e-14, 2.471331063658993e-14, 1e-6],
  ["=POISSON(25;600;0)", 4.85787615440374e-217, 4.85787615440374e-217, 1e-14],
  ["=CHIDIST(273;48)", 3.11700654649668e-33, 3.117006546496691e-33, 1e-14],
  ["=BETADIST(3E-300;0.2;50;0;1;0)", 1.9747323258816e239, 1.9747323258815006e239, 1e-13],
  ["=B(4000;7E-7;0;1)", 0.999996088284322, 0.9999960882841803, 1e-12],
  ["=B(9575;5.5E-5;0;5)", 0.999981119068387, 0.999981119068648, 1e-12],
  ["=NORMSDIST(-8.3)", 5.20556974489029e-17, 5.205569744890254e-17, 1e-14],
];

describe("functions that use a plain method for the sake of Calc's digits", () => {
  describe("give Calc's result", () => {
    itComputes(
      PLAIN.map(([formula, calc]) => [formula, calc]),
      { tolerance: 1e-14 },
    );
  });

  describe("stay near the true value", () => {
    for (const [formula, , exact, tolerance] of PLAIN) itComputes([[formula, exact]], { tolerance });
  });

  describe("give the true value, by mpmath, beyond the plain method's range", () => {
    itComputes([
      ["=POISSON(580;2000;0)", 2.1386050420721182e-307],
      ["=GAMMADIST(386;748;1)", 6.044334962786758e-60],
      ["=NORMDIST(-70;63;5;0)", 1.8081658128976697e-155],
      ["=TDIST(0.171;850;2)", 0.8642644623176854],
      ["=NORMSDIST(-29.3)", 5.185649315724583e-189],
      ["=LOGNORMDIST(0.6;3;0.2)", 2.7654889389953735e-69],
      ["=POISSON(1103;1207.5;1)", 0.0012122983255560469],
      ["=ACOT(1E20)", 1e-20],
      ["=ACOTH(-1E20)", -1e-20],
      ["=ASINH(1E-10)", 1e-10],
      ["=ASINH(1E300)", 691.4686750787737],
      ["=BESSELK(1000;1500)", 7.131663138213897e-7],
      ["=GAUSS(0.95)", 0.3289438736915182],
      ["=POISSON(1E6;1E6;0)", 0.00039894224715624404],
      ["=NORMSDIST(-37)", 5.725571222524577e-300],
      ["=TDIST(1E-6;900;2)", 0.999999202337043],
      ["=B(1E6;1E-7;0;1)", 0.9953211639113244],
    ]);
  });

  describe("leave the same noise as Calc 25.2 in FOURIER", () => {
    itComputes([
      ["=INDEX(FOURIER({1;2;3};1);1;2)", 4.23839242352229e-16],
      ["=INDEX(FOURIER({1;2;3;4;5;6;7};1);1;2)", 5.46639190770181e-15],
      ["=INDEX(FOURIER({1;2;3;4;5;6;7;8};1);1;2)", -1.22464679914735e-15],
      ["=INDEX(FOURIER({0;1;0;0;0;0;0;0};1;1);1;2)", 7.65404249467096e-18],
    ]);
  });
});

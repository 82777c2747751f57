import { define, integer, number, type Result, Unverifiable, where } from "../../engine/index.js";
import { INVALID_ARGUMENT, INVALID_PARAMETER } from "../../model/value.js";
import { besselJ, besselY } from "../../numeric/special/bessel.js";
import { besselI, besselK } from "../../numeric/special/modified-bessel.js";
import { positive } from "./domains.js";

const order = where(integer("order"), (n) => n >= 0);

/** These come from an add-in, which reports overflow as `Err:502`. */
function checked(bessel: (x: number, order: number) => number): (x: number, order: number) => Result {
  return (x, n) => {
    const value = bessel(x, n);
    if (Number.isNaN(value)) throw new Unverifiable("Bessel functions of an order above a million are not computed");
    return Number.isFinite(value) ? value : INVALID_ARGUMENT;
  };
}

export const BESSELI = define({
  name: "BESSELI",
  summary: "The modified Bessel function of the first kind, I.",
  params: [number("x"), order],
  wrongCount: INVALID_PARAMETER,
  examples: [["=BESSELI(2.5;1)", 2.5167162452887]],
  compute: checked(besselI),
});

export const BESSELJ = define({
  name: "BESSELJ",
  summary: "The Bessel function of the first kind, J.",
  params: [number("x"), order],
  wrongCount: INVALID_PARAMETER,
  examples: [["=BESSELJ(2.5;1)", 0.497094102464274]],
  compute: checked(besselJ),
});

export const BESSELK = define({
  name: "BESSELK",
  summary: "The modified Bessel function of the second kind, K.",
  params: [positive("x"), order],
  wrongCount: INVALID_PARAMETER,
  examples: [["=BESSELK(2.5;1)", 0.0738908163477471]],
  compute: checked(besselK),
});

export const BESSELY = define({
  name: "BESSELY",
  summary: "The Bessel function of the second kind, Y.",
  params: [positive("x"), order],
  wrongCount: INVALID_PARAMETER,
  examples: [["=BESSELY(2.5;1)", 0.145918137966786]],
  compute: checked(besselY),
});

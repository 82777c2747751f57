import { define, floored, logical, number, optional, where } from "../../engine/index.js";
import { DIV_BY_ZERO, INVALID_ARGUMENT } from "../../model/value.js";
import { approxFloor } from "../../numeric/approximate.js";
import { decliningBetween, decliningCharge, switchingBetween } from "../../numeric/finance/declining-balance.js";
import { notNegative, positive } from "./kinds.js";
import { limitSchedule } from "./schedule-length.js";

const factor = optional(positive("factor"), 2);

export const SLN = define({
  name: "SLN",
  summary: "Depreciation for one period, straight line.",
  params: [number("cost"), number("salvage"), number("life")],
  format: "currency",
  examples: [["=SLN(50000;3500;84)", 553.571428571429]],
  compute: (cost, salvage, life) => (life === 0 ? DIV_BY_ZERO : (cost - salvage) / life),
});

export const SYD = define({
  name: "SYD",
  summary: "Depreciation for one period, in proportion to the periods of life that are left.",
  params: [number("cost"), number("salvage"), number("life"), number("period")],
  format: "currency",
  examples: [["=SYD(1600;100;5;1)", 500]],
  compute: (cost, salvage, life, period) => ((cost - salvage) * (life - period + 1)) / ((life * (life + 1)) / 2),
});

export const DB = define({
  name: "DB",
  summary: "Depreciation for one year, at the fixed rate that brings the cost down to the salvage value.",
  params: [
    positive("cost"),
    notNegative("salvage"),
    where(positive("life"), (life) => life <= 1200),
    positive("period"),
    optional(
      where(floored("months in first year"), (months) => months >= 1 && months <= 12),
      12,
    ),
  ],
  format: "currency",
  examples: [["=DB(25000;1000;36;1;6)", 1075]],
  compute: (cost, salvage, life, period, months) => {
    if (salvage > cost || period > life + 1) return INVALID_ARGUMENT;
    const rate = approxFloor((1 - (salvage / cost) ** (1 / life)) * 1000 + 0.5) / 1000;
    const firstCharge = (cost * rate * months) / 12;
    if (approxFloor(period) === 1) return firstCharge;
    const valueAfter = (years: number): number => (cost - firstCharge) * (1 - rate) ** Math.max(years - 1, 0);
    if (period > life) return (valueAfter(approxFloor(life)) * rate * (12 - months)) / 12;
    return period < 1 ? 0 : valueAfter(approxFloor(period) - 1) * rate;
  },
});

export const DDB = define({
  name: "DDB",
  summary: "Depreciation for one period by declining balance, at twice the straight-line rate or another multiple.",
  params: [notNegative("cost"), notNegative("salvage"), number("life"), number("period"), factor],
  format: "currency",
  examples: [["=DDB(1000;100;5;2)", 240]],
  compute: (cost, salvage, life, period, factor) =>
    salvage > cost || period < 1 || period > life
      ? INVALID_ARGUMENT
      : decliningCharge({ cost, salvage, life, factor }, period),
});

export const VDB = define({
  name: "VDB",
  summary: "Depreciation between two times by declining balance, turning to straight line once that writes off more.",
  params: [
    notNegative("cost"),
    number("salvage"),
    number("life"),
    notNegative("start"),
    number("end"),
    factor,
    optional(logical("never switch"), false),
  ],
  format: "currency",
  examples: [["=VDB(1000;0;5;0;2)", 640]],
  compute: (cost, salvage, life, start, end, factor, neverSwitches) => {
    if (salvage > cost || end < start || end > life) return INVALID_ARGUMENT;
    limitSchedule(end);
    return (neverSwitches ? decliningBetween : switchingBetween)({ cost, salvage, life, factor }, start, end);
  },
});

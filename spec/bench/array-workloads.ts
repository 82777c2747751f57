import { columnName } from "../../lib/model/address.js";
import { dice, productCode, rows, saleCells, sales, total, type Workload } from "./workload.js";

const history: Workload = {
  name: "history",
  about: "8,000 rows of SUMPRODUCT, MAX(IF()) and LOOKUP over the rows so far",
  make(scale) {
    const sold = sales(8000 * scale, 300 * scale);
    const lines = rows(sold.length, (r) => {
      const [isSame, units] = [`[.B$1:.B${r}]=[.B${r}]`, `[.D$1:.D${r}]`];
      return [
        ...saleCells(sold[r - 1]),
        `=SUMPRODUCT((${isSame})*${units})`,
        `{=MAX(IF(${isSame};${units}))}`,
        `=LOOKUP(2;1/(${isSame});${units})`,
      ];
    });
    const units = sold.filter(({ product }) => product === sold.at(-1).product).map((sale) => sale.units);
    const expected = () => ({
      [`Log.E${sold.length}`]: total(units),
      [`Log.F${sold.length}`]: Math.max(...units),
      [`Log.G${sold.length}`]: units.at(-1),
    });
    return { sheets: { Log: lines }, expected };
  },
};

const extract: Workload = {
  name: "extract",
  about: "3,000 formulas that list the matching rows of 10,000, with SMALL(IF()) or AGGREGATE",
  make(scale) {
    const sold = sales(10_000 * scale, 1000);
    const [c, d] = [..."CD"].map((letter) => `[$Data.$${letter}$1:.$${letter}$${sold.length}]`);
    const list = rows(1500 * scale, (r) => [
      `{=IFERROR(INDEX(${d};SMALL(IF(${c}="North";ROW(${c}));ROW([.A${r}])));"")}`,
      `=IFERROR(INDEX(${d};COM.MICROSOFT.AGGREGATE(15;6;ROW(${c})/(${c}="South");ROW()));"")`,
    ]);
    const thousandth = (name: string) => sold.filter(({ region }) => region === name)[999].units;
    return {
      sheets: { List: list, Data: sold.map(saleCells) },
      expected: () => ({ "List.A1000": thousandth("North"), "List.B1000": thousandth("South") }),
    };
  },
};

const twoWay: Workload = {
  name: "two-way",
  about: "1,000 SUMPRODUCTs that pick by row and by column from 24,000 cells",
  make(scale) {
    const count = 1000;
    const table = rows(count + 1, (r) => [
      productCode(r - 1),
      ...Array.from({ length: 24 }, (_, month) => (r === 1 ? month : r * 100 + month)),
    ]);
    const last = `$${columnName(24)}`;
    const report = rows(count * scale, (r) => [
      productCode(1 + (r % count)),
      r % 24,
      `=SUMPRODUCT(([$Plan.$A$2:.$A$${count + 1}]=[.A${r}])*([$Plan.$B$1:.${last}$1]=[.B${r}])*[$Plan.$B$2:.${last}$${count + 1}])`,
    ]);
    return { sheets: { Report: report, Plan: table }, expected: () => ({ "Report.C30": 32 * 100 + 6 }) };
  },
};

const nearest: Workload = {
  name: "nearest",
  about: "1,000 array formulas that find the nearest of 10,000 numbers",
  make(scale) {
    const roll = dice();
    const prices = Array.from({ length: 10_000 }, () => roll(100_000) / 100);
    const all = `[$Data.$A$1:.$A$${prices.length}]`;
    const report = rows(1000 * scale, (r) => [
      r / scale + 0.003,
      `{=INDEX(${all};MATCH(MIN(ABS(${all}-[.A${r}]));ABS(${all}-[.A${r}]);0))}`,
    ]);
    const gap = (price: number) => Math.abs(price - 500.003);
    return {
      sheets: { Report: report, Data: prices.map((price) => [price]) },
      expected: () => ({ [`Report.B${500 * scale}`]: prices.reduce((a, b) => (gap(b) < gap(a) ? b : a)) }),
    };
  },
};

const rolling: Workload = {
  name: "rolling",
  about: "8,000 rows of LINEST, FORECAST and PERCENTILE over the last 60",
  make(scale) {
    const count = 8000 * scale;
    const lines = rows(count, (r) => {
      const [x, y] = [..."AB"].map((letter) => `[.${letter}${r - 59}:.${letter}${r}]`);
      const statistics = [`=INDEX(LINEST(${y};${x});1;1)`, `=FORECAST(0;${y};${x})`, `=PERCENTILE(${y};0.5)`];
      return [r, r * r, ...(r < 60 ? [] : statistics)];
    });
    // The line through the squares of evenly spaced numbers rises as their parabola does in the middle.
    const middle = count - 29.5;
    const expected = () => ({ [`Series.C${count}`]: 2 * middle, [`Series.E${count}`]: middle ** 2 + 0.25 });
    return { sheets: { Series: lines }, expected };
  },
};

export const ARRAY_WORKLOADS = [history, extract, twoWay, nearest, rolling];

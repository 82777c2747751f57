import { columnName } from "../../lib/model/address.js";
import type { Cell, Sheets } from "./workbook-writer.js";
import { dice, productCode, REGIONS, rows, saleCells, sales, total, type Workload } from "./workload.js";

const forecast: Workload = {
  name: "forecast",
  about: "600 lines filled across 600 months, with totals to date",
  make(scale) {
    const months = 600;
    const count = 600 * scale;
    const lines = rows(count, (r) =>
      Array.from({ length: months + 1 }, (_, c): Cell => {
        if (r % 2 === 0) return c === 0 ? "To date" : ["money", `=SUM([.$B${r - 1}:.${columnName(c)}${r - 1}])`];
        return c === 0 ? 0.001 : c === 1 ? r : ["money", `=[.${columnName(c - 1)}${r}]*(1+[.$A${r}])`];
      }),
    );
    return {
      sheets: { Plan: lines },
      expected: () => ({ [`Plan.${columnName(months)}${count}`]: ((count - 1) * (1.001 ** months - 1)) / 0.001 }),
    };
  },
};

const upward: Workload = {
  name: "upward",
  about: "100,000 rows that each read the row below",
  make(scale) {
    const count = 100_000 * scale;
    const lines = rows(count, (r) => [
      r % 7,
      `=[.B${r + 1}]+[.A${r}]`,
      `=IF([.B${r}]>[.C${r + 1}];[.B${r}];[.C${r + 1}])`,
    ]);
    const sum = total(Array.from({ length: count }, (_, index) => (index + 1) % 7));
    return { sheets: { Chain: lines }, expected: () => ({ "Chain.B1": sum, "Chain.C1": sum }) };
  },
};

const indexMatch: Workload = {
  name: "index-match",
  about: "50,000 rows of INDEX and MATCH into whole columns, and a sorted lookup",
  make(scale) {
    const products = 10_000 * scale;
    const sold = sales(50_000 * scale, products);
    const lines = rows(sold.length, (r) => [
      ...saleCells(sold[r - 1]),
      `=INDEX([$Stock.$C:.$C];MATCH([.B${r}];[$Stock.$A:.$A];0))`,
      `=VLOOKUP([.E${r}]+0.5;[$Stock.$C$1:.$D$${products}];2;1)`,
    ]);
    const stock = rows(products, (r) => [productCode(products - r), REGIONS[r % 8], r, r * 2]);
    const place = products - sold[0].product;
    return { sheets: { Sales: lines, Stock: stock }, expected: () => ({ "Sales.E1": place, "Sales.F1": place * 2 }) };
  },
};

const sumProduct: Workload = {
  name: "sumproduct",
  about: "2,000 conditional SUMPRODUCTs over 20,000 rows",
  make(scale) {
    const products = 1000 * scale;
    const sold = sales(20_000 * scale, products);
    const [a, b, c, d] = [..."ABCD"].map((letter) => `[$Data.$${letter}$1:.$${letter}$${sold.length}]`);
    const report = rows(products, (r) => [
      productCode(r - 1),
      `=SUMPRODUCT((${b}=[.A${r}])*(${c}="North")*${d})`,
      `=SUMPRODUCT(--(${a}>=45400);--(${b}=[.A${r}]);${d})`,
    ]);
    const units = (test) =>
      total(sold.filter((sale) => sale.product === products - 1 && test(sale)).map((sale) => sale.units));
    const expected = () => ({
      [`Report.B${products}`]: units(({ region }) => region === "North"),
      [`Report.C${products}`]: units(({ day }) => day >= 45400),
    });
    return { sheets: { Report: report, Data: sold.map(saleCells) }, expected };
  },
};

const conditionalArrays: Workload = {
  name: "array-if",
  about: "2,000 array formulas with IF or a MATCH of two conditions, over 20,000 rows",
  make(scale) {
    const products = 1000 * scale;
    const sold = sales(20_000 * scale, products);
    const [b, c, d] = [..."BCD"].map((letter) => `[$Data.$${letter}$1:.$${letter}$${sold.length}]`);
    const report = rows(products, (r) => [
      productCode(r - 1),
      `{=MAX(IF(${b}=[.A${r}];IF(${c}="North";${d})))}`,
      `{=MATCH(1;(${b}=[.A${r}])*(${d}>20);0)}`,
    ]);
    const isLast = ({ product }) => product === products - 1;
    const inNorth = sold.filter((sale) => isLast(sale) && sale.region === "North");
    const expected = () => ({
      [`Report.B${products}`]: Math.max(0, ...inNorth.map(({ units }) => units)),
      [`Report.C${products}`]: sold.findIndex((sale) => isLast(sale) && sale.units > 20) + 1,
    });
    return { sheets: { Report: report, Data: sold.map(saleCells) }, expected };
  },
};

const running: Workload = {
  name: "running",
  about: "20,000 rows of counts and sums with criteria over growing ranges",
  make(scale) {
    const sold = sales(20_000 * scale, 500);
    const lines = rows(sold.length, (r) => [
      ...saleCells(sold[r - 1]),
      `=COUNTIF([.$B$1:.B${r}];[.B${r}])`,
      `=SUMIF([.$C$1:.C${r}];[.C${r}];[.$D$1:.D${r}])`,
      `=MAX([.$F$1:.F${r}])`,
    ]);
    const last = sold.at(-1);
    const expected = () => ({
      [`Log.E${sold.length}`]: sold.filter(({ product }) => product === last.product).length,
      [`Log.F${sold.length}`]: total(sold.filter(({ region }) => region === last.region).map(({ units }) => units)),
    });
    return { sheets: { Log: lines }, expected };
  },
};

const manySheets: Workload = {
  name: "sheets",
  about: "300 small sheets that each carry a total forward",
  make(scale) {
    const roll = dice();
    const count = 300 * scale;
    const amounts: number[] = [];
    const sheets: Sheets = {};
    for (let sheet = 1; sheet <= count; sheet++) {
      sheets[`Week${sheet}`] = rows(41, (r) => {
        if (r === 41)
          return ["Total", null, ["money", `=SUM([.C1:.C40])+${sheet > 1 ? `[$Week${sheet - 1}.C41]` : 0}`]];
        const [hours, wage] = [1 + roll(9), 10 + roll(30)];
        amounts.push(hours * wage);
        return [
          hours,
          wage,
          ["money", `=[.A${r}]*[.B${r}]`],
          `=IF([.A${r}]>8;"long";"")`,
          ["money", `=ROUND([.C${r}]/[.$C$41];4)`],
        ];
      });
    }
    return { sheets, expected: () => ({ [`Week${count}.C41`]: total(amounts) }) };
  },
};

const unfilled: Workload = {
  name: "unfilled",
  about: "60,000 formulas, each with constants of its own",
  make(scale) {
    const count = 30_000 * scale;
    const lines = rows(count, (r) => [
      r,
      ["money", `=[.A${r}]*${r}/4+${r % 13}`],
      `=IF([.B${r}]>${r};"over ${r}";"under")`,
    ]);
    return {
      sheets: { Typed: lines },
      expected: () => ({
        [`Typed.B${count}`]: (count * count) / 4 + (count % 13),
        [`Typed.C${count}`]: `over ${count}`,
      }),
    };
  },
};

const patchwork: Workload = {
  name: "patchwork",
  about: "20,000 formulas, no two with the same references",
  make(scale) {
    const roll = dice();
    const count = 20_000 * scale;
    const picks = Array.from({ length: count }, () => [1 + roll(count), 1 + roll(count)]);
    const lines = rows(count, (r) => [r, ["money", `=ROUND([.A${picks[r - 1][0]}]/8;2)+[.A${picks[r - 1][1]}]`]]);
    const [a, b] = picks[count - 1];
    return { sheets: { Links: lines }, expected: () => ({ [`Links.B${count}`]: Math.round(a * 12.5) / 100 + b }) };
  },
};

export const SHAPE_WORKLOADS = [
  forecast,
  upward,
  indexMatch,
  sumProduct,
  conditionalArrays,
  running,
  manySheets,
  unfilled,
  patchwork,
];

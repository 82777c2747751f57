import { dice, productCode, rows, saleCells, sales, total, type Workload } from "./workload.js";

const loan: Workload = {
  name: "loan",
  about: "a schedule of 1,800 formulas; start-up decides",
  make(scale) {
    const months = 360 * scale;
    const rate = 0.045 / 12 / scale;
    const schedule = rows(months + 2, (r) => {
      if (r === 1) return [250000, rate, months, ["money", "=PMT([.B1];[.C1];-[.A1])"]];
      if (r === 2) return [["date", 45292], null, null, null, null, "=[.A1]"];
      return [
        ["date", `=EDATE([.A${r - 1}];1)`],
        r - 2,
        ["money", `=[.F${r - 1}]*[.$B$1]`],
        ["money", `=[.$D$1]-[.C${r}]`],
        ["money", `=SUM([.$C$3:.C${r}])`],
        ["money", `=MAX(0;[.F${r - 1}]-[.D${r}])`],
      ];
    });
    const payment = (250000 * rate) / (1 - (1 + rate) ** -months);
    return { sheets: { Loan: schedule }, expected: () => ({ [`Loan.E${months + 2}`]: payment * months - 250000 }) };
  },
};

const ledger: Workload = {
  name: "ledger",
  about: "a million cells: lookups, rounding, text, a running balance",
  make(scale) {
    const sold = sales(100_000 * scale, 5000);
    const price = (product: number) => 1 + ((product * 7919) % 997);
    const lines = rows(sold.length + 1, (r) =>
      r === 1
        ? "Date Product Region Units Price Net Gross Quarter Key Balance".split(" ")
        : [
            ...saleCells(sold[r - 2]),
            ["money", `=VLOOKUP([.B${r}];[$Prices.$A$1:.$B$5000];2;0)`],
            ["money", `=IF([.D${r}]>=20;0.9;1)*[.D${r}]*[.E${r}]`],
            ["money", `=ROUND([.F${r}]*1.2;2)`],
            `=YEAR([.A${r}])&"-Q"&ROUNDUP(MONTH([.A${r}])/3;0)`,
            `=UPPER(LEFT([.C${r}];2))&RIGHT([.B${r}];4)`,
            ["money", `=N([.J${r - 1}])+[.G${r}]`],
          ],
    );
    const prices = rows(5000, (r) => [productCode((r * 3) % 5000), price((r * 3) % 5000)]);
    const cents = sold.map(({ product, units }) => (units >= 20 ? 108 : 120) * units * price(product));
    return {
      sheets: { Sales: lines, Prices: prices },
      expected: () => ({ [`Sales.J${sold.length + 1}`]: total(cents) / 100 }),
    };
  },
};

const summary: Workload = {
  name: "summary",
  about: "6,000 SUMIFS, COUNTIFS and AVERAGEIF over 50,000 rows",
  make(scale) {
    const products = 2000 * scale;
    const sold = sales(50_000 * scale, products);
    const [a, b, c, d] = [..."ABCD"].map((letter) => `[$Data.$${letter}$1:.$${letter}$${sold.length}]`);
    const report = rows(products, (r) => [
      productCode(r - 1),
      `=SUMIFS(${d};${b};[.A${r}];${a};">="&DATE(2025;1;1))`,
      `=COUNTIFS(${b};[.A${r}];${c};"North")`,
      `=IFERROR(AVERAGEIF(${b};[.A${r}];${d});0)`,
    ]);
    const last = sold.filter(({ product }) => product === products - 1);
    const expected = () => ({
      [`Report.B${products}`]: total(last.filter(({ day }) => day >= 45658).map(({ units }) => units)),
      [`Report.C${products}`]: last.filter(({ region }) => region === "North").length,
      [`Report.D${products}`]: total(last.map(({ units }) => units)) / last.length,
    });
    return { sheets: { Report: report, Data: sold.map(saleCells) }, expected };
  },
};

const windows: Workload = {
  name: "windows",
  about: "20,000 rows of growing sums, moving averages, ranks and duplicate counts",
  make(scale) {
    const roll = dice();
    const values = Array.from({ length: 20_000 * scale }, () => roll(1_000_000) / 100);
    const all = `[.$A$1:.$A$${values.length}]`;
    const series = rows(values.length, (r) => [
      values[r - 1],
      `=SUM([.$A$1:.A${r}])`,
      `=AVERAGE([.A${Math.max(1, r - 29)}:.A${r}])`,
      `=RANK([.A${r}];${all})`,
      `=COUNTIF(${all};[.A${r}])`,
    ]);
    const { length } = values;
    const expected = () => ({
      [`Series.B${length}`]: total(values),
      [`Series.C${length}`]: total(values.slice(-30)) / 30,
      [`Series.D${length}`]: 1 + values.filter((value) => value > values[length - 1]).length,
      [`Series.E${length}`]: values.filter((value) => value === values[length - 1]).length,
    });
    return { sheets: { Series: series }, expected };
  },
};

const model: Workload = {
  name: "model",
  about: "20,000 valuations: distributions, a solver, SUMPRODUCT",
  make(scale) {
    const roll = dice();
    const count = 20_000 * scale;
    const lines = rows(count, (r) => [
      ...(r === count
        ? [100, 100, 0.5, 1]
        : [80 + roll(41), 80 + roll(41), (10 + roll(51)) / 100, (1 + roll(36)) / 12]),
      `=(LN([.A${r}]/[.B${r}])+(0.03+[.C${r}]^2/2)*[.D${r}])/([.C${r}]*SQRT([.D${r}]))`,
      `=[.A${r}]*NORMDIST([.E${r}];0;1;1)-[.B${r}]*EXP(-0.03*[.D${r}])*NORMDIST([.E${r}]-[.C${r}]*SQRT([.D${r}]);0;1;1)`,
      `=RATE(60;-[.A${r}]/40;[.B${r}])`,
      `=NORMINV([.C${r}];[.A${r}];5)`,
      `=GAMMADIST([.A${r}];[.B${r}];1;1)`,
      `=SUMPRODUCT([.A${r}:.D${r}];[.E${r}:.H${r}])`,
    ]);
    // For a whole shape, the gamma distribution is the tail of a Poisson one.
    const poisson = [Math.exp(-100)];
    while (poisson.length < 100) poisson.push((poisson.at(-1) * 100) / poisson.length);
    return {
      sheets: { Model: lines },
      expected: () => ({
        [`Model.E${count}`]: 0.31,
        [`Model.H${count}`]: 100,
        [`Model.I${count}`]: 1 - total(poisson),
      }),
    };
  },
};

const table: Workload = {
  name: "table",
  about: "a million cells and no formula, to CSV",
  isConverted: true,
  make(scale) {
    const roll = dice();
    const sold = sales(100_000 * scale, 5000);
    const notes = ["-", "rush & fragile", "café order", "返品"];
    const lines = rows(sold.length, (r) => [
      ...saleCells(sold[r - 1]),
      ["money", roll(99900) / 100],
      roll(1e9) / 1e9,
      `K-${roll(1e6)}`,
      notes[roll(4)],
      roll(30) / 100,
      r,
    ]);
    return {
      sheets: { Table: lines },
      expected: () => ({ [`Table.J${sold.length}`]: sold.length, "Table.C1": sold[0].region }),
    };
  },
};

export const EVERYDAY_WORKLOADS = [loan, ledger, summary, windows, model, table];

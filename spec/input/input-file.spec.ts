import { expect } from "chai";
import { readInputs } from "../../lib/index.js";
import { refusalOf } from "./workbooks.js";

async function read(file: string | Buffer, locale?: string): Promise<Record<string, unknown>> {
  const inputs = await readInputs(Buffer.from(file), { locale });
  return Object.fromEntries(inputs.map(({ ref, value }) => [ref, value]));
}

const PLAIN = "Rate,4.5%\nCafé,1200\n";

const SAME_AS_PLAIN: Record<string, string | Buffer> = {
  "a byte order mark": `\ufeff${PLAIN}`,
  "UTF-16": Buffer.from(`\ufeff${PLAIN}`, "utf16le"),
  "Windows-1252": Buffer.from(PLAIN, "latin1"),
  "mixed line ends": "Rate,4.5%\r\n\rCafé,1200",
  "semicolons and decimal commas": "Rate;4,5%\nCafé;1.200",
  tabs: "Rate\t4.5%\t\nCafé\t1200\t",
  "a sep= line": "sep=|\nRate|4.5%\nCafé|1200",
  "a header": `Input name,New value\n${PLAIN}`,
  "a header in German": "Zelle;Wert\nRate;4,5%\nCafé;1200",
  "a title": `Budget 2025\n\n${PLAIN}`,
  "a padded title": `Loan inputs,\n,\n${PLAIN}`,
  "titles and a header": `Inputs,\nSaved on:,2025-01-01\nref,value\n${PLAIN}`,
  "a title with a comma": "Loan inputs, March\nRate;4,5%\nCafé;1200",
  "further columns": "note,value,cell\nyearly,4.5%,Rate\n,1200,Café",
  "empty columns": ",Rate,4.5%,,\n,Café,1200,,",
  "spaces and quotes": ' "Rate" , "4.5%" \n\u00a0Café ,1200 ',
  "comments and a repeat": `# Don't edit, please\n${PLAIN}Rate,4.5%`,
  JSON: '\ufeff{"$schema": "x", // yearly\n"Rate": "4.5%", "Caf\\u00e9": "1200",}',
};

const REFUSED: [file: string, message: RegExp][] = [
  ["", /line 1: the file holds no inputs/],
  ["PK\u0003\u0004", /neither JSON nor CSV/],
  ["A1,1\nA2,\u001b[0m", /line 2: it holds a control character/],
  ["Rate,4,5", /line 1: Rate has more than one value/],
  ["ref,value,note\nRate,4,5", /line 2: Rate has more than one value/],
  ['A1,"a\nb"\n\nMonths', /line 4: Months has no value/],
  ["Rate=5%\nMonths,12", /line 1: Rate=5% has no value/],
  ["Months 12\nRate,5%", /line 1: Months 12 has no value/],
  ["Rate,5%\n,12", /line 2: the value has no cell/],
  ['Rate,5%\nA1,"open\nA2,1', /line 2: a quote is not closed/],
  ["Rate,5%\n\nrate,6%", /line 3: rate has another value on line 1/],
  ["A1;1,234\nA2;5", /line 1: 1,234 could be 1234 or 1\.234.*--locale/],
  ["A1;250.000", /line 1: 250\.000 could be/],
  ['{\n"A1": 1,\n"A1": 2}', /line 3: A1 has another value on line 2/],
  ['{\n"A1": 1\n"A2": 2}', /line 3: found "A2" where JSON needs a comma/],
  ['{"A1": NaN}', /found NaN/],
  ['{"A1": 1', /found the end of the file/],
  ['{"Sheet": {"A1": 1}}', /Sheet takes a single value/],
  ["[1]", /needs an object/],
];

describe("an input file", () => {
  for (const [name, file] of Object.entries(SAME_AS_PLAIN)) {
    it(`may have ${name}`, async () => expect(await read(file)).to.deep.equal({ Rate: "4.5%", Café: "1200" }));
  }

  for (const [file, message] of REFUSED) {
    it(`${JSON.stringify(file)} is refused`, async () => expect(await refusalOf(() => read(file))).to.match(message));
  }

  for (const first of ["Rtae,5%", "Rtae,high", "Name,Bob", "Rate,", "Intrest rate,5", "My Sheet.A1,"]) {
    it(`keeps ${first} in the first row as an input`, async () => {
      const [ref, value] = first.split(",");
      expect(await read(`${first}\nMonths,12`)).to.deep.equal({ [ref]: value, Months: "12" });
    });
  }

  it("leaves numbers to a locale that is named", async () => {
    expect(await read("A1;1,234", "de")).to.deep.equal({ A1: "1,234" });
  });

  it("keeps JSON's types and order, and gives lines", async () => {
    const json = '{"B1": 0.5, "A1": true,\n"A2": null, "A3": "007", "A4": {"text": "=1"}}';
    expect(await readInputs(Buffer.from(json))).to.deep.equal([
      { ref: "B1", value: 0.5, line: 1 },
      { ref: "A1", value: true, line: 1 },
      { ref: "A2", value: null, line: 2 },
      { ref: "A3", value: { text: "007" }, line: 2 },
      { ref: "A4", value: { text: "=1" }, line: 2 },
    ]);
  });
});

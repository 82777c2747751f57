import { itComputes } from "../../support/formulas.js";

describe("rewriting a text", () => {
  describe("case", () => {
    itComputes([
      ['=UPPER("Доброе Утро")', "ДОБРОЕ УТРО"],
      ['=UPPER("straße")', "STRAẞE"],
      ['=LOWER("Доброе УТРО")', "доброе утро"],
      ['=LOWER("İΑΣ ẞ")', "İας ß"],
      ['=PROPER("доброЕ утРО")', "Доброе Утро"],
      ['=PROPER("o\'neil 2nd 中a")', "O'Neil 2Nd 中a"],
      ['=EXACT("red car";"red car")', true],
      ['=EXACT("red car";"Red Car")', false],
      ['=EXACT(1;"1")', true],
    ]);
    itComputes([['=UPPER("iı")&LOWER("İI")', "İIiı"]], { locale: "tr" });
  });

  describe("content", () => {
    itComputes([
      ['=TRIM(" Доброе   Утро ")', "Доброе Утро"],
      ['=TRIM("  ")', ""],
      ["=LEN(TRIM(CHAR(9)&UNICHAR(160)))", 2],
      ['=SUBSTITUTE("castle";"stl";"v")', "cave"],
      ['=SUBSTITUTE("a red red rose";"red";"white")', "a white white rose"],
      ['=SUBSTITUTE("a red red rose";"red";"and white";2)', "a red and white rose"],
      ['=SUBSTITUTE("123123123";"3";"abc";2)', "12312abc123"],
      ['=SUBSTITUTE("aaa";"aa";"b";2)', "aaa"],
      ['=SUBSTITUTE("aaa";"";"b")', "aaa"],
      ['=SUBSTITUTE("a";"a";"$&$&")', "$&$&"],
      ['=SUBSTITUTE("aaa";"a";"b";0)', "Err:502"],
      ['=REPT("Bonjour";2)', "BonjourBonjour"],
      ['=REPT("ab";0.9)', ""],
      ['=REPT("a";-0.5)', "Err:502"],
      ['=REPT("a";1e9)', "Err:513"],
      ['=SUBSTITUTE(REPT("a";1e5);"a";REPT("b";1e5))', "Err:513"],
      ['=CLEAN(CHAR(7)&"Кошка"&CHAR(8)&UNICHAR(159)&UNICHAR(64976))', "Кошка"],
      ['=ROT13("aZé1")', "nMé1"],
      ['=ENCODEURL("a-_.~é😀")', "a-_%2E%7E%C3%A9%F0%9F%98%80"],
      ['=ENCODEURL("")', "#VALUE!"],
    ]);
  });

  describe("width", () => {
    itComputes([
      ['=ASC("ＡＢ１￥”’‘―、パヴヸ")', "AB1\\\"'`ｰ､ﾊﾟｳﾞヰﾞ"],
      ['=JIS("a 1`\'\\")', "ａ １‘’￥"],
      ['=JIS("ｶﾞｳﾞﾊﾟﾜﾞｦﾞｱﾞｶﾟカﾞ")', "ガウ゛パヷヺア゛カ゜ガ"],
    ]);
  });

  describe("character codes", () => {
    itComputes([
      ["=CHAR(72)", "H"],
      ["=CHAR(100.9)", "d"],
      ["=CHAR(256)", "Err:502"],
      ['=CODE("Hieronymus")', 72],
      ['=CODE("")', 0],
      ["=UNICHAR(128512)", "😀"],
      ["=UNICHAR(1114112)", "Err:502"],
      ['=UNICODE("😀")', 128512],
      ['=UNICODE("")', "Err:504"],
      // From the table of Windows-1252.
      ["=CHAR(149)&CHAR(233)", "•é"],
      ['=CODE("€")', 128],
      ['=CODE("é")', 233],
      ['=CODE("中")', 63],
    ]);
  });
});

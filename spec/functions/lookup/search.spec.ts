import { itComputes } from "../../support/formulas.js";

describe("SEARCH and SEARCHB", () => {
  itComputes([
    ['=SEARCH("Эд";"Фрэд")', 3],
    ['=SEARCH("Эд";"Поль")', "#VALUE!"],
    ['=SEARCH("b";"😀b")', 2],
    ['=SEARCH("";"abc")', "#VALUE!"],
    ['=SEARCH("a";"abc";0)', "Err:502"],
    ['=SEARCH("a";"abc";4)', "#VALUE!"],
    ['=SEARCH("a";"abc";1E10)', "Err:502"],
    ['=SEARCH("ss";"Straße")', 5],
    ['=SEARCH("ß";"strasse")', 5],
    ['=SEARCH("e";"Straße")', 6],
    ['=SEARCH("σ";"οδος")', 4],
    ['=SEARCH("*";"abc";2)', 2],
    ['=SEARCH("*c";"abc")', 1],
    ['=SEARCH("?c";"abc")', 2],
    ['=SEARCH("b*x";"abc")', "#VALUE!"],
    ['=SEARCH("~*";"a*c")', 2],
    ['=SEARCH("~";"a~c")', 2],
    ["=SEARCH(2;123)", 2],
    ['=SEARCHB("本";"日本b本";4)', 6],
    ['=SEARCHB("?";"日本b本";2)', 2],
    ['=SEARCHB("a";"a";2)', "#VALUE!"],
  ]);

  describe("with regular expressions", () => {
    itComputes(
      [
        ['=SEARCH("[0-9]+";"ab12")', 3],
        ['=SEARCH("\\<b";"ab b")', 4],
        ['=SEARCH("(?-i)B";"abB")', 3],
        ['=SEARCH("c*";"abc")', 3],
        ['=SEARCH("(";"a(")', 2],
        ['=SEARCH("a(";"a(")', "#VALUE!"],
      ],
      { settings: { patterns: "regex" } },
    );
  });

  describe("with neither", () => {
    itComputes([['=SEARCH("?";"ab?")', 3]], { settings: { patterns: "literal" } });
  });
});

import type { FunctionDefinition, FunctionLibrary, Vocabulary } from "../engine/declare/define.js";
import * as array from "./array/index.js";
import * as complex from "./complex/index.js";
import * as conditional from "./conditional/index.js";
import * as database from "./database/index.js";
import * as dateTime from "./date-time/index.js";
import * as distributions from "./distributions/index.js";
import * as dynamicArray from "./dynamic-array/index.js";
import * as engineering from "./engineering/index.js";
import * as financial from "./financial/index.js";
import * as information from "./information/index.js";
import * as logical from "./logical/index.js";
import * as lookup from "./lookup/index.js";
import * as mathematical from "./mathematical/index.js";
import * as reference from "./reference/index.js";
import * as statistical from "./statistical/index.js";
import * as text from "./text/index.js";

type Category = Readonly<Record<string, FunctionDefinition>>;

export const CATEGORIES: Readonly<Record<string, Category>> = {
  Logical: logical,
  Information: information,
  Mathematical: mathematical,
  Text: text,
  "Date and time": dateTime,
  Lookup: lookup,
  Reference: reference,
  "Conditional totals": conditional,
  Database: database,
  Array: array,
  "Filtering and reshaping": dynamicArray,
  Statistical: statistical,
  "Distributions and tests": distributions,
  Financial: financial,
  Engineering: engineering,
  "Complex numbers": complex,
};

/** What files put before a function's own name: its maker, or the path of the add-in that it came from. */
const MAKER =
  /^(?:COM\.SUN\.STAR\.SHEET\.ADDIN\.\w+\.GET|(?:COM\.MICROSOFT|ORG\.OPENOFFICE|ORG\.LIBREOFFICE|_XLFN(?:\._XLWS)?)\.)/;

class BuiltInFunctions implements FunctionLibrary {
  private readonly names = {
    stored: new Map<string, FunctionDefinition>(),
    typed: new Map<string, FunctionDefinition>(),
  };

  constructor(definitions: readonly FunctionDefinition[]) {
    const { stored, typed } = this.names;
    for (const definition of definitions) {
      typed.set(definition.name, definition);
      for (const name of [definition.stored ?? definition.name].flat()) {
        // CUMIPMT_ADD is stored as CUMIPMT, and comes back as CUMIPMT.
        if (!stored.has(name) || name === definition.name) stored.set(name, definition);
      }
    }
  }

  find(name: string, vocabulary: Vocabulary): FunctionDefinition | undefined {
    const { stored, typed } = this.names;
    const key = name.toUpperCase();
    const exact = this.names[vocabulary].get(key) ?? stored.get(key);
    if (exact) return exact;
    const own = key.replace(MAKER, "");
    return typed.get(own) ?? stored.get(`COM.MICROSOFT.${own}`);
  }

  typedNames(): Iterable<string> {
    return this.names.typed.keys();
  }
}

export function allFunctions(): FunctionDefinition[] {
  return Object.values(CATEGORIES).flatMap((category) => Object.values(category));
}

let library: FunctionLibrary | undefined;

export function builtInFunctions(): FunctionLibrary {
  return (library ??= new BuiltInFunctions(allFunctions()));
}

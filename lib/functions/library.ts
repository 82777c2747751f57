import type { FunctionDefinition, FunctionLibrary, Vocabulary } from "../engine/declare/define.js";
import { catalogue, type Entry } from "./catalogue.js";

/** What files put before a function's own name: its maker, or the path of the add-in that it came from. */
const MAKER =
  /^(?:COM\.SUN\.STAR\.SHEET\.ADDIN\.\w+\.GET|(?:COM\.MICROSOFT|ORG\.OPENOFFICE|ORG\.LIBREOFFICE|_XLFN(?:\._XLWS)?)\.)/;

class BuiltInFunctions implements FunctionLibrary {
  private readonly names = {
    stored: new Map<string, Entry>(),
    typed: new Map<string, Entry>(),
  };

  constructor(entries: readonly Entry[]) {
    const { stored, typed } = this.names;
    for (const entry of entries) {
      typed.set(entry.name, entry);
      for (const name of entry.stored) {
        // CUMIPMT_ADD is stored as CUMIPMT, and comes back as CUMIPMT.
        if (!stored.has(name) || name === entry.name) stored.set(name, entry);
      }
    }
  }

  find(name: string, vocabulary: Vocabulary): FunctionDefinition | undefined {
    const { stored, typed } = this.names;
    const key = name.toUpperCase();
    const exact = this.names[vocabulary].get(key) ?? stored.get(key);
    if (exact) return exact.load();
    const own = key.replace(MAKER, "");
    return (typed.get(own) ?? stored.get(`COM.MICROSOFT.${own}`))?.load();
  }

  typedNames(): Iterable<string> {
    return this.names.typed.keys();
  }
}

let library: FunctionLibrary | undefined;

export function builtInFunctions(): FunctionLibrary {
  return (library ??= new BuiltInFunctions(catalogue()));
}

import type { InputValue } from "../input/enter.js";
import { OdscalcError } from "../model/failure.js";
import { readWholeFile } from "./files.js";

/** Splits `REF=VALUE` at the first `=` outside a quoted sheet name. */
export function splitAssignment(text: string): { ref: string; value: string } {
  const [, ref, value] = /^((?:'[^']*'|[^'=])+)=(.*)$/s.exec(text) ?? [];
  if (ref === undefined) throw new OdscalcError("bad-input", `${text} is not REF=VALUE; write, say, Rate=5%`);
  return { ref: ref.trim(), value };
}

/** Reads inputs from a JSON object, by path or as bytes. */
export const readInputs: (
  source: string | Uint8Array,
  options?: { locale?: string },
) => Promise<{ ref: string; value: InputValue; line?: number }[]> = async (source) => {
  const text = new TextDecoder().decode(typeof source === "string" ? readWholeFile(source) : source);
  try {
    return Object.entries(JSON.parse(text) as Record<string, InputValue>).map(([ref, value]) => ({ ref, value }));
  } catch (cause) {
    throw new OdscalcError("bad-input", 'it is not a JSON object; write, say, {"Rate": 0.05}', { cause });
  }
};

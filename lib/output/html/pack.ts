import { deflateRawSync } from "node:zlib";

/** Data as the page unpacks it. In base64, no text of a workbook can mean anything to an HTML parser. */
export function pack(data: object): string {
  return deflateRawSync(JSON.stringify(data), { level: 4 }).toString("base64");
}

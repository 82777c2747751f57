import ZipEntries from "jszip/lib/zipEntries.js";
import { OdscalcError } from "../../model/failure.js";
import { UTF8_NAME_FLAG, type ZipEntry } from "./zip-entry.js";

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function refusal(cause: unknown): OdscalcError {
  const message = cause instanceof Error ? cause.message : "";
  if (/encrypted/i.test(message)) {
    return new OdscalcError("encrypted", "the ZIP archive is password-protected; unpack the workbook from it first");
  }
  const problem = /compression/.test(message) ? "uses a compression other than deflate" : "is truncated or damaged";
  return new OdscalcError("damaged", `the ZIP archive ${problem}; restore the file or save it again`, { cause });
}

/** The one place that uses JSZip: it reads the directory, and node:zlib does the inflating. */
export function readZip(bytes: Buffer): ZipEntry[] {
  const archive = new ZipEntries({ decodeFileName: (name) => asBuffer(name).toString() });
  try {
    archive.load(bytes);
  } catch (cause) {
    throw refusal(cause);
  }
  return archive.files.map((entry) => ({
    name: entry.fileNameStr.replaceAll("\\", "/").replace(/^\.?\//, ""),
    nameBytes: entry.fileName,
    hasUtf8Name: (entry.bitFlag & UTF8_NAME_FLAG) !== 0,
    madeBy: entry.versionMadeBy,
    attributes: entry.externalFileAttributes >>> 0,
    modified: entry.date,
    isDeflated: entry.compressionMethod !== "\0\0",
    checksum: entry.crc32 >>> 0,
    size: entry.uncompressedSize >>> 0,
    data: [asBuffer(entry.decompressed.compressedContent)],
  }));
}

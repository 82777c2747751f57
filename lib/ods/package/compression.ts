/**
 * A ZIP member is a gzip stream without its frame. Putting the frame back makes zlib compute the checksum too,
 * and for large parts do it off the main thread.
 */
import { once } from "node:events";
import { PassThrough, pipeline } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { createGunzip, createGzip, gunzipSync, gzipSync, type ZlibOptions } from "node:zlib";
import { OdscalcError } from "../../model/failure.js";
import { BufferLender } from "./lent-buffers.js";
import type { ZipEntry } from "./zip-entry.js";

const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0]);
const TRAILER_LENGTH = 8;
export const CHUNK_SIZE = 1 << 20;
/** Level 6 takes three times as long for a part a sixth smaller, and level 1 is hardly quicker. */
const LEVEL = 3;

function damaged({ name }: ZipEntry, cause?: unknown): OdscalcError {
  const said = String(cause ?? "check");
  const problem = /length|larger/.test(said)
    ? "is not of the size that the archive declares"
    : /check/.test(said)
      ? "has a bad checksum"
      : "cannot be inflated";
  return new OdscalcError("damaged", `${name} ${problem}; restore the file or save it again`, { cause });
}

function checksumOf(bytes: Buffer): number {
  const framed = gzipSync(bytes, { level: 0 });
  return framed.readUInt32LE(framed.length - TRAILER_LENGTH);
}

export function* slices(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
}

function framed(entry: ZipEntry): Buffer[] {
  const trailer = Buffer.alloc(TRAILER_LENGTH);
  trailer.writeUInt32LE(entry.checksum, 0);
  trailer.writeUInt32LE(entry.size % 2 ** 32, 4);
  return [GZIP_HEADER, ...entry.data, trailer];
}

/** All of a part that is known to be small. */
export function inflateWhole(entry: ZipEntry): Buffer {
  if (!entry.isDeflated) {
    const [bytes] = entry.data;
    if (checksumOf(bytes) !== entry.checksum) throw damaged(entry);
    return bytes;
  }
  try {
    return gunzipSync(Buffer.concat(framed(entry)), { chunkSize: entry.size + 64, maxOutputLength: entry.size + 1 });
  } catch (cause) {
    throw damaged(entry, cause);
  }
}

/** The checksum is known to be right only once the last chunk has been taken. */
export async function* inflate(entry: ZipEntry): AsyncGenerator<Buffer> {
  if (!entry.isDeflated || (entry.size <= CHUNK_SIZE && entry.data[0].length <= CHUNK_SIZE)) {
    return yield* slices(inflateWhole(entry));
  }
  const stream = createGunzip({ chunkSize: CHUNK_SIZE, readableHighWaterMark: 2 * CHUNK_SIZE } as ZlibOptions);
  for (const piece of framed(entry)) stream.write(piece);
  try {
    let size = 0;
    // Read directly, the stream would copy the chunks that are waiting into one.
    const chunks = pipeline(stream.end(), new PassThrough({ objectMode: true, highWaterMark: 1 }), () => undefined);
    for await (const chunk of chunks as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > entry.size) throw new RangeError("larger than declared");
      yield chunk;
      // zlib's threads get their next piece of work only when the event loop turns.
      await setImmediate();
    }
  } catch (cause) {
    throw damaged(entry, cause);
  }
}

async function gzip(chunks: AsyncIterable<Buffer>): Promise<{ compressed: Buffer; size: number }> {
  const compressed: Buffer[] = [];
  let stream: ReturnType<typeof createGzip> | undefined;
  // One chunk is held back, so that a part of one chunk needs no stream.
  let held: Buffer | undefined;
  let size = 0;
  for await (const chunk of chunks) {
    if (held) {
      stream ??= createGzip({
        level: LEVEL,
        chunkSize: CHUNK_SIZE,
        writableHighWaterMark: 8 * CHUNK_SIZE,
      } as ZlibOptions).on("data", (piece: Buffer) => compressed.push(piece));
      const written = held;
      if (!stream.write(written, () => BufferLender.giveBack(written))) await once(stream, "drain");
    }
    held = chunk;
    size += chunk.length;
  }
  if (!stream) return { compressed: gzipSync(held ?? "", { level: LEVEL }), size };
  await once(stream.end(held), "end");
  return { compressed: Buffer.concat(compressed), size };
}

/** The entry with other content. */
export async function deflate(entry: ZipEntry, chunks: AsyncIterable<Buffer>): Promise<ZipEntry> {
  const { compressed, size } = await gzip(chunks);
  const checksum = compressed.readUInt32LE(compressed.length - TRAILER_LENGTH);
  return {
    ...entry,
    isDeflated: true,
    checksum,
    size,
    data: [compressed.subarray(GZIP_HEADER.length, -TRAILER_LENGTH)],
  };
}

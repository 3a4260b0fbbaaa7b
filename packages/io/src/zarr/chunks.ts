import { readNumbers } from "../arrays/numbers.ts";
import { readUnsigned, take } from "../bytes.ts";
import type { Values } from "../columnar/columns.ts";
import { checkBytes, checkSize, LIMITS } from "../limits.ts";
import { damaged } from "../messages.ts";
import { product } from "../tree/node.ts";
import { unpack } from "./codecs.ts";
import type { Item } from "./items.ts";
import { type Codec, checkShape, type Layout } from "./metadata.ts";

/** The bytes of the chunk at a position in a grid, unless it was never written. */
type Fetch = (position: readonly number[]) => Uint8Array | undefined;

/** A chunk's place in its array. Those at the far edges reach beyond it. */
interface Box {
  readonly origin: readonly number[];
  readonly shape: readonly number[];
}

/** Marks a chunk that a shard lacks. */
const ABSENT = 2 ** 63;
/** An array with more chunks than this would take minutes to go through, even if none was written. */
const MOST_CHUNKS = 2 ** 22;

/** All the values of an array, with the last dimension running fastest. */
export function readChunks(layout: Layout, fetch: Fetch): Values {
  const { shape, item } = layout;
  const length = product(shape) * item.width;
  checkSize(item.type === "text" ? length : 1, 1, length);
  const values: Values =
    item.type === "text"
      ? new Array<string>(length).fill(typeof layout.fill === "string" ? layout.fill : "")
      : new Float64Array(length).fill(fillNumber(layout));
  let [spent, chunksLeft] = [0, MOST_CHUNKS];
  const onSize = (size: number): void =>
    checkBytes("it claims to inflate to", spent + size, item.size ? 2 * LIMITS.fileBytes : LIMITS.textBytes);

  // A shard is a chunk that holds a grid of smaller chunks, so this calls itself for each shard.
  const readGrid = (box: Box, chunkShape: number[], codecs: readonly Codec[], fetchChunk: Fetch): void => {
    const counts = box.shape.map((side, d) =>
      Math.ceil(Math.min(side, shape[d] - box.origin[d]) / chunkShape[d]),
    );
    chunksLeft -= product(counts);
    if (chunksLeft < 0) throw damaged("it claims more chunks than a store can hold");
    for (const position of positionsIn(counts)) {
      const stored = fetchChunk(position);
      if (stored === undefined) continue;
      const chunk = { origin: position.map((k, d) => box.origin[d] + k * chunkShape[d]), shape: chunkShape };
      if (codecs[0]?.name === "sharding_indexed") {
        const { chunk_shape: stated, codecs: inner = [] } = codecs[0].configuration ?? {};
        const innerShape = checkShape(stated, shape.length, 1);
        const grid = chunkShape.map((side, d) => side / innerShape[d]);
        readGrid(
          chunk,
          innerShape,
          inner,
          openShard(unpack(stored, codecs.slice(1), onSize), codecs[0], grid),
        );
      } else {
        const bytes = unpack(
          stored,
          codecs.filter(({ name }) => name !== "transpose"),
          onSize,
        );
        spent += bytes.length;
        place(decodeChunk(bytes, item, chunkShape), stridesOf(chunkShape, codecs), chunk, values, layout);
      }
    }
  };
  readGrid({ origin: shape.map(() => 0), shape }, layout.chunkShape, layout.codecs, fetch);
  return values;
}

/** Version 3 may give a float by its bits, in hexadecimal. Records give theirs in Base64, and are filled with 0. */
function fillNumber({ fill, item }: Layout): number {
  if (typeof fill !== "string") return typeof fill === "object" ? 0 : Number(fill);
  const digits = /^0x([\da-f]+)$/i.exec(fill)?.[1].match(/../g);
  if (!digits) return /^(NaN|-?Infinity)$/.test(fill) ? Number(fill) : 0;
  const bytes = Uint8Array.from(digits, (pair) => Number.parseInt(pair, 16));
  return readNumbers(bytes, item.type, false, 1)[0];
}

/** A shard's index holds the start and the length of each of its chunks, in eight bytes each. */
function openShard(shard: Uint8Array, { configuration = {} }: Codec, grid: number[]): Fetch {
  const { index_codecs: codecs = [], index_location: location } = configuration;
  const size = 16 * product(checkShape(grid, grid.length, 1));
  const storedSize = size + 4 * codecs.filter(({ name }) => name === "crc32c").length;
  const stored = take(shard, location === "start" ? 0 : shard.length - storedSize, storedSize);
  const index = unpack(stored, codecs, (claimed) => checkBytes("it claims to inflate to", claimed));
  const little = codecs[0]?.configuration?.endian !== "big";
  const strides = stridesOf(grid, []);
  return (position) => {
    const [start, length] = [0, 8].map((at) =>
      readUnsigned(index, 16 * dot(position, strides) + at, 8, little),
    );
    return start >= ABSENT ? undefined : take(shard, start, length);
  };
}

function decodeChunk(bytes: Uint8Array, item: Item, shape: readonly number[]): Values {
  const values = item.decode(bytes);
  if (values.length !== product(shape) * item.width) throw damaged("a chunk is not as long as its shape");
  return values;
}

/** How far apart a chunk's entries are along each dimension, after any transposition. */
function stridesOf(shape: readonly number[], codecs: readonly Codec[]): number[] {
  let order = shape.map((_, d) => d);
  for (const { name, configuration } of codecs)
    if (name === "transpose") order = configuration?.order?.map((d) => order[d]) ?? [];
  if (order.length !== shape.length || !shape.every((_, d) => order.includes(d)))
    throw damaged("the order of its dimensions is impossible");
  return shape.map((_, d) => product(order.slice(order.indexOf(d) + 1).map((later) => shape[later])));
}

/** Copies the part of a chunk that lies within the array, one run along the last dimension at a time. */
function place(chunk: Values, strides: number[], box: Box, values: Values, { shape, item }: Layout): void {
  const { width } = item;
  const inside = box.shape.map((side, d) => Math.min(side, shape[d] - box.origin[d]));
  const [run, step] = [(inside.at(-1) ?? 1) * width, strides.at(-1) ?? 1];
  const arrayStrides = stridesOf(shape, []);
  const corner = dot(box.origin, arrayStrides);
  for (const position of positionsIn(inside.slice(0, -1))) {
    const [from, to] = [dot(position, strides) * width, (corner + dot(position, arrayStrides)) * width];
    for (let k = 0; k < run; k++) values[to + k] = chunk[from + k * step];
  }
}

function dot(position: readonly number[], strides: readonly number[]): number {
  return position.reduce((total, k, d) => total + k * strides[d], 0);
}

function* positionsIn(counts: readonly number[]): Generator<number[]> {
  const strides = stridesOf(counts, []);
  for (let k = 0, total = product(counts); k < total; k++)
    yield counts.map((count, d) => Math.floor(k / strides[d]) % count);
}

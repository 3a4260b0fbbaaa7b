import { inflate } from "../archive/inflate.ts";
import { readNumbers } from "../arrays/numbers.ts";
import { readUnsigned, take } from "../bytes.ts";
import { checkBytes } from "../limits.ts";
import { damaged } from "../messages.ts";

/** A MAT v5 file is a list of tagged elements, and so is each array in it. */
export interface Element {
  readonly type: number;
  readonly body: Uint8Array;
  readonly little: boolean;
}

export const ARRAY = 14;
export const UTF8 = 16;
const COMPRESSED = 15;

/** MATLAB stores numbers in the smallest type that holds them, whatever their class. 17 and 18 are UTF-16 and 32. */
const STORAGE: Readonly<Record<number, string>> = {
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
  17: "u2",
  18: "u4",
};

export function* elementsOf(bytes: Uint8Array, little: boolean): Generator<Element, undefined> {
  for (let at = 0; at < bytes.length; ) {
    const tag = readUnsigned(bytes, at, 4, little);
    // An element of up to four bytes keeps its size in the upper half of the tag.
    const small = tag > 0xffff;
    const type = tag & 0xffff;
    const size = small ? tag >>> 16 : readUnsigned(bytes, at + 4, 4, little);
    if (small && size > 4) throw damaged("a tag is unreadable");
    yield { type, body: take(bytes, at + (small ? 4 : 8), size), little };
    if (small) at += 8;
    else at += 8 + (type === COMPRESSED ? size : Math.ceil(size / 8) * 8);
  }
}

/** The element itself, or the one compressed in it. `spent` is what the file has inflated to so far. */
export function expand(element: Element, spent: number): Element {
  if (element.type !== COMPRESSED) return element;
  const inflated = inflate(element.body, false, (size, head) => {
    const claimed = readUnsigned(head, 4, 4, element.little);
    checkBytes("it claims to inflate to", spent + claimed);
    if (size > claimed + 16) throw damaged(`a variable inflates past the ${claimed} bytes that it claims`);
  });
  // Octave overstates the size of some variables. The checksum has shown that nothing is lost.
  return {
    type: readUnsigned(inflated, 0, 4, element.little),
    body: inflated.subarray(8),
    little: element.little,
  };
}

export function numbersIn({ type, body, little }: Element, expected?: number): Float64Array {
  if (!(type in STORAGE)) throw damaged(`${type} is not a type of number`);
  return readNumbers(body, STORAGE[type], little, expected);
}

import { damaged } from "./messages.ts";

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return latin1(bytes.subarray(0, signature.length)) === signature;
}

/** `length` bytes from `start`, all of which must be there. */
export function take(bytes: Uint8Array, start: number, length: number): Uint8Array {
  if (start < 0 || start + length > bytes.length) {
    throw damaged(`it promises ${length} bytes where ${Math.max(0, bytes.length - start)} are left`);
  }
  return bytes.subarray(start, start + length);
}

export function readUnsigned(bytes: Uint8Array, start: number, size: number, little: boolean = true): number {
  const digits = take(bytes, start, size);
  const append = (value: number, byte: number): number => value * 256 + byte;
  return little ? digits.reduceRight(append, 0) : digits.reduce(append, 0);
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}

/**
 * Decompresses LZF into `output`, and returns the size; with no `output`, it only measures. Damage gives 0.
 * A control byte below 32 counts literals. Any other holds the length of a copy and the top of its distance.
 */
export function decompressLzf(packed: Uint8Array, output?: Uint8Array): number {
  let filled = 0;
  for (let at = 0; at < packed.length; ) {
    const control = packed[at++];
    if (control < 32) {
      const end = at + control + 1;
      if (end > packed.length) return 0;
      if (output) for (let k = at; k < end; k++) output[filled + k - at] = packed[k];
      filled += end - at;
      at = end;
    } else {
      const end = filled + 2 + (control >> 5 === 7 ? 7 + packed[at++] : control >> 5);
      const distance = 256 * (control & 31) + packed[at++] + 1;
      if (at > packed.length || distance > filled) return 0;
      if (output) for (let k = filled; k < end; k++) output[k] = output[k - distance];
      filled = end;
    }
  }
  return filled;
}

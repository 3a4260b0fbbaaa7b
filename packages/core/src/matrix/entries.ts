import { zeros } from "./dense.ts";
import type { DenseMatrix } from "./types.ts";

/** The matrix with `transform` applied to each entry; its second argument is the position in `data`. */
export function mapEntries(
  { rows, columns, data }: DenseMatrix,
  transform: (value: number, position: number) => number,
): DenseMatrix {
  const result = zeros(rows, columns);
  for (let k = 0; k < data.length; k++) result.data[k] = transform(data[k], k);
  return result;
}

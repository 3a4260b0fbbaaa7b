import { sparseFromEntries } from "../../src/internal/matrix.ts";
import { mapped } from "../helpers.ts";

/** The entries other than `absent`, as a sparse matrix. */
export function sparse(matrix, absent = Infinity) {
  const entries = mapped(matrix, (value, i, j) => [i, j, value])
    .flat()
    .filter(([, , value]) => value !== absent);
  const [rows, columns, values] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
  return sparseFromEntries(matrix.length, matrix[0].length, rows, columns, values);
}

/** The result, or the error thrown. */
export function attempt(solve) {
  try {
    return solve();
  } catch (error) {
    return error;
  }
}

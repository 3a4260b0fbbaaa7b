import type { DenseMatrix } from "@coot/core";
import { argmax, dot, multiplyTransposed, rowOf, selectRows, transpose } from "@coot/core/internal/matrix";
import { centre, spectrum, standardise } from "@coot/geometry";
import { mean } from "simple-statistics";
import { range } from "../../runner/job.ts";

const PENALTIES = range(9).map((k) => 10 ** (k - 3));

/**
 * Ridge regression with an intercept on the standardised table, fitted to its first rows, whose `values` are given. The
 * penalty is the one with the least leave-one-out error, as in scikit-learn's `RidgeCV`.
 */
export function ridge(table: DenseMatrix, values: readonly number[]): number[] {
  const x = standardise(table);
  const labelled = range(values.length);
  const examples = centre(selectRows(x, labelled));
  const level = mean([...values]);
  const y = values.map((value) => value - level);
  // With X X' = U diag(λ) U', the fit is U diag(λ / (λ + penalty)) U' y.
  const { values: eigenvalues, vectors } = spectrum(multiplyTransposed(examples, examples));
  const along = labelled.map((k) => dot(rowOf(transpose(vectors), k), y));
  const fits = PENALTIES.map((penalty) => {
    const duals = labelled.map((i) =>
      dot(
        rowOf(vectors, i),
        along.map((entry, k) => entry / (eigenvalues[k] + penalty)),
      ),
    );
    const errors = labelled.map((i) => {
      const leverage =
        1 / y.length +
        dot(
          rowOf(vectors, i).map((entry) => entry ** 2),
          eigenvalues.map((value) => value / (value + penalty)),
        );
      return ((penalty * duals[i]) / (1 - leverage)) ** 2;
    });
    return { duals, error: mean(errors) };
  });
  const { duals } = fits[argmax(fits.map(({ error }) => -error))];
  const products = multiplyTransposed(x, examples);
  const scores = range(x.rows).map((row) => dot(rowOf(products, row), duals));
  const offset = level - mean(scores.slice(0, values.length));
  return scores.map((score) => score + offset);
}

import type { DenseMatrix } from "@coot/core";
import { selectRows, squaredDistances, sum } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { loadMnist, loadUsps } from "@coot/data-scripts";
import { cached, range, seedOf } from "../../runner/job.ts";
import { DIGITS } from "./pictures.ts";

const load = cached(() => Promise.all([loadMnist(), loadUsps()]));

/** `perClass` random images of each digit from MNIST and from USPS: the zeros first, then the ones, and so on. */
export async function drawDigits(perClass: number, repeat: number, seed: number): Promise<DenseMatrix[]> {
  const random = createRandom(seedOf("digits", perClass, repeat, seed));
  return (await load()).map(({ x, labels }) => {
    const order = random.permutation(labels.length);
    const ofDigit = (digit: number): number[] => order.filter((index) => labels[index] === digit);
    return selectRows(
      x,
      range(DIGITS).flatMap((digit) => ofDigit(digit).slice(0, perClass)),
    );
  });
}

/** Each pixel's share of all the ink, so that a pixel that is always blank has no weight. */
export function inkShares({ columns, data }: DenseMatrix): Float64Array {
  const total = sum(data);
  const shares = new Float64Array(columns);
  for (let k = 0; k < data.length; k++) shares[k % columns] += data[k] / total;
  return shares;
}

/** Squared Euclidean distances between the rows of `a` and those of `b`, divided by the largest. */
export function scaledDistances(a: DenseMatrix, b: DenseMatrix = a): DenseMatrix {
  const distances = squaredDistances(a, b);
  const largest = distances.data.reduce((most, distance) => Math.max(most, distance));
  return { ...distances, data: distances.data.map((distance) => distance / largest) };
}

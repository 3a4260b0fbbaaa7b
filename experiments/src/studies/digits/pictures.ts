import type { DenseMatrix, Plan } from "@coot/core";
import { selectRows, tabulate, transpose } from "@coot/core/internal/matrix";
import { range } from "../../runner/job.ts";
import type { Arrays } from "../../runner/types.ts";

export const DIGITS = 10;

/** The side of an image, in pixels. */
export const SIDES = { mnist: 28, usps: 16 } as const;

/** Images as rows, sorted by digit, with equally many of each. */
interface Images {
  readonly mnist: DenseMatrix;
  readonly usps: DenseMatrix;
}

/**
 * What the figures show of a plan from MNIST's pixels to USPS's:
 * - `origins`: for each MNIST pixel, the mean row and column (from 1) of its USPS partners; zeros if it has no weight.
 * - `mnistMeans`, `uspsMeans`: each digit's mean image; with `Mapped` appended, the same on the other side's pixels.
 * - `mnistSamples` and so on: likewise for one real image of each digit, if `withSamples`.
 */
export function pixelArrays(features: Plan, images: Images, withSamples: boolean): Arrays {
  const positions = tabulate(SIDES.usps ** 2, 2, (pixel, axis) =>
    axis === 0 ? 1 + Math.floor(pixel / SIDES.usps) : 1 + (pixel % SIDES.usps),
  );
  const arrays: Record<string, number[]> = {
    origins: Array.from(features.project(positions).data, (position) => Number(position.toFixed(2))),
  };
  const kinds = { Means: meanDigits, ...(withSamples && { Samples: firstDigits }) };
  for (const [kind, pick] of Object.entries(kinds)) {
    for (const side of ["mnist", "usps"] as const) {
      const pictures = pick(images[side]);
      const toOtherSide = side === "usps" ? features : features.transpose();
      arrays[`${side}${kind}`] = greyLevels(pictures);
      arrays[`${side}${kind}Mapped`] = greyLevels(transpose(toOtherSide.project(transpose(pictures))));
    }
  }
  return arrays;
}

function meanDigits({ rows, columns, data }: DenseMatrix): DenseMatrix {
  const perClass = rows / DIGITS;
  return tabulate(DIGITS, columns, (digit, pixel) => {
    let total = 0;
    for (let row = digit * perClass; row < (digit + 1) * perClass; row++)
      total += data[row * columns + pixel];
    return total / perClass;
  });
}

function firstDigits(images: DenseMatrix): DenseMatrix {
  return selectRows(
    images,
    range(DIGITS).map((digit) => (digit * images.rows) / DIGITS),
  );
}

/** Pixels from 0 to 1, as whole numbers from 0 to 255. */
export function greyLevels({ data }: DenseMatrix): number[] {
  return Array.from(data, (pixel) => Math.round(255 * pixel));
}

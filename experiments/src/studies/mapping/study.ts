import { coot, type DenseMatrix } from "@coot/core";
import {
  argmax,
  mapEntries,
  rowOf,
  selectRows,
  squaredDistances,
  tabulate,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { mean } from "simple-statistics";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, listOf } from "../../runner/flags.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { drawDigits, inkShares } from "../digits/draw.ts";
import { DIGITS } from "../digits/pictures.ts";

const METHODS = ["coot", "resize", "crop"] as const;
/** The new images of each digit. */
const UNSEEN = 100;
/** The sides of MNIST's images, of the box in which its digits are drawn, and of USPS's images. */
const [MNIST, BOX, USPS] = [28, 20, 16];

const job = z.strictObject({
  perClass: z.int().min(1),
  pixels: z.enum(["kept", "shuffled"]),
  ...commonFields(METHODS),
});

type MappingJob = z.infer<typeof job>;

export const study: Study<MappingJob, { readonly perClass: readonly number[] }> = {
  description: "New MNIST images, mapped into the pixels of USPS through COOT's plan between features.",
  methods: METHODS,
  repeats: 5,
  flags: {
    perClass: {
      argument: "<list>",
      help: "images of each digit on each side that are solved on",
      fallback: [300],
      parse: listOf(integer(1, 400)),
    },
  },
  job,
  jobs: ({ perClass, methods, repeats, seed }) =>
    combinations({ perClass, pixels: ["kept", "shuffled"], method: methods, repeat: range(repeats) }).map(
      (cells) => job.parse({ ...cells, seed }),
    ),
  data: () => ["mnist", "usps"],
  run,
  protocol: ["--per-class 30,300 --repeats 5"],
  recompute: { across: [], among: ({ perClass }) => perClass === 30 },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

async function run({ perClass, pixels, method, repeat, seed }: MappingJob): Promise<Outcome> {
  const drawn = perClass + UNSEEN;
  const [images, targets] = await drawDigits(drawn, repeat, seed);
  const order =
    pixels === "kept"
      ? range(images.columns)
      : createRandom(seedOf("mapping", repeat, seed)).permutation(images.columns);
  const mnist = tabulate(images.rows, images.columns, (i, k) => images.data[i * images.columns + order[k]]);
  // The draws are sorted by digit. The solver gets them shuffled, so that their order tells it nothing.
  const random = createRandom(seedOf("mapping rows", perClass, repeat, seed));
  const solvedOn = range(DIGITS * drawn).filter((row) => row % drawn < perClass);
  const [xRows, yRows] = [0, 1].map(() => random.permutation(solvedOn.length).map((k) => solvedOn[k]));
  const newRows = range(DIGITS * drawn).filter((row) => row % drawn >= perClass);
  const [x, y, unseen] = [selectRows(mnist, xRows), selectRows(targets, yRows), selectRows(mnist, newRows)];

  const { result: mapped, seconds } = timed((): DenseMatrix => {
    if (method !== "coot") return shrink(unseen, method === "crop" ? BOX : MNIST);
    return coot(x, y, { weights: { xFeatures: inkShares(x), yFeatures: inkShares(y) } }).map(unseen);
  });
  const closeness = mapEntries(squaredDistances(mapped, y), (distance) => -distance);
  const digitOf = (row: number): number => Math.floor(row / drawn);
  const hits = newRows.map((row, i) => Number(digitOf(yRows[argmax(rowOf(closeness, i))]) === digitOf(row)));
  return { measures: { accuracy: rounded(100 * mean(hits)), seconds } };
}

/** The central square of this side in each MNIST image, at the size of USPS. Each new pixel is the mean over its area. */
function shrink(images: DenseMatrix, side: number): DenseMatrix {
  const [margin, width] = [(MNIST - side) / 2, side / USPS];
  const overlaps = range(USPS).map((cell) =>
    range(MNIST)
      .map((pixel) => ({
        pixel,
        share:
          (Math.min(pixel + 1, margin + (cell + 1) * width) - Math.max(pixel, margin + cell * width)) / width,
      }))
      .filter(({ share }) => share > 0),
  );
  return tabulate(images.rows, USPS ** 2, (i, cell) => {
    let total = 0;
    for (const down of overlaps[Math.floor(cell / USPS)])
      for (const across of overlaps[cell % USPS])
        total +=
          down.share * across.share * images.data[i * images.columns + down.pixel * MNIST + across.pixel];
    return total;
  });
}

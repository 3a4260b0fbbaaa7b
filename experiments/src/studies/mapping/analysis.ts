import { max, min } from "simple-statistics";
import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, levels, numbers, split } from "../../report/frame.ts";
import { spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import type { Run } from "../../runner/types.ts";

const NAMES: Readonly<Record<string, string>> = {
  coot: "COOT's map",
  resize: "Resize",
  crop: "Crop and resize",
};

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const line = (runs: Frame): Line => {
    const { perClass, pixels, method } = first(runs);
    const range = [min, max].map((end) => end(numbers(runs, "accuracy")).toFixed(1)).join(" to ");
    return [
      String(perClass),
      String(pixels),
      NAMES[String(method)],
      spread(estimateOf(runs, "accuracy"), 1),
      range,
    ];
  };
  const table = {
    title: "New MNIST images whose nearest USPS image shows the same digit",
    header: ["Images of each digit", "MNIST's pixels", "Method", "Accuracy, %", "Range"],
    groups: split(frame, "perClass").flatMap((size) =>
      split(size, "pixels").map((runs) => split(runs, "method").map(line)),
    ),
    note: `Chance is 10. Each draw has 1,000 new images, and the deviation and the range are over ${levels(frame, "repeat").length} draws.`,
  };
  return { beyond: [table] };
}

export const section: Section = {
  title: "Mapping new rows",
  beyond: [
    "COOT aligns MNIST with USPS without labels, with each pixel weighted by its share of the ink as in the paper. Its `map` then carries other MNIST images, which it has never seen, into the 16 x 16 pixels of USPS. A mapped image counts as right if the nearest of the USPS images shows the same digit. Labels serve only to draw equally many of each digit, and to score. Nothing was tuned on these data.",
    "The rivals are what one would try with images. One resizes each image from 28 x 28 to 16 x 16. The other first crops it to the central 20 x 20, in which MNIST draws its digits. Both must know where each pixel lies, which a table of measurements does not say. The study is therefore repeated with MNIST's pixels in a random order.",
    "**At the paper's size of 300 images of each digit, COOT's map is far above chance and ahead of both rivals**, and the order of the pixels makes no difference to it. With a tenth of the images it depends much on the draw, and cropping and resizing does better on average.",
  ],
};

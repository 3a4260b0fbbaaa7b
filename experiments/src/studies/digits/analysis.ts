import type { Figure, Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split, unconvergedNote } from "../../report/frame.ts";
import { methodName, seconds, spread, verdictCell } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import { ACCURACY, type Comparison, compare } from "../../report/tolerance.ts";
import type { Row, Run } from "../../runner/types.ts";
import { claimsOf } from "./claims.ts";
import { drawBlocks, drawCouplings, drawLoss, drawMapping, drawPixelColours, type Shown } from "./figures.ts";
import { EQUAL_DIGITS, PAPER_SIZE } from "./published.ts";

const METHOD_NAMES: Readonly<Record<string, string>> = {
  "coot-entropic": "COOT, entropic",
  "coot-uniform": "COOT, equal pixel weights",
  gw: "GW",
};

export function analyse(run: Run): Findings {
  const frame = frameOf(run.rows);
  const table = {
    title: "MNIST against USPS",
    header: ["Per digit", "Method", "Runs", "Equal digits", "Paper", "Verdict", "Value", "Sweeps", "Seconds"],
    groups: split(frame, "perClass").map((all) => split(all, "method").map(line)),
    note: `Equal digits is the percentage of the sample plan's mass that joins images of the same digit, with its deviation over the draws. Chance is 10. The paper gives no number for GW, but shows it well behind COOT.${unconvergedNote(frame)}`,
  };
  const comparisons = split(frame, "perClass", "method").flatMap((runs) => judge(runs) ?? []);
  return { claims: claimsOf(run), overview: [table], tables: [table], comparisons, figures: figuresOf(run) };
}

function judge(runs: Frame): Comparison | undefined {
  const { perClass, method } = first(runs);
  if (perClass !== PAPER_SIZE || method !== "coot") return undefined;
  return compare("digits/coot/equalDigits", ACCURACY, EQUAL_DIGITS, estimateOf(runs, "equalDigits"));
}

function line(runs: Frame): Line {
  const comparison = judge(runs);
  return [
    String(first(runs).perClass),
    methodName(first(runs), METHOD_NAMES),
    String(runs.numRows()),
    spread(estimateOf(runs, "equalDigits"), 1),
    spread(comparison?.paper, 0),
    verdictCell(comparison),
    estimateOf(runs, "value").mean.toFixed(4),
    estimateOf(runs, "sweeps").mean.toFixed(1),
    seconds(estimateOf(runs, "seconds")),
  ];
}

/** The figures show the largest size, and all but one its first repeat. */
function figuresOf({ rows, arrays }: Run): Figure[] {
  const largest = Math.max(...rows.map(({ perClass }) => Number(perClass)));
  const shownOf = (row: Row, k: number): Shown => ({
    name: methodName(row, METHOD_NAMES),
    equalDigits: Number(row.equalDigits),
    arrays: arrays[k],
  });
  const shown = rows.flatMap((row, k): Shown[] =>
    row.perClass === largest && row.repeat === 0 && row.method !== "coot-uniform" ? [shownOf(row, k)] : [],
  );
  const figure = (
    file: string,
    caption: string,
    needs: string,
    draw: (methods: Shown[]) => string,
  ): Figure => {
    const methods = shown.filter((method) => needs in method.arrays);
    return { file, caption, draw: methods.length > 0 ? (): string => draw(methods) : undefined };
  };
  const draws = ["coot", "gw"].map((method) =>
    rows.flatMap((row, k) =>
      row.perClass === largest && row.method === method && arrays[k].blocks ? [shownOf(row, k)] : [],
    ),
  );
  return [
    {
      ...figure(
        "couplings.svg",
        "Figures 1, 3 and 5: the sample plans of the first draw",
        "partners",
        drawCouplings,
      ),
      reading:
        "Dots in the squares on the diagonal pair equal digits. The paper shows one such picture for GW, in which it does badly. Ours need not agree, because GW's result changes from draw to draw, as the next figure shows.",
    },
    {
      file: "draws.svg",
      caption: "Which digits are paired, draw by draw",
      reading:
        "COOT finds nearly the same plan on every draw. GW does not: it sees only the distances within each set, and on most draws it exchanges whole digits. So COOT's advantage is that it is reliable, and not that GW always fails.",
      draw:
        draws.flat().length > 0
          ? (): string => drawBlocks(draws.filter((list) => list.length > 0))
          : undefined,
    },
    {
      ...figure(
        "pixels.svg",
        "Figure 1: the feature plan, as colours carried between the pixels",
        "origins",
        drawPixelColours,
      ),
      reading:
        "Each MNIST pixel takes the mean colour of the USPS pixels that it is paired with. As in the paper, the colours keep their arrangement in the centre, although COOT was never told where a pixel lies. The top and bottom edges go to the opposite side. The pixels of the rim are nearly always blank, so they have almost no weight, and their colours are scattered.",
    },
    {
      ...figure("loss.svg", "Figure 2: the value after each sweep", "origins", drawLoss),
      reading:
        "The curve has the paper's shape, but lies higher. [The results page](../README.md#why-some-claims-are-not-reproduced-in-full) says what we know of the cause.",
    },
    figure("usps-to-mnist.svg", "Figure 6: USPS digits mapped to MNIST's pixels", "uspsMeans", (methods) =>
      drawMapping(methods, "usps", "Means"),
    ),
    figure("mnist-to-usps.svg", "Figure 7: MNIST digits mapped to USPS's pixels", "mnistMeans", (methods) =>
      drawMapping(methods, "mnist", "Means"),
    ),
    figure("usps-images.png", "Figures 1 and 6: USPS images", "uspsSamples", (methods) =>
      drawMapping(methods, "usps", "Samples"),
    ),
    figure("mnist-images.png", "Figures 1 and 7: MNIST images", "mnistSamples", (methods) =>
      drawMapping(methods, "mnist", "Samples"),
    ),
  ];
}

export const section: Section = {
  title: "MNIST and USPS",
  covers: "Figures 1, 2, 3, 5, 6, 7",
  introduction: [
    "MNIST and USPS are two collections of handwritten digits, of 28 × 28 and 16 × 16 pixels. Each image is a row, and each pixel a column. COOT is given no label and no pixel's position, and has to pair the images and the pixels. Gromov-Wasserstein (GW), its rival, pairs only the images, by the distances within each collection.",
    "The paper draws 300 images of each digit. The runs with 30 are there to be recomputed quickly, and show that COOT needs many images for this. The runs with equal pixel weights are a control for the level of Figure 2.",
  ],
  differences: [
    "**The paper does not say how its GW plan was made.** Ours is exact GW on squared Euclidean distances, with each matrix divided by its largest entry.",
    "**Our files of the digits are not the authors'.** Our MNIST images come from its test set.",
    "**Panels that show the collections' own images are not committed.** Figures 6 and 7 show each digit's mean image here. `pnpm exp:digits --images` draws them with real ones.",
  ],
};

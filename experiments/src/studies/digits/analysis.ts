import type { Figure, Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split, unconvergedNote } from "../../report/frame.ts";
import { methodName, seconds, spread, verdictCell } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import { ACCURACY, type Comparison, compare } from "../../report/tolerance.ts";
import type { Run } from "../../runner/types.ts";
import { drawCouplings, drawLoss, drawMapping, drawPixelColours, type Shown } from "./figures.ts";
import { EQUAL_DIGITS } from "./published.ts";

const METHOD_NAMES: Readonly<Record<string, string>> = { "coot-entropic": "COOT, entropic", gw: "GW" };

export function analyse(run: Run): Findings {
  const frame = frameOf(run.rows);
  const table = {
    title: "MNIST against USPS",
    header: ["Per digit", "Method", "Runs", "Equal digits", "Paper", "Verdict", "Value", "Sweeps", "Seconds"],
    groups: split(frame, "perClass").map((all) => split(all, "method").map(line)),
    note: `The percentage of the sample coupling's mass that joins equal digits; chance is 10. The paper gives no number for GW, but shows it well behind COOT.${unconvergedNote(frame)}`,
  };
  const comparisons = split(frame, "perClass", "method").flatMap((runs) => judge(runs) ?? []);
  return { overview: [table], tables: [table], comparisons, figures: figuresOf(run) };
}

function judge(runs: Frame): Comparison | undefined {
  const { perClass, method } = first(runs);
  if (perClass !== 300 || method !== "coot") return undefined;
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

/** The figures show the first repeat at the largest size. */
function figuresOf({ rows, arrays }: Run): Figure[] {
  const largest = Math.max(...rows.map(({ perClass }) => Number(perClass)));
  const shown = rows.flatMap((row, k): Shown[] =>
    row.perClass === largest && row.repeat === 0
      ? [{ name: methodName(row, METHOD_NAMES), equalDigits: Number(row.equalDigits), arrays: arrays[k] }]
      : [],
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
  return [
    figure("couplings.svg", "Figures 1, 3 and 5: the sample couplings", "partners", drawCouplings),
    figure("pixels.svg", "Figure 1: the colour transport of pixels", "origins", drawPixelColours),
    figure("loss.svg", "Figure 2: the loss curve", "origins", drawLoss),
    figure("usps-to-mnist.svg", "Figure 6, on each digit's mean image", "uspsMeans", (methods) =>
      drawMapping(methods, "usps", "Means"),
    ),
    figure("mnist-to-usps.svg", "Figure 7, on each digit's mean image", "mnistMeans", (methods) =>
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
  differences: [
    "**The paper does not say how its GW coupling of the digits was made.** Ours is exact GW on squared Euclidean distances, each matrix divided by its largest entry. Our MNIST images come from its test set.",
    "**Panels that show third-party images are not committed.** Figures 6 and 7 are here on each digit's mean image; `pnpm exp:digits --images` and `pnpm exp:faces --images` draw the panels with real ones.",
  ],
};

import { mean, sampleCorrelation, sum } from "simple-statistics";
import { type Claim, verdictOn } from "../../report/claims.ts";
import { range } from "../../runner/job.ts";
import type { Arrays, Row, Run } from "../../runner/types.ts";
import { SIDES } from "./pictures.ts";
import { EQUAL_DIGITS, LOSS_CURVE, PAPER_SIZE } from "./published.ts";

/** The least correlation between a pixel's place and its partners' that counts as a coherent map. */
const COHERENT = 0.8;

export function claimsOf({ rows, arrays }: Run): Claim[] {
  const runsOf = (wanted: string): Row[] =>
    rows.filter(({ perClass, method }) => perClass === PAPER_SIZE && method === wanted);
  const [coot, gw, uniform] = ["coot", "gw", "coot-uniform"].map(runsOf);
  const { history, origins, mnistMeans }: Partial<Arrays> = arrays[rows.indexOf(coot[0])] ?? {};
  if (history === undefined || origins === undefined || mnistMeans === undefined) return [];
  const shares = (runs: readonly Row[]): number[] => runs.map(({ equalDigits }) => Number(equalDigits));
  const cootOn = (draw: Row): number => shares(coot.filter(({ repeat }) => repeat === draw.repeat))[0];
  const behind = gw.map((draw) => cootOn(draw) - Number(draw.equalDigits) > EQUAL_DIGITS.band);
  const [start, end] = [history[0], history[history.length - 1]];
  const settled = 1 + history.findIndex((value) => value - end <= 0.05 * (start - end));
  const weighted = range(SIDES.mnist ** 2).filter((pixel) => origins[2 * pixel] > 0);
  const [correlations, withRim] = [inkiest(mnistMeans), weighted].map((pixels) =>
    [0, 1].map((axis) => placeCorrelation(origins, pixels, axis)),
  );
  const together = neighboursKept(origins, inkiest(mnistMeans));
  const both = (values: readonly number[]): string => values.map((each) => each.toFixed(2)).join(" and ");
  const weighing =
    uniform.length > 0
      ? ` Weighing all pixels alike does not explain it: the value then ends at ${mean(uniform.map(({ value }) => Number(value))).toFixed(3)}, and only ${mean(shares(uniform)).toFixed(0)} % of the mass joins equal digits.`
      : "";
  return [
    {
      claim: "Without labels, COOT pairs most MNIST images with USPS images of the same digit",
      brief: "its pairing of handwritten digits",
      paper: `Figure 1: ${EQUAL_DIGITS.mean} % of the mass`,
      ours: span(shares(coot)),
      verdict: verdictOn([mean(shares(coot)) >= EQUAL_DIGITS.mean - EQUAL_DIGITS.band]),
    },
    {
      claim:
        "COOT's plan between the pixels is spatially coherent, although it is never told where a pixel lies",
      brief: "its map between the digits' pixels",
      paper: "Figure 1, a picture",
      ours: `Among the pixels that hold 95 % of the ink, ${(100 * together).toFixed(0)} % of neighbours stay neighbours. Their rows and columns correlate with their partners' at ${both(correlations)}, where we ask for ${COHERENT}`,
      verdict: verdictOn([together > 0.5, correlations.every((each) => each >= COHERENT)]),
      restsOn: "Our measures of a picture.",
      cause: `[Our picture](digits/README.md#figure-1-the-feature-plan-as-colours-carried-between-the-pixels) is smooth in the centre, but the top and bottom edges of the digits are sent to the opposite side. Cause unknown. With the nearly blank rim counted too, the correlations are only ${both(withRim)}.`,
    },
    {
      claim: "Gromov-Wasserstein (GW) confuses the digits where COOT does not",
      brief: "the failure of Gromov-Wasserstein on the digits",
      paper: "Figures 3 and 5, one draw",
      ours:
        gw.length > 0
          ? `GW: ${span(shares(gw))}. It is over ${EQUAL_DIGITS.band} points behind COOT in ${behind.filter(Boolean).length} of them`
          : "No runs",
      verdict: verdictOn(behind),
      restsOn: "The paper does not give GW's settings.",
      cause:
        "GW's outcome depends on the draw of images, and COOT's hardly does. [On most draws](digits/README.md#which-digits-are-paired-draw-by-draw) GW exchanges whole digits, as in the paper's one picture, but it can also do as well as COOT.",
    },
    {
      claim: "Every sweep lowers COOT's value, and few sweeps are needed",
      brief: "its quick convergence on them",
      paper: "Figure 2",
      ours: `95 % of the fall takes ${settled} sweeps, and all of it ${history.length}`,
      verdict: verdictOn([history.every((value, k) => k === 0 || value <= history[k - 1]), settled <= 10]),
    },
    {
      claim: "On the digits, COOT's value falls to the level shown",
      brief: "the level of its value on the digits",
      paper: `Figure 2: from about ${LOSS_CURVE.start.toFixed(3)} to ${LOSS_CURVE.end.toFixed(3)}`,
      ours: `From ${start.toFixed(3)} to ${end.toFixed(3)}`,
      verdict: verdictOn([end <= 1.1 * LOSS_CURVE.end]),
      restsOn: "Other editions of both sets of digits.",
      cause: `Our curve is ${(start / LOSS_CURVE.start).toFixed(2)} times the paper's at its start, and ${(end / LOSS_CURVE.end).toFixed(2)} times at its end. Cause unknown.${weighing} The authors used other files of the digits, which we could not test.`,
    },
  ];
}

function span(shares: readonly number[]): string {
  return `${Math.min(...shares).toFixed(1)} to ${Math.max(...shares).toFixed(1)} % over ${shares.length} draws`;
}

/** The fewest MNIST pixels that hold 95 % of the ink of the digits' mean images. */
function inkiest(means: readonly number[]): number[] {
  const pixels = range(SIDES.mnist ** 2);
  const ink = pixels.map((pixel) => sum(means.filter((_, k) => k % pixels.length === pixel)));
  const total = sum(ink);
  return pixels.filter((pixel) => sum(ink.filter((other) => other > ink[pixel])) < 0.95 * total);
}

/** The share of the neighbouring pairs among these MNIST pixels whose partners lie within two USPS pixels of each other. */
function neighboursKept(origins: readonly number[], pixels: readonly number[]): number {
  const gaps = pixels.flatMap((pixel) =>
    [pixel + 1, pixel + SIDES.mnist]
      .filter((next) => pixels.includes(next))
      .map((next) =>
        Math.hypot(...[0, 1].map((axis) => origins[2 * pixel + axis] - origins[2 * next + axis])),
      ),
  );
  return gaps.filter((gap) => gap <= 2).length / gaps.length;
}

/** The correlation between an MNIST pixel's row (axis 0) or column, and the mean of its USPS partners'. */
function placeCorrelation(origins: readonly number[], inked: readonly number[], axis: number): number {
  return sampleCorrelation(
    inked.map((pixel) => (axis === 0 ? Math.floor(pixel / SIDES.mnist) : pixel % SIDES.mnist)),
    inked.map((pixel) => origins[2 * pixel + axis]),
  );
}

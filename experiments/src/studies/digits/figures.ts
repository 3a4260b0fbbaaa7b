import { dot, frame, line, ruleX, ruleY } from "@observablehq/plot";
import { chart, legend, PALETTE, pixelChart } from "../../report/figures/charts.ts";
import {
  beside,
  bitmap,
  greyImages,
  label,
  type Panel,
  stacked,
  titled,
} from "../../report/figures/layout.ts";
import { range } from "../../runner/job.ts";
import type { Arrays } from "../../runner/types.ts";
import { DIGITS, SIDES } from "./pictures.ts";

/** One method's first repeat. */
export interface Shown {
  readonly name: string;
  readonly equalDigits: number;
  readonly arrays: Arrays;
}

type DigitSet = keyof typeof SIDES;

export function drawCouplings(methods: readonly Shown[]): string {
  return titled(
    "Sample plans between MNIST and USPS",
    stacked([
      beside(methods.map(coupling), 12),
      label("Each dot pairs two images. Both sides are sorted by digit.", 11),
    ]),
  );
}

function coupling({ name, equalDigits, arrays: { partners } }: Shown): Panel {
  const perClass = partners.length / DIGITS;
  const borders = range(DIGITS).slice(1);
  const axis = { ticks: range(DIGITS).map((digit) => digit + 0.5), tickFormat: Math.floor, tickSize: 0 };
  const points = partners.map((usps, mnist) => [(usps + 0.5) / perClass, (mnist + 0.5) / perClass]);
  return chart(`${name}: ${equalDigits.toFixed(1)} % between equal digits`, {
    width: 340,
    height: 340,
    x: { ...axis, label: "USPS digit", domain: [0, DIGITS] },
    y: { ...axis, label: "MNIST digit", domain: [DIGITS, 0] },
    marks: [
      ruleX(borders, { stroke: "#ddd" }),
      ruleY(borders, { stroke: "#ddd" }),
      dot(points, { r: 1, fill: PALETTE[0] }),
      frame(),
    ],
  });
}

/** One line of small maps for each method, with one map for each draw. */
export function drawBlocks(methods: readonly (readonly Shown[])[]): string {
  const map = ({ equalDigits, arrays: { blocks } }: Shown): Panel => {
    // A digit holds a tenth of the mass, so a block has at most 10 %.
    const shades = blocks.map((percent) => `hsl(205,70%,${Math.round(96 - 7 * percent)}%)`);
    return stacked([bitmap(shades, DIGITS, 100), label(`${equalDigits.toFixed(1)} %`, 11)]);
  };
  const lines = methods.map((draws) => beside([label(draws[0].name, 12, 48), ...draws.map(map)], 8));
  const key =
    "MNIST's digits run down each map and USPS's across, from 0 to 9. Darker is more mass. Below each is the share on the diagonal.";
  return titled("The mass between each two digits, in each draw", stacked([...lines, label(key, 11)], 6));
}

export function drawLoss(methods: readonly Shown[]): string {
  const curves = methods.flatMap(({ arrays: { history } }, k) => {
    const points = history.map((value, sweep) => [sweep + 1, value]);
    return [line(points, { stroke: PALETTE[k] }), dot(points, { r: 2.5, fill: PALETTE[k] })];
  });
  const axes = {
    x: { label: "Sweep", zero: true, nice: true },
    y: { label: "COOT value", grid: true, nice: true },
  } as const;
  const panel = chart("MNIST against USPS", { width: 420, height: 240, ...axes, marks: curves });
  return titled("The loss during the descent", stacked([panel, legend(methods.map(({ name }) => name))]));
}

export function drawPixelColours(methods: readonly Shown[]): string {
  const side = SIDES.usps;
  const key = range(side ** 2).map((pixel) =>
    positionColour(1 + Math.floor(pixel / side), 1 + (pixel % side)),
  );
  const transported = methods.map(({ name, arrays: { origins } }) => {
    const colours = range(SIDES.mnist ** 2).map((pixel) =>
      positionColour(origins[2 * pixel], origins[2 * pixel + 1]),
    );
    return pixelChart(`MNIST pixels by ${name}`, colours, 224);
  });
  const panels = beside([pixelChart("USPS pixels, coloured by position", key, 224), ...transported]);
  const blank = legend(["Always blank in MNIST, so without weight"], [positionColour(0, 0)]);
  return titled("Colours carried from USPS to MNIST by the feature plan", stacked([panels, blank]));
}

/** Affine in the position, so that the colour of a mean position is the mean of the colours. Row 0 is no position. */
function positionColour(row: number, column: number): string {
  if (row === 0) return "#000";
  const [down, across] = [row, column].map((position) => (position - 1) / (SIDES.usps - 1));
  return `rgb(${[across, down, 1 - across].map((share) => Math.round(30 + 225 * share))})`;
}

/** The digits of one side, resized and mapped to the other side's pixels. */
export function drawMapping(methods: readonly Shown[], from: DigitSet, kind: "Means" | "Samples"): string {
  const to: DigitSet = from === "usps" ? "mnist" : "usps";
  const original = methods[0].arrays[`${from}${kind}`];
  const strip = (name: string, levels: readonly number[], side: DigitSet): Panel =>
    beside([label(name, 12, 170), ...greyImages(levels, SIDES[side], 56)], 4);
  const lines = [
    beside([label("", 12, 170), ...range(DIGITS).map((digit) => label(String(digit), 12, 56))], 4),
    strip(`${from.toUpperCase()}, ${SIDES[from]} × ${SIDES[from]}`, original, from),
    strip(`Resized to ${SIDES[to]} × ${SIDES[to]}`, resize(original, SIDES[from], SIDES[to]), to),
    ...methods.map(({ name, arrays }) => strip(`Mapped by ${name}`, arrays[`${from}${kind}Mapped`], to)),
  ];
  const subject = kind === "Means" ? "Mean digits" : "Digits";
  return titled(`${subject} mapped from ${from.toUpperCase()} to ${to.toUpperCase()}`, stacked(lines, 4));
}

/** Bilinear resizing of square images that stand one after another. */
export function resize(levels: readonly number[], from: number, to: number): number[] {
  const neighbours = range(to).map((pixel) => {
    const position = Math.min(Math.max(((pixel + 0.5) * from) / to - 0.5, 0), from - 1);
    const share = position % 1;
    return [
      { index: Math.floor(position), weight: 1 - share },
      { index: Math.ceil(position), weight: share },
    ];
  });
  return range(levels.length / from ** 2).flatMap((image) =>
    neighbours.flatMap((rows) =>
      neighbours.map((columns) => {
        let level = 0;
        for (const row of rows) {
          for (const column of columns) {
            level += row.weight * column.weight * levels[(image * from + row.index) * from + column.index];
          }
        }
        return Math.round(level);
      }),
    ),
  );
}

import type { Findings, Section } from "../../report/findings.ts";
import {
  estimateOf,
  type Frame,
  first,
  frameOf,
  levels,
  meanWhere,
  numbers,
  split,
  where,
} from "../../report/frame.ts";
import { ABSENT, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import { rankCorrelation } from "../../report/statistics.ts";
import type { Run } from "../../runner/types.ts";
import { drawCorrelations } from "./figures.ts";

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const orders = levels(frame, "method");
  const line = (runs: Frame, pair: string): Line => [
    first(runs).dataset === "paper" ? "The paper's" : "Stand-in decaf6",
    pair,
    meanWhere(runs, { method: "kept" }, "correlation")?.toFixed(2) ?? ABSENT,
    ...orders.map((method) => spread(estimateOf(where(runs, { method }), "accuracy"), 1)),
  ];
  const table = {
    title: "Accuracy without labels, by the order of the first step",
    header: ["Features", "Pair", "Correlation", ...orders.map((order) => `Order ${order}`)],
    groups: split(frame, "dataset").map((all) => [
      ...split(all, "pair").map((runs) => line(runs, String(first(runs).pair))),
      line(all, "All"),
    ]),
    note: `Decaf → GoogleNet. Accuracy is in %, with its deviation over the runs, and chance is 10. The correlation is that of the order as it is kept. Draws of each pair: ${levels(frame, "repeat").length}.`,
  };
  const spearman = rankCorrelation(numbers(frame, "correlation"), numbers(frame, "accuracy"));
  const figure = {
    file: "correlation.svg",
    caption: "Each run's correlation and accuracy",
    reading: `Over all ${rows.length} runs, the rank correlation between the two axes is ${spearman?.toFixed(2) ?? ABSENT}.`,
    draw: (): string => drawCorrelations(rows),
  };
  return { overview: [table], tables: [table], figures: [figure] };
}

export const section: Section = {
  title: "The first step without labels",
  explains:
    "why COOT without labels gets about a third right on the paper's features, and no more than chance on the stand-in.",
  introduction: [
    "COOT starts from a feature plan that pairs every feature with every other. Through that plan, all that can be seen of an image is its **mean activation**: the mean of its features. The first step therefore pairs images that are active in one network with images that are active in the other, and all later steps refine that guess.",
    "The guess is good only if the classes that are active in one network are active in the other too. We measure this as the correlation, over the ten classes, between the two sides' mean activations. To test whether it causes the result, this control changes the first step and nothing else: it keeps the target's order of activations, reverses it, or shuffles it.",
    "**The first step decides between the paper's result and chance.** On the paper's features the correlation is positive, and reversing the order takes away most of what COOT had gained over chance. On the stand-in it is negative, COOT does no better than chance, and reversing the order helps. A shuffled order lands in between on both, so the first step is not the whole story: the later ones find some classes from a neutral start too. But the paper's 33 % owes much to a lucky property of its two sets of features. We could test this on the pairs with dslr, but not on the paper's own nine.",
  ],
};

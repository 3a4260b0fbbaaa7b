import { mean } from "simple-statistics";
import type { Findings, Section } from "../../report/findings.ts";
import { type Frame, first, frameOf, levels, meanWhere, split } from "../../report/frame.ts";
import { ABSENT } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import type { Run } from "../../runner/types.ts";
import { paperAccuracy } from "../hda/published.ts";
import { DIRECTION_NAMES, sourceOf } from "../hda/tables.ts";

const CHOICES: Readonly<Record<string, string>> = {
  "": "By class, 9 directions",
  all: "By class, all directions",
  target: "By row, the target votes",
};

export function analyse({ rows }: Run): Findings {
  const tables = split(frameOf(rows), "dataset").map(tableOf);
  return { headline: tables.slice(0, -1), overview: tables, tables, summary: { overview: tables.at(-1) } };
}

function tableOf(frame: Frame): TextTable {
  const direction = String(first(frame).direction);
  const counts = levels<number>(frame, "nt");
  const pairs = levels(frame, "pair");
  const line = (method: string): Line => {
    const [family, choice = ""] = method.split("-");
    const scores = counts.map((nt) => meanWhere(frame, { method, nt }, "accuracy")?.toFixed(1) ?? ABSENT);
    return [family.toUpperCase(), CHOICES[choice], ...scores];
  };
  const paperLines = (family: string): Line[] => {
    const printed = counts.map((nt) =>
      pairs.flatMap((pair) => paperAccuracy({ direction, nt }, pair, family)?.mean ?? []),
    );
    if (printed.some((values) => values.length < pairs.length)) return [];
    return [
      [
        family.toUpperCase(),
        "The paper's, on these pairs",
        ...printed.map((values) => mean(values).toFixed(1)),
      ],
    ];
  };
  return {
    title: `${DIRECTION_NAMES[direction]}, on ${sourceOf(first(frame))}`,
    header: ["Method", "Choices", ...counts.map((nt) => `nt = ${nt}`)],
    groups: ["cca", "kcca"].map((family) => [
      ...levels(frame, "method")
        .filter((method) => method.startsWith(family))
        .map(line),
      ...paperLines(family),
    ]),
    note: `Mean accuracy in % over ${pairs.join(", ")}, with nt labelled target rows in each class. Draws of each pair: ${levels(frame, "repeat").length}.`,
  };
}

export const section: Section = {
  title: "The open choices of CCA and KCCA",
  explains: "why CCA and KCCA score so differently here and in the paper.",
  introduction: [
    "Canonical correlation analysis (CCA) takes pairs of rows, one from each table, and finds directions along which the two members of a pair vary together. KCCA does the same after a non-linear map. Both tables are projected on those directions, and the three nearest labelled rows then vote on each target row's class. The paper does not say how it paired the rows, how many directions it kept, or which rows voted. This control tries three answers.",
    "**Keeping all directions makes more labels do harm.** When each labelled target row is paired with a random source row of its class, the two share nothing but that class, and ten classes span nine directions. Every further label adds a direction of pure noise, which counts as much in the vote as a real one. With nine directions, accuracy rises with the labels as it should. [The main study](../hda/README.md) therefore keeps nine.",
    "**Another recipe gives the paper's pattern, though not its values.** Pair all rows by their position, which says nothing about their classes, and let the target's own labelled rows vote. With almost no ridge (a term that damps the weak directions), the projection scrambles the distances, and the score is a little above chance, like the paper's CCA. With a large ridge it keeps them, and the score follows the plain 3-NN baseline, low with one label and high with more, like the paper's KCCA. We chose these two ridges, 0.000001 and 10, after seeing scores on the pairs with dslr. On the pairs that the paper prints, the recipe stays well below its values, so what its authors did remains unknown.",
  ],
};

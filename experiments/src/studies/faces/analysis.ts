import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, frameOf, split, unconvergedNote } from "../../report/frame.ts";
import { seconds, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import type { Run } from "../../runner/types.ts";
import { drawFaceSamples, drawFaces } from "./figures.ts";

export function analyse({ rows, arrays }: Run): Findings {
  const frame = frameOf(rows);
  const line = (runs: Frame): Line => [
    String(runs.numRows()),
    spread(estimateOf(runs, "value"), 5),
    spread(estimateOf(runs, "rounds"), 1),
    seconds(estimateOf(runs, "seconds")),
  ];
  const table = {
    title: "Olivetti faces in 9 × 40 clusters",
    header: ["Runs", "COOT value", "Rounds", "Seconds"],
    groups: [split(frame, "method").map(line)],
    note: `The paper shows pictures of this experiment, and no number.${unconvergedNote(frame)}`,
  };
  const shown = arrays.find((entry) => "summary" in entry);
  const figures = [
    {
      file: "clusters.svg",
      caption: "Figure 4: centroids and pixel clusters",
      draw: shown && ((): string => drawFaces(shown)),
    },
    {
      file: "images.png",
      caption: "Figure 4: example faces",
      draw: shown?.samples && ((): string => drawFaceSamples(shown)),
    },
  ];
  return { overview: [table], tables: [table], figures };
}

export const section: Section = {
  title: "Olivetti faces",
  covers: "Figure 4",
};

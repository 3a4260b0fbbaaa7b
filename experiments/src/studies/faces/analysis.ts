import { type Claim, verdictOn } from "../../report/claims.ts";
import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, frameOf, split, unconvergedNote } from "../../report/frame.ts";
import { seconds, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import type { Run } from "../../runner/types.ts";
import { drawFaceSamples, drawFaces, SIDE } from "./figures.ts";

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
      reading:
        "A centroid is the summary of one cluster of faces, with one grey level for each cluster of pixels. The clusters of pixels are coloured from the darkest to the brightest. As in the paper they follow the parts of a face, although COOT was never told where a pixel lies.",
      draw: shown && ((): string => drawFaces(shown)),
    },
    {
      file: "images.png",
      caption: "Figure 4: example faces",
      draw: shown?.samples && ((): string => drawFaceSamples(shown)),
    },
  ];
  return { claims: shown ? claimsOf(shown.pixelClusters) : [], overview: [table], tables: [table], figures };
}

function claimsOf(clusters: readonly number[]): Claim[] {
  const neighbours = clusters.flatMap((cluster, pixel) => [
    ...((pixel + 1) % SIDE > 0 ? [cluster === clusters[pixel + 1]] : []),
    ...(pixel + SIDE < clusters.length ? [cluster === clusters[pixel + SIDE]] : []),
  ]);
  const [together, chance] = [
    neighbours.filter(Boolean).length / neighbours.length,
    1 / new Set(clusters).size,
  ];
  return [
    {
      claim: "On the Olivetti faces, COOT's clusters of pixels are compact regions",
      brief: "the regions that it finds in faces",
      paper: "Figure 4, a picture",
      ours: `${(100 * together).toFixed(0)} % of neighbouring pixels share a cluster, where chance gives ${(100 * chance).toFixed(1)} %`,
      verdict: verdictOn([together > 10 * chance]),
    },
    {
      claim: "COOT's centroids of the faces are detailed, where those of k-means and NMF are blurry",
      brief: "the sharpness of its summaries of faces",
      paper: "Figure 4, which shows COOT's alone",
      ours: "We draw COOT's too",
      verdict: "could not be run",
      cause: "The paper gives no measure of detail, and neither the rivals' settings nor their pictures.",
    },
  ];
}

export const section: Section = {
  title: "Olivetti faces",
  covers: "Figure 4",
  introduction: [
    "The Olivetti collection has 400 photographs of faces, of 64 × 64 pixels each. COOT's co-clustering sorts the faces into 9 groups and the pixels into 40 at once. `pnpm exp:faces --images` also draws some of the photographs, which are not committed.",
  ],
};

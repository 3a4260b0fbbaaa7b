import { scale } from "@observablehq/plot";
import { sum } from "simple-statistics";
import { pixelChart } from "../../report/figures/charts.ts";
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

export const SIDE = 64;
/** The nine faces stand three by three. */
const ACROSS = 3;

export function drawFaces({ summary, pixelClusters }: Arrays): string {
  const clusters = summary.length / ACROSS ** 2;
  const centroids = range(ACROSS ** 2).flatMap((face) =>
    pixelClusters.map((k) => summary[face * clusters + k]),
  );
  const brightness = range(clusters).map((k) => sum(summary.filter((_, entry) => entry % clusters === k)));
  const order = range(clusters).sort((a, b) => brightness[a] - brightness[b]);
  // Cividis is perceptually uniform: equal steps in the order look like equal steps in colour.
  const { apply } = scale({ color: { scheme: "cividis", domain: [0, clusters - 1] } });
  const ramp = range(clusters).map((place) => String(apply(place)));
  const pixels = pixelChart(
    `${clusters} clusters of pixels`,
    pixelClusters.map((k) => ramp[order.indexOf(k)]),
    6 * SIDE,
  );
  const key = beside(
    [label("Darkest cluster", 11), bitmap(ramp, clusters, 6 * clusters), label("Brightest", 11)],
    4,
  );
  const panels = [gallery("Centroids of the 9 clusters of faces", centroids), stacked([pixels, key])];
  return titled("Co-clustering the Olivetti faces", beside(panels, 16));
}

export function drawFaceSamples({ samples }: Arrays): string {
  return titled("Olivetti faces", gallery("Nine of the 400 images", samples));
}

function gallery(title: string, levels: readonly number[]): Panel {
  const faces = greyImages(levels, SIDE, 2 * SIDE);
  const lines = range(ACROSS).map((line) => beside(faces.slice(line * ACROSS, (line + 1) * ACROSS), 4));
  return stacked([label(title), ...lines], 4);
}

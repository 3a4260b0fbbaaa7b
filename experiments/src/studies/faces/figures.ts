import { legend, pixelChart } from "../../report/figures/charts.ts";
import { beside, greyImages, label, type Panel, stacked, titled } from "../../report/figures/layout.ts";
import { range } from "../../runner/job.ts";
import type { Arrays } from "../../runner/types.ts";

const SIDE = 64;
/** The nine faces stand three by three. */
const ACROSS = 3;

export function drawFaces({ summary, pixelClusters }: Arrays): string {
  const clusters = summary.length / ACROSS ** 2;
  const centroids = range(ACROSS ** 2).flatMap((face) =>
    pixelClusters.map((k) => summary[face * clusters + k]),
  );
  const colours = range(clusters).map(distinctColour);
  const pixels = pixelChart(
    `${clusters} clusters of pixels`,
    pixelClusters.map((k) => colours[k]),
    6 * SIDE,
  );
  const key = range(clusters / 10).map((line) => {
    const members = range(10).map((k) => 10 * line + k);
    return legend(
      members.map((k) => String(k + 1).padStart(2, "0")),
      members.map((k) => colours[k]),
    );
  });
  const panels = [gallery("Centroids of the 9 clusters of faces", centroids), stacked([pixels, ...key])];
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

/** Hues a golden angle apart, at three levels of lightness. */
function distinctColour(k: number): string {
  return `hsl(${Math.round(k * 137.508) % 360},70%,${35 + 20 * (k % 3)}%)`;
}

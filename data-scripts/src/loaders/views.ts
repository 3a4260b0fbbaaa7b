import { tabulate } from "@coot/core/internal/matrix";
import { readFiles } from "../fetch.ts";
import { classes, denseVariable, type Labelled } from "./variables.ts";

/** In the manifest's order. */
const MFEAT_VIEWS = ["fac", "fou", "kar", "pix", "zer"] as const;

export type MfeatView = (typeof MFEAT_VIEWS)[number];
export type MultiViewSet = "reuters" | "prokaryotic" | "wikipedia";

/** One description of the 2,000 digits of UCI's Multiple Features, unscaled. Row i is the same digit in every view. */
export async function loadMfeat(view: MfeatView): Promise<Labelled> {
  const bytes = (await readFiles(["mfeat"]))[MFEAT_VIEWS.indexOf(view)];
  // The header is a line of numbers, which would pass for data. The class is in the last column.
  const { rows, columns, data } = denseVariable(bytes.subarray(bytes.indexOf("\n".charCodeAt(0)) + 1));
  return {
    x: tabulate(rows, columns - 1, (i, j) => data[i * columns + j]),
    labels: Array.from({ length: rows }, (_, i) => data[(i + 1) * columns - 1]),
  };
}

/** One view of a multi-view data set, counted from 1. Row i is the same item in every view. */
export async function loadMultiView(name: MultiViewSet, view: number): Promise<Labelled> {
  const [bytes] = await readFiles([`views/${name}`]);
  const x = denseVariable(bytes, `X{${view}}`);
  return { x, labels: classes(bytes, x.rows, "y") };
}

// What the other @coot packages share. Not public API.

export { chanceOf, type Example, fitLogistic, type HeldOut, heldOutCap, TRUSTED } from "./calibration.ts";
export { rootedRows, scalings } from "./embed.ts";
export { degreeScales, normaliseGraph, scaleSparse, walkSpectrum } from "./graph.ts";
export { areUnevenCounts, CONTENTS, type Contents, contentsOf, zeroShare } from "./kind.ts";
export { drawLandmarks, neighbourMeans } from "./landmarks.ts";
export { quantile, range } from "./numbers.ts";
export { constantColumns, wildRows } from "./screening.ts";
export {
  columnTotals,
  deviations,
  entriesOf,
  keepPart,
  rowTotals,
  submatrix,
  toDense,
} from "./table.ts";
export { whitener } from "./whiten.ts";

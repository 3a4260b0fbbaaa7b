// What the other @coot packages share. Not public API.

export { degreeScales, normaliseGraph, scaleSparse, walkSpectrum } from "./graph.ts";
export { areUnevenCounts, CONTENTS, type Contents, contentsOf, zeroShare } from "./kind.ts";
export { drawLandmarks, neighbourMeans } from "./landmarks.ts";
export { quantile, range } from "./numbers.ts";
export { columnTotals, deviations, entriesOf, rowTotals, submatrix, type Table, toDense } from "./table.ts";
export { whitener } from "./whiten.ts";

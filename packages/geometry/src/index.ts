export { type Components, principalComponents, truncatedSvd } from "./components.ts";
export { diffuse } from "./diffusion.ts";
export { degrees, neighbourGraph } from "./graph.ts";
export { assignRows, drawCentres, inertia, kmeans, lloyd, nearestCentres } from "./kmeans.ts";
export { type Neighbours, nearestNeighbours } from "./neighbours.ts";
export { groupMeans, type Partition, partitionOf, residuals } from "./partition.ts";
export { centre, squaredDistance, squaredLengths, unitColumns, unitRows } from "./points.ts";
export { standardise, tfIdf } from "./scaling.ts";
export { coordinates, leadingSpectrum, type Spectrum, spectrum } from "./spectrum.ts";

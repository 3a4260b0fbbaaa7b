// The distances between points as a matrix, for the other @coot packages. Not public API.
export { DISTANCES, readClouds } from "../costs/clouds.ts";
export { PointCost } from "../costs/points.ts";

// Seeded random numbers, for the other @coot packages. Not public API.
export { createRandom, type Random } from "../random.ts";

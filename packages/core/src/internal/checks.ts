// Argument checks, for the other @coot packages. Not public API.
export { describe } from "../error.ts";
export { readLabelList } from "../input/labels.ts";
export { checkMagnitude } from "../input/magnitude.ts";
export { checkNonNegative, checkShape, entryError, readDenseOrSparse, readMatrix } from "../input/matrix.ts";
export { describePosition, inputError, named, position, restate, type Terms } from "../input/message.ts";
export {
  checkOptions,
  readCallback,
  readChoice,
  readInteger,
  readNonNegative,
  readPositive,
} from "../input/options.ts";
export { readWeights } from "../input/weights.ts";

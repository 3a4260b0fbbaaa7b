// Argument checks, for the other @coot packages. Not public API.
export { describe, describePosition, inputError, named, position, restate, type Terms } from "../error.ts";
export { readLabelList } from "../input/labels.ts";
export {
  checkMagnitude,
  checkNonNegative,
  checkShape,
  entryError,
  readDenseOrSparse,
  readMatrix,
} from "../input/matrix.ts";
export {
  checkOptions,
  readBoolean,
  readCallback,
  readChoice,
  readInteger,
  readNonNegative,
  readNumber,
  readPositive,
} from "../input/options.ts";
export { readWeights } from "../input/weights.ts";

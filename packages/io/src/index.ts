export { type Choice, ChoiceError } from "./choice.ts";
export { packFolder } from "./folder.ts";
export { loadReader } from "./heavy.ts";
export { LIMITS } from "./limits.ts";
export { readCells } from "./list/cells.ts";
export { type Join, joinNames } from "./list/join.ts";
export { readLabels, readWeights } from "./list/read.ts";
export { readTable } from "./table.ts";
export { readText } from "./text/read.ts";
export type {
  ByteSource,
  FileOptions,
  Labels,
  ListOptions,
  Table,
  TableOptions,
  TextOptions,
  Weights,
} from "./types.ts";
export { writeCsv } from "./write.ts";

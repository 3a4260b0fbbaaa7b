import { binary } from "./binary.generated.ts";

/** The functions of assembly/index.ts. Each takes addresses and sizes; only this folder calls them. */
type KernelName =
  | "absoluteSum"
  | "addAbsoluteDifferences"
  | "addDenseProduct"
  | "addSparseRow"
  | "blend"
  | "buildGreedyBasis"
  | "buildKernel"
  | "columnMinima"
  | "createCosts"
  | "createLowerBound"
  | "createShortlist"
  | "createTree"
  | "extremes"
  | "forgetCosts"
  | "heapStart"
  | "improve"
  | "indexTree"
  | "listCheapest"
  | "price"
  | "reprice"
  | "scaleKernel"
  | "scalingPass"
  | "setWeights"
  | "sparsePass"
  | "sparsify"
  | "sumEntryProducts"
  | "transportCost"
  | "transpose"
  | "useFactors"
  | "useStored"
  | "writePlan"
  | "writeRowPotentials";

export type Kernels = Readonly<Record<KernelName, (...parameters: number[]) => number>> & {
  readonly memory: WebAssembly.Memory;
};

let compiled: WebAssembly.Module | undefined;

/** A copy of the kernels with a memory of its own. They are compiled on first use. */
export function instantiate(allocate: (bytes: number) => number): Kernels {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { memory: { allocate } }).exports as Kernels;
}

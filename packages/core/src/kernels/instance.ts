import { binary } from "./binary.generated.ts";

/** The functions of assembly/index.ts. Each takes addresses and sizes; only this folder calls them. */
type KernelName =
  | "absoluteSum"
  | "acceptFlow"
  | "addAbsoluteDifferences"
  | "addDenseProduct"
  | "addSparseRow"
  | "assignDense"
  | "assignSparse"
  | "blend"
  | "buildBasis"
  | "buildGreedyBasis"
  | "buildKernel"
  | "buildSparseKernel"
  | "cancelCycles"
  | "capCosts"
  | "columnMinima"
  | "createCholesky"
  | "createCosts"
  | "createLowerBound"
  | "createNetwork"
  | "createPricing"
  | "createShortlist"
  | "createTiles"
  | "createTree"
  | "extremes"
  | "factorise"
  | "findShifts"
  | "forgetCosts"
  | "heapStart"
  | "improve"
  | "improveSparse"
  | "indexTree"
  | "leastReducedCost"
  | "listCheapest"
  | "listCrowdedRows"
  | "maximiseFlow"
  | "price"
  | "reprice"
  | "runAuction"
  | "sampleShares"
  | "scaleCosts"
  | "scaleKernel"
  | "scalingPass"
  | "setTiles"
  | "setSparseRows"
  | "setWeights"
  | "solveCholesky"
  | "sparsePass"
  | "sparseScalingPass"
  | "sparsify"
  | "sumEntryProducts"
  | "tiledPass"
  | "transportCost"
  | "transpose"
  | "useFactors"
  | "useStored"
  | "writeLayeredPotentials"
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

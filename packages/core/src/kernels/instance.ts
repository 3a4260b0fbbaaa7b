import { plainBinary, sharedBinary } from "./binary.generated.ts";

/** The functions of assembly/index.ts. Each takes addresses and sizes; only this folder calls them. */
export type KernelName =
  | "absoluteSums"
  | "acceptFlow"
  | "addAbsoluteDifferences"
  | "assignDense"
  | "assignSparse"
  | "beginPass"
  | "blend"
  | "buildAuctionBasis"
  | "buildBasis"
  | "buildGreedyBasis"
  | "buildKernel"
  | "buildSparseKernel"
  | "cancelCycles"
  | "capCosts"
  | "centreRows"
  | "clear"
  | "columnMinima"
  | "computeStrips"
  | "copy"
  | "countSeats"
  | "createAuction"
  | "createCholesky"
  | "createCosts"
  | "createLowerBound"
  | "createNetwork"
  | "createPass"
  | "createPricing"
  | "createShortlist"
  | "createTiles"
  | "createTree"
  | "denseProduct"
  | "dualityGap"
  | "endPass"
  | "endPricing"
  | "entryProducts"
  | "factorise"
  | "findExtremes"
  | "findShifts"
  | "forgetCosts"
  | "heapStart"
  | "holdAuction"
  | "improve"
  | "improveSparse"
  | "indexTree"
  | "isCheaper"
  | "isKept"
  | "isPending"
  | "leastReducedCost"
  | "listCheapest"
  | "listCrowdedRows"
  | "listShares"
  | "markComputed"
  | "markShares"
  | "maximiseFlow"
  | "price"
  | "quantiseFactors"
  | "refine"
  | "reprice"
  | "resetShortlist"
  | "runAuction"
  | "sampleShares"
  | "scaleCosts"
  | "scaleKernel"
  | "scalingPass"
  | "setSlack"
  | "setSparseRows"
  | "setTiles"
  | "setWeights"
  | "solveCholesky"
  | "sparsePass"
  | "sparseScalingPass"
  | "sumColumns"
  | "sumRows"
  | "tiledPass"
  | "timesEntries"
  | "transportCosts"
  | "transpose"
  | "useFactors"
  | "useStored"
  | "weighRows"
  | "writeLayeredPotentials"
  | "writePlan"
  | "writeRowPotentials"
  | "writeSpreads";

export type Kernels = Readonly<Record<KernelName, (...parameters: number[]) => number>> & {
  readonly memory: WebAssembly.Memory;
};

const compiled = new Map<string, WebAssembly.Module>();

/** The kernels for a memory that is shared, or that is not. They are compiled on first use. */
export function compile(shared: boolean): WebAssembly.Module {
  const binary = shared ? sharedBinary : plainBinary;
  const module =
    compiled.get(binary) ??
    new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
  compiled.set(binary, module);
  return module;
}

/** A copy of the kernels for the first of `threads` threads, with a memory of its own. */
export function instantiate(threads: number, allocate: (bytes: number) => number): Kernels {
  const shared = threads > 1;
  const memory = new WebAssembly.Memory(shared ? { initial: 1, maximum: 65536, shared } : { initial: 1 });
  const imports = { env: { memory }, memory: { allocate }, thread: { thread: 0, threads } };
  return new WebAssembly.Instance(compile(shared), imports).exports as Kernels;
}

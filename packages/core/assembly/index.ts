// What src/kernels calls.
export { runAuction } from "./assignment/auction";
export { assignDense } from "./assignment/dense";
export { assignSparse } from "./assignment/sparse";
export { centreRows } from "./centre";
export { setDistances } from "./distances";
export { addAbsoluteDifferences, denseProduct, entryProducts, timesEntries } from "./product";
export { buildKernel, columnMinima, scaleKernel, scalingPass } from "./scaling";
export { sumColumns, weighRows } from "./scaling-halves";
export { listShares, markShares, sparsePass } from "./shares";
export { countSeats, createAuction, holdAuction, isCheaper } from "./simplex/auction";
export { buildAuctionBasis } from "./simplex/auction-basis";
export { createCosts } from "./simplex/costs";
export { improve } from "./simplex/entering";
export { buildGreedyBasis } from "./simplex/first-basis";
export { dualityGap, writeSpreads } from "./simplex/gap";
export {
  computeStrips,
  createLowerBound,
  isKept,
  isPending,
  markComputed,
  useDistances,
  useStored,
} from "./simplex/lower-bound";
export { beginPass, createPass, endPass, endPricing, listCheapest, price } from "./simplex/pricing";
export { quantiseFactors, setSlack, useFactors } from "./simplex/quantise";
export { refine } from "./simplex/refine";
export { createShortlist, forgetCosts, resetShortlist } from "./simplex/shortlist";
export { createTree, indexTree, reprice, setWeights, writePlan, writeRowPotentials } from "./simplex/tree";
export { createSorted, sortValues } from "./sort";
export { buildBasis, writeLayeredPotentials } from "./sparse/basis";
export { createCholesky, factorise, solveCholesky } from "./sparse/cholesky";
export { cancelCycles } from "./sparse/cycles";
export { acceptFlow, listCrowdedRows, maximiseFlow } from "./sparse/feasibility";
export { createNetwork } from "./sparse/network";
export { capCosts, createPricing, improveSparse, leastReducedCost } from "./sparse/pricing";
export { scaleCosts } from "./sparse/push-relabel";
export { buildSparseKernel, sparseScalingPass } from "./sparse/scaling";
export { setSparseRows } from "./sparse-product";
export { climb, createStaircase, writeStairPlan, writeStairPotentials } from "./staircase";
export { heapStart } from "./thread";
export { createTiles, findShifts, sampleShares, setTiles, tiledPass } from "./tiles";
export { absoluteSums, blend, clear, copy, findExtremes, sumRows, transportCosts, transpose } from "./vector";

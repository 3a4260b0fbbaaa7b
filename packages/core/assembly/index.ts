// What src/kernels calls.
export { runAuction } from "./assignment/auction";
export { assignDense } from "./assignment/dense";
export { assignSparse } from "./assignment/sparse";
export { addAbsoluteDifferences, addDenseProduct, addSparseRow, sumEntryProducts } from "./product";
export { buildKernel, columnMinima, scaleKernel, scalingPass, sparsePass, sparsify } from "./scaling";
export { createCosts } from "./simplex/costs";
export { improve } from "./simplex/entering";
export { buildGreedyBasis } from "./simplex/first-basis";
export { createLowerBound, useFactors, useStored } from "./simplex/lower-bound";
export { listCheapest, price } from "./simplex/pricing";
export { createShortlist, forgetCosts } from "./simplex/shortlist";
export { createTree, indexTree, reprice, setWeights, writePlan, writeRowPotentials } from "./simplex/tree";
export { buildBasis, writeLayeredPotentials } from "./sparse/basis";
export { createCholesky, factorise, solveCholesky } from "./sparse/cholesky";
export { cancelCycles } from "./sparse/cycles";
export { acceptFlow, listCrowdedRows, maximiseFlow } from "./sparse/feasibility";
export { createNetwork } from "./sparse/network";
export { capCosts, createPricing, improveSparse, leastReducedCost } from "./sparse/pricing";
export { scaleCosts } from "./sparse/push-relabel";
export { buildSparseKernel, sparseScalingPass } from "./sparse/scaling";
export { setSparseRows } from "./sparse-product";
export { createTiles, findShifts, sampleShares, setTiles, tiledPass } from "./tiles";
export { absoluteSum, blend, extremes, transportCost, transpose } from "./vector";

/** The first address that the kernels' own tables leave free. */
export function heapStart(): usize {
  return __heap_base;
}

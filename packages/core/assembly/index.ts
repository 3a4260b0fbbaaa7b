// What src/kernels calls.
export { addAbsoluteDifferences, addDenseProduct, addSparseRow, sumEntryProducts } from "./product";
export { buildKernel, columnMinima, scaleKernel, scalingPass, sparsePass, sparsify } from "./scaling";
export { createCosts } from "./simplex/costs";
export { buildGreedyBasis } from "./simplex/first-basis";
export { createLowerBound, useFactors, useStored } from "./simplex/lower-bound";
export { improve, listCheapest, price } from "./simplex/pricing";
export { createShortlist, forgetCosts } from "./simplex/shortlist";
export { createTree, indexTree, reprice, setWeights, writePlan, writeRowPotentials } from "./simplex/tree";
export { absoluteSum, blend, extremes, transportCost, transpose } from "./vector";

/** The first address that the kernels' own tables leave free. */
export function heapStart(): usize {
  return __heap_base;
}

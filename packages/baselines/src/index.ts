// Elections have a package of their own, and stay available here.
export { type Election, type ElectionOptions, type ElectionResult, electionDistance } from "@coot/election";
export { cca, kcca } from "./adaptation/cca.ts";
export { egw } from "./adaptation/egw.ts";
export { knn } from "./adaptation/knn.ts";
export { sgw } from "./adaptation/sgw.ts";
export type {
  CcaOptions,
  CcaResult,
  Classification,
  EgwOptions,
  KnnOptions,
  SgwOptions,
  TransportClassification,
} from "./adaptation/types.ts";
export { type CcotGwOptions, type CcotOptions, ccot } from "./coclustering/ccot.ts";
export { ccotGw } from "./coclustering/ccot-gw.ts";
export { doubleKmeans } from "./coclustering/double-kmeans.ts";
export { itcc } from "./coclustering/itcc.ts";
export { kmeans } from "./coclustering/kmeans.ts";
export { latentBlockModel } from "./coclustering/latent-block-model.ts";
export { nmf } from "./coclustering/nmf.ts";
export { residualBayes } from "./coclustering/residual-bayes.ts";
export { triNmf } from "./coclustering/tri-nmf.ts";
export type {
  ClusteringOptions,
  ClusteringResult,
  Clusters,
  NonNegativeOptions,
} from "./coclustering/types.ts";
export { type InvotOptions, type InvotResult, invot } from "./invariant/invot.ts";

export { ensureData } from "./fetch.ts";
export { missingFiles } from "./folder.ts";
export { loadPbmc, loadRnaMix, type RnaMixPlatform } from "./loaders/cells.ts";
export { loadMnist, loadOlivetti, loadUsps } from "./loaders/images.ts";
export { loadMovieLens } from "./loaders/movielens.ts";
export { loadCiteSeq, loadScGem } from "./loaders/multiomics.ts";
export { CAFFENET_SCALE, loadOffice } from "./loaders/office.ts";
export { loadSnareSeq } from "./loaders/snareseq.ts";
export { loadText } from "./loaders/text.ts";
export type { Labelled } from "./loaders/variables.ts";
export { loadMfeat, loadMultiView, type MfeatView, type MultiViewSet } from "./loaders/views.ts";
export {
  type DataSetName,
  dataFingerprint,
  filesOf,
  type OfficeDomain,
  type OfficeFeatures,
} from "./manifest.ts";

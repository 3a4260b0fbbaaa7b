export { adapt } from "./adapt.ts";
export { applyModel, createModel, type Labelling, type LabelModel } from "./model.ts";
export { type LabelPriorOptions, labelPrior } from "./prior.ts";
export { propagateLabels } from "./propagate.ts";
export type {
  AdaptMethod,
  AdaptOptions,
  AdaptResult,
  Assessment,
  Label,
  LabelOptions,
  Prediction,
} from "./types.ts";

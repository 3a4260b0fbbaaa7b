import type { Study } from "../report/study.ts";
import type { Registry } from "../runner/registry.ts";
import { beyond } from "./beyond.ts";

/** The paper's experiments. */
const reproduction: Registry<Study> = {
  hda: () => import("./hda/study.ts"),
  cocluster: () => import("./cocluster/study.ts"),
  init: () => import("./init/study.ts"),
  digits: () => import("./digits/study.ts"),
  faces: () => import("./faces/study.ts"),
  movielens: () => import("./movielens/study.ts"),
};

/** Small experiments, each of which tests one explanation of a difference from the paper. */
const controls: Registry<Study> = {
  "first-sweep": () => import("./first-sweep/study.ts"),
  "cca-choices": () => import("./cca-choices/study.ts"),
  "ccot-order": () => import("./ccot-order/study.ts"),
};

/** Every study, in the order of the results page. */
export const registry: Registry<Study> = { ...reproduction, ...controls, ...beyond };

/** This module's URL, by which the runner and its threads find the studies. */
export const REGISTRY: string = import.meta.url;

import type { Study } from "../report/study.ts";
import type { Registry } from "../runner/registry.ts";

/** The studies of methods and data sets that are not in the paper. */
export const beyond: Registry<Study> = {
  views: () => import("./views/study.ts"),
  transfer: () => import("./transfer/study.ts"),
  trust: () => import("./trust/study.ts"),
  regress: () => import("./regress/study.ts"),
  integrate: () => import("./integrate/study.ts"),
  linked: () => import("./linked/study.ts"),
  text: () => import("./text/study.ts"),
  auto: () => import("./auto/study.ts"),
  mapping: () => import("./mapping/study.ts"),
};

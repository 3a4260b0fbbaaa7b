import { loadExperiment, namesIn } from "../runner/registry.ts";
import type { Experiment, Flag, Job, Row, Run } from "../runner/types.ts";
import type { Expectations } from "./expectations.ts";
import type { Analysis } from "./findings.ts";

/** What `studies/NAME/study.ts` exports: an experiment, and all that is needed to publish and check it. */
export interface Study<J extends Job = Job, S extends object = object> extends Experiment<J, S> {
  /** The flags of each command whose rows go into `results/`. With none, the study is not published. */
  readonly protocol: readonly string[] | ProtocolByDataset;
  /** `check:results` recomputes one row for each method and each combination of the columns `across`. */
  readonly recompute: { readonly across: readonly string[]; among?(row: Row): boolean };
  /** These two are imported on demand, so that a thread that runs jobs loads no drawing library. */
  analysis(): Promise<Analysis>;
  expectations(): Promise<{ readonly expectations: Expectations }>;
}

/** A protocol that depends on which data files a machine can get. */
export interface ProtocolByDataset {
  /** The flag `--dataset` of `exp:all`. */
  readonly flag: Flag<string>;
  /** The values of that flag that stand for generated data, which never goes into `results/`. */
  readonly generated: readonly string[];
  commands(dataset: string): Promise<readonly string[]>;
  /** The value of the flag with which a run was published. */
  datasetOf(run: Run): string;
}

/** A study with all its parts imported. */
export interface LoadedStudy extends Analysis {
  readonly name: string;
  readonly study: Study;
  readonly expectations: Expectations;
}

export async function loadStudy(name: string, registry: string): Promise<LoadedStudy> {
  const study = await loadExperiment<Study>(name, registry);
  return { name, study, ...(await study.analysis()), ...(await study.expectations()) };
}

export async function loadStudies(registry: string): Promise<LoadedStudy[]> {
  return Promise.all((await namesIn(registry)).map((name) => loadStudy(name, registry)));
}

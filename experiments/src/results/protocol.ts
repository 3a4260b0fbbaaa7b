import { join } from "node:path";
import { ROOT } from "../runner/fingerprint.ts";

/** The committed results. */
export const RESULTS: string = join(ROOT, "results");

/**
 * The flags with which each experiment is published, in the order of the results page. The digits also run at a tenth
 * of the paper's size, which gives `check:results` rows of every method that are quick to recompute.
 */
const FLAGS: Readonly<Record<string, string>> = {
  hda: "--nt 0,1,3,5 --direction decaf-googlenet,googlenet-decaf --repeats 10",
  cocluster: "--noise paper,documented --repeats 100 --ccot-repeats 10",
  init: "--repeats 100",
  digits: "--per-class 300,30 --repeats 3",
  faces: "--repeats 3",
  movielens: "--repeats 3",
  transfer: "--repeats 10",
  text: "--repeats 10",
};

export const EXPERIMENTS: readonly string[] = Object.keys(FLAGS);

/** `dataset` is that of the adaptation experiment, which depends on the files that a machine can get. */
export function publishedFlags(experiment: string, dataset: string): string[] {
  return [...FLAGS[experiment].split(" "), ...(experiment === "hda" ? ["--dataset", dataset] : [])];
}

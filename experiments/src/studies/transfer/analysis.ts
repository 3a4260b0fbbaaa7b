import type { Findings, Section } from "../../report/findings.ts";
import { frameOf } from "../../report/frame.ts";
import type { Row, Run } from "../../runner/types.ts";
import { accuracySummary, besideCoot } from "../hda/tables.ts";
import { analyseMargin } from "./figures.ts";

const DOMAINS: Readonly<Record<string, string>> = {
  mnist: "MNIST",
  usps: "USPS",
  rna: "SNARE-seq RNA",
  atac: "SNARE-seq ATAC",
};

function transferName({ task }: Row): string {
  const [predicted, labelled] = String(task).split("-");
  return `${DOMAINS[predicted]} from ${DOMAINS[labelled]}`;
}

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const layout = {
    title: "Adaptation on other data",
    task: { header: "Predicted", column: "task", name: transferName },
    draw: ["repeat"],
  };
  return { beyond: [besideCoot(frame, layout)], summary: { beyond: accuracySummary(frame, layout) } };
}

export function analyseAcross(rowsOf: (study: string) => readonly Row[]): Findings {
  return analyseMargin([...rowsOf("hda"), ...rowsOf("transfer")]);
}

export const section: Section = {
  title: "Adaptation of digits and cells",
};

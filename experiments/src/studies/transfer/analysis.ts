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
  introduction: [
    "This study carries classes between tables of other kinds than the paper's photographs. MNIST and USPS are two collections of handwritten digits with different numbers of pixels, and a draw takes 50 images of each digit from each. SNARE-seq measures the same cells in two ways, by their RNA and by their open chromatin (ATAC), and a draw gives each table half of the cells. `nt` is the number of labelled rows of each class in the table that is predicted.",
    "`COOT` is the paper's method. `coot-search` first finds the classes by a search over clusterings, then solves COOT with each row held to its class, and reads the labels from that plan. So the gain comes from the search.",
  ],
  beyond: [
    "These are not unseen data. Other draws of both collections are among the tasks that the search's weights are fitted to, and the scaling of images was chosen on other draws of MNIST.",
  ],
};

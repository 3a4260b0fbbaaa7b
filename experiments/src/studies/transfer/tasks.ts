import { dot, rowOf } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  CAFFENET_SCALE,
  type DataSetName,
  type Labelled,
  loadMnist,
  loadSnareSeq,
  loadUsps,
} from "@coot/data-scripts";
import { cached } from "../../runner/job.ts";
import { drawPerClass, takeRows } from "../hda/draw.ts";

/** The predicted side is named first. */
export const TASKS = ["mnist-usps", "usps-mnist", "rna-atac", "atac-rna"] as const;

export type TransferTask = (typeof TASKS)[number];

const DIGITS_PER_CLASS = 50;

const loadDigits = cached(() => Promise.all([loadMnist(), loadUsps()]));
const loadCells = cached(() => loadSnareSeq());

export function dataOf(task: TransferTask): DataSetName[] {
  return task.includes("mnist") ? ["mnist", "usps"] : ["snareseq"];
}

/** Draws both sides, with every row scaled to the same length. */
export async function drawSides(
  task: TransferTask,
  random: Random,
): Promise<{ source: Labelled; target: Labelled }> {
  const sides = await (task.includes("mnist") ? drawDigits(random) : drawCells(random));
  const [target, source] = task.split("-").map((name) => scaleRows(sides[name]));
  return { source, target };
}

async function drawDigits(random: Random): Promise<Record<string, Labelled>> {
  const [mnist, usps] = (await loadDigits()).map((digits) => drawPerClass(digits, DIGITS_PER_CLASS, random));
  return { mnist, usps };
}

/** Each assay gets a random half of the cells: no cell is on both sides, and the classes keep their unequal sizes. */
async function drawCells(random: Random): Promise<Record<string, Labelled>> {
  const { rna, atac, labels } = await loadCells();
  const cells = random.permutation(labels.length);
  const half = Math.floor(cells.length / 2);
  return {
    rna: takeRows({ x: rna, labels }, cells.slice(0, half)),
    atac: takeRows({ x: atac, labels }, cells.slice(half)),
  };
}

/** In place: a draw owns its rows. The Office loader divides first, which rounds differently. */
function scaleRows(side: Labelled): Labelled {
  for (let i = 0; i < side.x.rows; i++) {
    const row = rowOf(side.x, i);
    const size = Math.sqrt(dot(row, row) / row.length);
    if (size > 0) row.set(row.map((value) => (value * CAFFENET_SCALE) / size));
  }
  return side;
}

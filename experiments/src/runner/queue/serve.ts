import { type DataSetName, ensureData } from "@coot/data-scripts";
import { codeFingerprint, fingerprintData } from "../fingerprint.ts";
import { cached } from "../job.ts";
import { messageOf } from "../messages.ts";
import type { Pool } from "../pool.ts";
import { loadExperiment } from "../registry.ts";
import { type Task, taskSchema, validate, validateJob } from "../task.ts";
import type { Refusal, Reply } from "./protocol.ts";

const fetchOnce = cached((name: DataSetName) => ensureData([name]));

/** The function with which a worker answers whatever it finds on the queue. It never throws. */
export function createServer(
  worker: string,
  pool: Pool,
  registry: string,
): (input: unknown) => Promise<Reply> {
  const code = codeFingerprint();
  return async (input: unknown): Promise<Reply> => {
    try {
      const task = validate("task", taskSchema, input);
      const mismatch = checkCode(task, code) ?? (await checkData(task, registry));
      return mismatch === undefined ? await pool.run(task) : { refusal: { worker, ...mismatch } };
    } catch (error) {
      return { error: messageOf(error) };
    }
  };
}

type Mismatch = Omit<Refusal, "worker"> | undefined;

function checkCode({ code: fingerprint }: Task, code: string): Mismatch {
  if (fingerprint !== code) {
    const reason = `its code differs (${code.slice(0, 8)}, not ${fingerprint.slice(0, 8)}). Start it again from the same checkout as the run.`;
    return { fingerprint, reason };
  }
  // Experiments are imported on first use, so files changed since the start could still reach a row.
  if (codeFingerprint() === code) return undefined;
  return { fingerprint, reason: "its code has changed since it started. Start it again." };
}

async function checkData(task: Task, registry: string): Promise<Mismatch> {
  const experiment = await loadExperiment(task.experiment, registry);
  const names = experiment.data(validateJob(experiment, task.job));
  const fingerprint = task.data;
  if (fingerprintData(names) !== fingerprint)
    return { fingerprint, reason: "its data differ from the run's." };
  try {
    for (const name of names) await fetchOnce(name);
    return undefined;
  } catch (error) {
    return { fingerprint, reason: `its data are missing or differ: ${messageOf(error)}` };
  }
}

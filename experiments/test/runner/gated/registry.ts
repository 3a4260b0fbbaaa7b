import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { study as cocluster } from "../../../src/studies/cocluster/study.ts";

const pause = new Int32Array(new SharedArrayBuffer(4));

/** The real co-clustering job, behind gates that a test opens and closes by creating files in the folder GATES. */
async function run(job) {
  const gate = (name) => existsSync(join(process.env.GATES, `${name}-${job.repeat}`));
  appendFileSync(join(process.env.GATES, "started"), `${job.repeat} ${process.pid}\n`);
  // Blocks the thread, as a long solve does.
  while (gate("hold")) Atomics.wait(pause, 0, 0, 20);
  if (gate("throw")) throw new Error("planted failure");
  if (gate("crash")) process.exit(7);
  if (gate("nan")) return { measures: { cce: Number.NaN } };
  return { ...(await cocluster.run(job)), arrays: { thirds: [job.repeat / 3] } };
}

export const registry = {
  gated: async () => ({ study: { ...cocluster, run } }),
  staged: async () => ({ study: { ...cocluster, run, isBeyond: ({ repeat }) => repeat === 0 } }),
};

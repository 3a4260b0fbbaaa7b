import { resolve } from "node:path";
import { EXPECTED_WORSE } from "../results/expected-worse.ts";
import { RESULTS } from "../results/protocol.ts";
import { publish, readRuns } from "../results/publish.ts";
import { addPoolOptions, createProgram, runMain } from "../runner/program.ts";
import { checkFiles, checkPresence, checkVerdicts } from "./derived.ts";
import { describeOutcome, exitStatus, type Outcome } from "./outcome.ts";
import { checkRows } from "./recompute.ts";

await runMain(async () => {
  const command = createProgram(
    "pnpm check:results",
    "Check the committed results against the code and the paper.",
  );
  command.option("--results <folder>", "the folder to check (default: results)");
  const { results, queue, workers } = addPoolOptions(command).parse().opts();
  const folder = results === undefined ? RESULTS : resolve(process.env.INIT_CWD ?? ".", results);

  const outcomes: Outcome[] = [];
  const record = (outcome: Outcome): void => {
    outcomes.push(outcome);
    process.stdout.write(`${describeOutcome(outcome)}\n`);
  };
  const runs = readRuns(folder);
  const publication = publish(runs, EXPECTED_WORSE);
  record(checkPresence(runs));
  record(checkFiles(folder, publication.files));
  record(checkVerdicts(publication));
  for (const run of runs) record(await checkRows(run, { queue, workers }));

  const { status, conclusion } = exitStatus(outcomes, process.env.CI);
  process.stdout.write(`\n${conclusion}\n`);
  return status;
});

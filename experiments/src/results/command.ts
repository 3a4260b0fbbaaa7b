import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { ensureData } from "@coot/data-scripts";
import { verdictTable } from "../report/output/cells.ts";
import { toTerminal } from "../report/output/table.ts";
import { type LoadedStudy, loadStudies } from "../report/study.ts";
import { countVerdicts } from "../report/tolerance.ts";
import { writeFiles } from "../report/write.ts";
import { ROOT } from "../runner/fingerprint.ts";
import { readRun, writeRun } from "../runner/folder.ts";
import { tell } from "../runner/messages.ts";
import { frontPage } from "./front-page.ts";
import { type Options, parseOptions } from "./options.ts";
import { isPublished, publishedJobs, RESULTS } from "./protocol.ts";
import { publish, readRuns } from "./publish.ts";
import { jobsToRun, planUpdate, runUpdates, type Update } from "./update.ts";

/** `pnpm exp:all <flags>`. Returns the exit status. */
export async function runAll(flags: readonly string[], registry: string): Promise<number> {
  const studies = await loadStudies(registry);
  const options = parseOptions(flags, studies);
  const { out, queue, workers } = options;
  if (!options.reportOnly) {
    const updates = await plan(studies, registry, options);
    const work = out === RESULTS ? join(ROOT, "out", "all") : join(out, "work");
    // Nothing in the folder is replaced until every job has finished.
    for (const run of await runUpdates(updates, work, { queue, workers, registry })) {
      mkdirSync(join(out, run.experiment), { recursive: true });
      writeRun(join(out, run.experiment), run);
    }
  }
  await report(out, studies);
  return 0;
}

/** Lists all jobs and gets their data, so that a missing file stops the command before it has spent any time. */
async function plan(studies: readonly LoadedStudy[], registry: string, options: Options): Promise<Update[]> {
  const { dataset, missing, redo, methods, repeats, seed, out } = options;
  const chosen = studies.filter((each) => options.studies?.includes(each.name) ?? isPublished(each));
  const absent = redo?.find((method) => !chosen.some(({ study }) => study.methods.includes(method)));
  if (absent !== undefined)
    throw new InputError(`--redo: none of the chosen studies has the method ${absent}`);

  const updates: Update[] = [];
  for (const loaded of chosen) {
    const { name, study } = loaded;
    const own = study.methods.filter((method) => methods?.includes(method));
    if (methods && own.length === 0) continue;
    const overrides = Object.entries({ methods: methods && own, repeats, seed }).flatMap(([key, value]) =>
      value === undefined ? [] : [`--${key}`, String(value)],
    );
    const earlier = (missing || redo) && existsSync(join(out, name)) ? readRun(join(out, name)) : undefined;
    const list = await publishedJobs(loaded, registry, { dataset, earlier, overrides });
    const update = planUpdate(study, list, earlier, redo);
    await ensureData([...new Set(jobsToRun(update).flatMap((job) => study.data(job)))]);
    updates.push(update);
  }
  return updates;
}

async function report(folder: string, studies: readonly LoadedStudy[]): Promise<void> {
  const runs = readRuns(folder, studies);
  if (runs.length === 0) throw new InputError(`${folder} holds no finished run`);
  const { files, analysed } = publish(runs);
  await writeFiles(folder, files);
  if (folder === RESULTS) await writeFiles(ROOT, frontPage(analysed));
  const counts = Object.entries(
    countVerdicts(
      analysed.flatMap(({ findings }) => findings.comparisons ?? []).filter(({ role }) => role !== "mean"),
    ),
  );
  const summary = counts.map(([verdict, count]) => `${count} ${verdict}`).join(", ");
  process.stdout.write(`Against the paper: ${summary}. See ${join(folder, "README.md")}.\n`);
  const unexplained = analysed.flatMap(({ worse }) => worse).filter(({ known }) => known === undefined);
  if (unexplained.length === 0) return;
  process.stdout.write(`\n${toTerminal(verdictTable("Worse, with no known cause", unexplained))}\n`);
  tell("Mend them, or list them in their study's expectations.ts and run again with --report-only.");
}

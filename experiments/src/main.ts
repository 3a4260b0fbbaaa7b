import { dispatch } from "./runner/dispatch.ts";
import { runMain } from "./runner/program.ts";
import type { Report } from "./runner/types.ts";

/** Imported late: the drawing libraries are slow to load, and neither `--help` nor a worker needs them. */
async function report(name: string): Promise<Report> {
  return (await import("./report/reports.ts")).reports[name];
}

await runMain(() => dispatch(process.argv.slice(2), { report }));

import { dispatch } from "./runner/dispatch.ts";
import { runMain } from "./runner/program.ts";
import type { Report } from "./runner/types.ts";
import { REGISTRY } from "./studies/index.ts";

/** Imported late: the drawing libraries are slow to load, and neither `--help` nor a worker needs them. */
async function report(name: string): Promise<Report> {
  return (await import("./report/reports.ts")).reportOf(name, REGISTRY);
}

await runMain(() => dispatch(process.argv.slice(2), { registry: REGISTRY, report }));

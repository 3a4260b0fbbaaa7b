import { dispatch } from "../../../src/runner/dispatch.ts";
import { runMain } from "../../../src/runner/program.ts";

const registry = new URL("./registry.ts", import.meta.url).href;
const report = async () => ({ summary: ({ rows }, part = "") => `${rows.length} rows ${part}`.trim() });

await runMain(() => dispatch(process.argv.slice(2), { registry, report }));

// `pnpm playground`: serves the page to this computer alone, and builds it afresh at each reload.
import { parseArgs } from "node:util";
import { context } from "esbuild";
import { OPTIONS } from "./site.ts";

const host = "127.0.0.1";
const { values } = parseArgs({ options: { port: { type: "string" } } });
const builder = await context({ ...OPTIONS, write: false });
const { port } = await builder.serve({ host, ...(values.port && { port: Number(values.port) }) });
console.log(`The playground is at http://${host}:${port}/ (Ctrl-C stops it)`);

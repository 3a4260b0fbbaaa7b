// `pnpm playground`: builds the page, and serves it to this computer alone.
import { parseArgs } from "node:util";
import { hostSite } from "./host.ts";

const { values } = parseArgs({ options: { port: { type: "string", default: "0" } } });
const { url } = await hostSite("/", Number(values.port));
console.log(`The playground is at ${url} (Ctrl-C stops it)`);

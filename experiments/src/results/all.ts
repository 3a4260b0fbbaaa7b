import { runMain } from "../runner/program.ts";
import { runAll } from "./command.ts";

await runMain(() => runAll(process.argv.slice(2)));

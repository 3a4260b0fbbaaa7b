import { runMain } from "../runner/program.ts";
import { REGISTRY } from "../studies/index.ts";
import { runAll } from "./command.ts";

await runMain(() => runAll(process.argv.slice(2), REGISTRY));

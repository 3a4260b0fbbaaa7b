import { runMain } from "../runner/program.ts";
import { REGISTRY } from "../studies/index.ts";
import { runCheck } from "./command.ts";

await runMain(() => runCheck(process.argv.slice(2), REGISTRY));

// `pnpm build` and `pnpm typecheck`: `turbo.ts TASKS...` runs those tasks, or finds them in the cache.
import { runQuietly } from "./workspace.ts";

runQuietly(...process.argv.slice(2));

// `pnpm coot`: the command, run from its source. pnpm starts scripts in the root, so go back to the user's folder.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/src/main.ts");

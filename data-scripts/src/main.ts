import { InputError } from "@coot/core";
import { Command } from "commander";
import { fetchFiles } from "./fetch.ts";
import { dataFolder, stateOf } from "./folder.ts";
import { DATA_SETS, entriesOf } from "./manifest.ts";

const EPILOGUE = `
Data sets (a group such as "office" or "office/decaf6" names all of its own):
  ${DATA_SETS.join("\n  ")}

Environment:
  COOT_DATA_DIR   the data folder (default: data/ in the checkout)
  COOT_OFFLINE=1  never download`;

async function run(names: string[], { check }: { check?: boolean }): Promise<void> {
  const entries = entriesOf(names.length > 0 ? names : DATA_SETS);
  const states = await Promise.all(entries.map(stateOf));
  const wanted = entries.filter((_, k) => states[k] !== "present");
  if (check) {
    for (const [k, { file }] of entries.entries()) console.log(`${states[k].padEnd(8)} ${file}`);
    if (wanted.length > 0) process.exitCode = 2;
  } else {
    await fetchFiles(wanted);
  }
  const verified = entries.length - (check ? wanted.length : 0);
  console.log(`Verified ${verified} of ${entries.length} files in ${dataFolder()}`);
}

try {
  await new Command("pnpm data:fetch")
    .description("Download the data sets that are missing or damaged, and verify every file's hash.")
    .argument("[data-sets...]", "which to fetch (default: all)")
    .option("--check", "download nothing; list each file as present, missing or damaged")
    .addHelpText("after", EPILOGUE)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .action(run)
    .parseAsync();
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = error instanceof InputError ? 2 : 1;
}

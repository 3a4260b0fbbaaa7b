import manifest from "../package.json" with { type: "json" };
import type { Outcome } from "./outcome.ts";

export const VERSION: string = manifest.version;

/** Raised only if a key of result.json, or a column of a file beside it, is removed or changes its meaning. */
const FORMAT_VERSION = 1;

/** How a result came about. */
export interface Provenance {
  readonly command: string;
  readonly flags: {
    readonly seed: number;
    readonly json?: boolean;
    readonly out?: string;
    readonly quiet?: boolean;
    readonly threads?: number;
  };
  readonly inputs: readonly { readonly path: string; readonly variable?: string; readonly sha256: string }[];
  readonly warnings: readonly string[];
}

/** The flags that shaped the result, and what was chosen where none was given. */
export function settingsOf({ chosen }: Outcome, { flags }: Provenance): object {
  const { json: _json, out: _out, quiet: _quiet, seed: _seed, threads: _threads, ...given } = flags;
  return { ...given, ...chosen };
}

/** The contents of result.json. */
export function recordOf(outcome: Outcome, provenance: Provenance, files: readonly string[]): object {
  const { command, flags, inputs, warnings } = provenance;
  return {
    formatVersion: FORMAT_VERSION,
    cootVersion: VERSION,
    command,
    inputs,
    settings: settingsOf(outcome, provenance),
    seed: flags.seed,
    warnings,
    files,
    countedFrom: 0,
    ...outcome.result,
  };
}

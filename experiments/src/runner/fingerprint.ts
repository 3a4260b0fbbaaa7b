import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type DataSetName, dataFingerprint } from "@coot/data-scripts";

/** The root of the checkout. */
export const ROOT: string = fileURLToPath(new URL("../../../", import.meta.url));

/** What can change a row: solvers, kernels, readers, loaders, jobs, and the versions of all dependencies. */
const INCLUDED = ["packages", "data-scripts/src", "experiments/src", "pnpm-lock.yaml"];

/** What cannot: code that only reads rows, tests, and files that the build derives from the rest. */
const EXCLUDED = [
  /^packages\/(cli|jobs|report)$/,
  /^packages\/[^/]+\/(?!src$|assembly$|scripts$)[^/]+$/,
  /^experiments\/src\/(bench|check|report|results)$/,
  /^experiments\/src\/studies\/[^/]+\/(analysis|claims|comparison|expectations|figures|published|tables)\.ts$/,
  /\.generated\.ts$/,
  /\/\.[^/]*$/,
];

/** 128 bits of the SHA-256 of a value's JSON. */
export function hash(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 32);
}

/** A hash of the code that can change a row. It ignores the checkout's location and line endings. */
export function codeFingerprint(root: string = ROOT): string {
  const paths = INCLUDED.filter((path) => existsSync(join(root, path))).flatMap((path) =>
    path.includes(".") ? [path] : sourcesUnder(root, path),
  );
  return hash(
    paths.sort().map((path) => [path, readFileSync(join(root, path), "utf8").replaceAll("\r", "")]),
  );
}

function sourcesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (EXCLUDED.some((pattern) => pattern.test(path))) return [];
    if (entry.isDirectory()) return sourcesUnder(root, path);
    return /\.(ts|js|json)$/.test(path) ? [path] : [];
  });
}

/** A hash of the data files' pinned hashes. The loaders refuse a file that differs from its pin. */
export function fingerprintData(names: readonly DataSetName[]): string {
  return hash(dataFingerprint([...names]));
}

// The licence texts of the third-party packages in a build, which their licences ask to travel with each copy.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { ROOT } from "./workspace.ts";

export const NOTICES = "THIRD-PARTY-LICENSES.txt";

interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
}

/** The HDF5 reader is bundled from a changed copy, which lies outside its package. */
const HDF5_COPY = join(ROOT, "packages/io/node_modules/.hdf5");
const HDF5_PACKAGE = join(ROOT, "packages/io/node_modules/h5wasm");

/** Writes the notices into a build's folder. `modules` are the absolute paths of the files that went into the build. */
export function writeNotices(folder: string, modules: Iterable<string>): void {
  const notices = new Set(packagesOf(modules).map(noticeOf));
  const preface = "This build of coot contains code from the packages below, under their own licences.\n";
  writeFileSync(join(folder, NOTICES), [preface, ...[...notices].sort()].join(`\n${"=".repeat(80)}\n`));
}

/**
 * The folders of the packages that hold these modules, and of all that those depend on. A bundler does not see code
 * that is embedded as text, such as the report's script, so a package too many is preferred to one too few.
 */
function packagesOf(modules: Iterable<string>): string[] {
  const folders = new Set(
    [...modules]
      .filter((path) => !path.includes("\0") && existsSync(path))
      .map((path) =>
        realpathSync(path.startsWith(HDF5_COPY) ? HDF5_PACKAGE : findUp(dirname(path), isPackage)),
      ),
  );
  // The loop also visits the folders that it adds.
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      const installed = (above: string): string => join(above, "node_modules", name);
      if (!name.startsWith("@types/"))
        folders.add(realpathSync(installed(findUp(folder, (above) => existsSync(installed(above))))));
    }
  }
  return [...folders].filter((folder) => folder.slice(ROOT.length - 1).includes(`${sep}node_modules${sep}`));
}

function findUp(start: string, accepts: (folder: string) => boolean): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if (accepts(folder)) return folder;
    if (folder === dirname(folder)) throw new Error(`a package that ${start} needs is not installed`);
  }
}

/** A package.json without a version only sets the module type of a folder within a package. */
function isPackage(folder: string): boolean {
  if (!existsSync(join(folder, "package.json"))) return false;
  return !folder.includes("node_modules") || manifestOf(folder).version !== undefined;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function noticeOf(folder: string): string {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  if (texts.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
}

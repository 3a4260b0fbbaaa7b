// The root package, by the two ways to install it. Both clone the checkout, so they see what is committed.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { ROOT } from "../../scripts/workspace.ts";
import { expectLibraries, expectThreads } from "./library.ts";
import { attempt, emptyProject, succeed } from "./project.ts";

const coot = (project, ...args) => JSON.parse(succeed(project, "npx", "--no", "coot", ...args, "--json"));

function expectLibrariesAndCommand(project) {
  expectLibraries(project, (name) => (name === "core" ? "coot" : `coot/${name}`));
  expectThreads(project, "coot", "coot/threads");
  const { columnLabels } = coot(
    project,
    "cocluster",
    "node_modules/coot/examples/ratings.csv",
    "--rows=3",
    "--columns=3",
    "--threads=3",
  );
  expect(new Set(columnLabels).size).toBe(3);
}

test("one install from git gives the libraries and the command", () => {
  const project = emptyProject();
  onTestFinished(() => rmSync(project, { recursive: true }));
  succeed(
    project,
    "npm",
    "install",
    "--allow-git=root",
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`,
  );
  expectLibrariesAndCommand(project);
});

describe("a bare clone that asks for CRLF line ends, as Git for Windows does", () => {
  const project = emptyProject();
  const clone = join(project, "clone");
  const pnpm = ["npx", "-y", manifest.packageManager, "-s"];
  beforeAll(
    () => void succeed(project, "git", "clone", "--quiet", "--config", "core.autocrlf=true", ROOT, clone),
  );
  afterAll(() => rmSync(project, { recursive: true }));

  test("a root script installs and builds with nothing but its result on standard output", () => {
    const align = (...args) =>
      attempt(join(clone, "examples"), ...pnpm, "coot", "align", "greenhouse.csv", ...args);
    const first = align("field.csv", "--json");
    expect(first.status, first.stderr).toBe(0);
    expect(JSON.parse(first.stdout).status).toBe("converged");
    expect(align("missing.csv")).toMatchObject({ status: 2, stdout: "" });
    expect(align("field.csv", "--max-iterations", "1").status).toBe(3);
  });

  test("it passes lint, and every file is byte for byte what was committed", () => {
    succeed(clone, ...pnpm, "lint");
    const list = (field) => succeed(clone, "git", "ls-files", `--format=%(${field})`).trim().split("\n");
    const hashes = succeed(clone, "git", "hash-object", "--no-filters", "--", ...list("path"));
    expect(hashes.trim().split("\n")).toEqual(list("objectname"));
  });

  test("its tarball gives the libraries and the command, and loads a heavy reader only for a file that needs it", () => {
    succeed(clone, ...pnpm, "pack", "--out", join(project, "coot.tgz"));
    succeed(project, "npm", "install", "./coot.tgz");
    for (const [file, rows] of [
      ["hdf5/cells.h5ad", 2],
      ["hdf5/kinds.h5:lzf", 100],
      ["columnar/zstd.parquet", 300],
      ["columnar/lz4.arrow", 300],
    ]) {
      expect(coot(project, "ot", join(ROOT, "packages/io/test/fixtures", file)).matches).toHaveLength(rows);
    }

    // All else must work without the files that hold those readers.
    const dist = join(project, "node_modules/coot/dist");
    const readers = readdirSync(dist)
      .map((name) => join(dist, name))
      .filter((path) => /function (startHdf5|readParquet|readArrow)\(/.test(readFileSync(path, "utf8")));
    expect(readers).toHaveLength(3);
    for (const path of readers) rmSync(path);
    expectLibrariesAndCommand(project);
  });
});

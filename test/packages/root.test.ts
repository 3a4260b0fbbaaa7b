// A fresh clone and the root's tarball. They hold what is committed.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { ROOT } from "../../scripts/workspace.ts";
import { BUNDLERS, expectBrowserBundles, expectNotices } from "./browser.ts";
import { coot, expectLibrariesAndCommand } from "./library.ts";
import { attempt, emptyProject, succeed } from "./project.ts";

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

  test("its tarball gives the command and libraries that bundle for a browser, and loads a heavy reader only for a file that needs it", () => {
    succeed(clone, ...pnpm, "pack", "--out", join(project, "coot.tgz"));
    succeed(project, "npm", "install", "./coot.tgz", ...BUNDLERS);
    const dist = join(project, "node_modules/coot/dist");
    expectNotices(dist);
    expectBrowserBundles(project);
    for (const [file, rows] of [
      ["cli/test/fixtures/files/cells-lzf.h5ad", 12],
      ["io/test/fixtures/columnar/zstd.parquet", 300],
      ["io/test/fixtures/columnar/lz4.arrow", 300],
    ]) {
      expect(coot(project, "ot", join(ROOT, "packages", file)).matches).toHaveLength(rows);
    }

    // All else must work without the files that hold those readers.
    const readers = readdirSync(dist)
      .map((name) => join(dist, name))
      .filter((path) =>
        /function (startLibrary|startHdf5|readParquet|readArrow)\(/.test(readFileSync(path, "utf8")),
      );
    expect(readers).toHaveLength(4);
    for (const path of readers) rmSync(path);
    expectLibrariesAndCommand(project);
  });
});

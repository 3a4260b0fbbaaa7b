// Both tests clone the checkout, so they see what is committed.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { ROOT } from "../../scripts/workspace.ts";
import { attempt, emptyProject, succeed } from "./project.ts";

function scratch() {
  const folder = emptyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("npm installs the command straight from git", () => {
  const project = scratch();
  succeed(project, "npm", "install", `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`);
  const ratings = "node_modules/coot/examples/ratings.csv";
  const output = succeed(
    project,
    "npx",
    "--no",
    "coot",
    "cocluster",
    ratings,
    "--rows",
    "3",
    "--columns",
    "3",
    "--json",
  );
  expect(new Set(JSON.parse(output).columnLabels).size).toBe(3);

  // These readers are separate files of the bundle, loaded on demand.
  const fixtures = join(ROOT, "packages/io/test/fixtures");
  for (const [file, rows] of [
    ["hdf5/cells.h5ad", 2],
    ["hdf5/kinds.h5:lzf", 100],
    ["columnar/zstd.parquet", 300],
    ["columnar/lz4.arrow", 300],
  ]) {
    const { matches } = JSON.parse(
      succeed(project, "npx", "--no", "coot", "ot", join(fixtures, file), "--json"),
    );
    expect(matches).toHaveLength(rows);
  }
});

test("on a bare clone, a root script installs and builds with nothing but its result on standard output", () => {
  const parent = scratch();
  succeed(parent, "git", "clone", "--quiet", ROOT, "clone");
  const coot = (...args) =>
    attempt(join(parent, "clone/examples"), "npx", "-y", manifest.packageManager, "-s", "coot", ...args);
  const first = coot("align", "greenhouse.csv", "field.csv", "--json");
  expect(first.status, first.stderr).toBe(0);
  expect(JSON.parse(first.stdout).status).toBe("converged");
  expect(coot("align", "greenhouse.csv", "missing.csv")).toMatchObject({ status: 2, stdout: "" });
  expect(coot("align", "greenhouse.csv", "field.csv", "--max-iterations", "1").status).toBe(3);
});

import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { runAll } from "../../src/results/command.ts";
import { EXPERIMENTS, RESULTS } from "../../src/results/protocol.ts";
import { registry } from "../../src/runner/registry.ts";

let out = "";

beforeEach(() => {
  out = mkdtempSync(join(tmpdir(), "coot-all-"));
  vi.stubEnv("COOT_DATA_DIR", join(out, "no-data"));
  for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, "write").mockReturnValue(true);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(out, { recursive: true });
});

test("every experiment is published", () => {
  expect(EXPERIMENTS.toSorted()).toEqual(Object.keys(registry).sort());
});

test("a trial writes the page, and the rows alone give it again", async () => {
  const flags = ["--dataset", "simulated", "--methods", "kmeans", "--repeats", "1", "--workers", "1"];
  expect(await runAll([...flags, "--out", out])).toBe(0);
  const path = join(out, "README.md");
  const page = readFileSync(path, "utf8");
  expect(page).toMatch(/\| D1 \| K-means \| 0\.\d+ \| 0\.018 ± 0\.003 \|/);
  expect(page).not.toContain(out);
  expect(page).toMatch(/### Targets[^#]*same pools of Office images[^#]*NMI on CSTR and Classic3/);
  expect(page).toContain("rescaled to a root mean square of 1.16");

  rmSync(path);
  rmSync(join(out, "work"), { recursive: true });
  await runAll(["--report-only", "--out", out]);
  expect(readFileSync(path, "utf8")).toBe(page);
});

test("missing data stops it before any job, and generated data never stands in unasked", async () => {
  await expect(runAll(["--out", out])).rejects.toThrow("office");
  expect(existsSync(join(out, "work"))).toBe(false);
});

test("a trial cannot replace the committed results", async () => {
  await expect(runAll(["--repeats", "1", "--out", RESULTS])).rejects.toThrow("full runs only");
});

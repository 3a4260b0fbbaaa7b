import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { emd } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, onTestFinished, test } from "vitest";
import { reportOf } from "../../../src/report/reports.ts";
import { range } from "../../../src/runner/job.ts";
import { resize } from "../../../src/studies/digits/figures.ts";
import { pixelArrays } from "../../../src/studies/digits/pictures.ts";
import { REGISTRY } from "../../../src/studies/index.ts";
import { runOf } from "../../report/runs.ts";

test("resizing interpolates between the centres of pixels", () => {
  expect(resize([0, 100, 0, 100], 2, 4).slice(0, 4)).toEqual([0, 25, 75, 100]);
  expect(resize([0, 100, 20, 40, 8, 8, 8, 8], 2, 1)).toEqual([40, 8]);
});

test("third-party images are drawn on request only, and a later run leaves no stale figure", async () => {
  const folder = mkdtempSync(join(tmpdir(), "coot-figures-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const random = createRandom(1);
  const noise = (rows, columns) => tabulate(rows, columns, () => random.uniform());
  const [features, images] = [emd(noise(784, 256)).plan, { mnist: noise(10, 784), usps: noise(10, 256) }];
  const row = { perClass: 1, method: "coot", repeat: 0, equalDigits: 100, value: 1, sweeps: 2, seconds: 1 };
  const report = await reportOf("digits", REGISTRY);
  const write = (withSamples) => {
    const arrays = { partners: range(10), history: [2, 1], ...pixelArrays(features, images, withSamples) };
    return report.write(runOf("digits", [row], [arrays]), folder);
  };
  const ending = (extension) => readdirSync(folder).filter((name) => name.endsWith(extension));

  await write(true);
  expect(ending(".png")).toHaveLength(2);
  await write(false);
  expect(ending(".png")).toEqual([]);
  expect(ending(".svg")).toHaveLength(5);
  for (const name of ending(".svg"))
    expect(readFileSync(join(folder, name), "utf8")).not.toMatch(/NaN|undefined/);
});

import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { emd } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { Resvg } from "@resvg/resvg-js";
import { expect, onTestFinished, test } from "vitest";
import { pixelArrays } from "../../src/digits/pictures.ts";
import { resize } from "../../src/report/figures/digits.ts";
import { bitmap, titled } from "../../src/report/figures/layout.ts";
import { reports } from "../../src/report/reports.ts";
import { range } from "../../src/runner/job.ts";
import { runOf } from "./runs.ts";

const render = (svg) => new Resvg(svg, { font: { loadSystemFonts: false } }).render();

test("a bitmap puts each colour on its own pixel, also where a run meets the end of a row", () => {
  const [red, blue] = ["#ff0000", "#0000ff"];
  const colours = [red, blue, blue, blue, blue, red, red, red, blue];
  const { svg } = bitmap(colours, 3, 3);
  const { pixels } = render(`<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3">${svg}</svg>`);
  expect(range(9).map((k) => `#${pixels.subarray(4 * k, 4 * k + 3).toString("hex")}`)).toEqual(colours);
});

test("a title is text, whatever it holds", () => {
  expect(render(titled("a < b & c", bitmap(["red"], 1, 10))).width).toBeGreaterThan(10);
});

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
  const write = (withSamples) => {
    const arrays = { partners: range(10), history: [2, 1], ...pixelArrays(features, images, withSamples) };
    return reports.digits.write(runOf("digits", [row], [arrays]), folder);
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

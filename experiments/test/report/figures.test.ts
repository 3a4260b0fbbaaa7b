import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { bitmap, titled } from "../../src/report/figures/layout.ts";
import { range } from "../../src/runner/job.ts";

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

import { dot, ruleX, ruleY } from "@observablehq/plot";
import { chart, legend, PALETTE } from "../../report/figures/charts.ts";
import { beside, label, type Panel, stacked, titled } from "../../report/figures/layout.ts";
import type { Row } from "../../runner/types.ts";

const ORDERS = ["kept", "reversed", "shuffled"];
const COLOURS = [PALETTE[0], PALETTE[1], "#999"];
const SOURCES = { paper: "The paper's features, with dslr", decaf6: "The stand-in decaf6" };

export function drawCorrelations(rows: readonly Row[]): string {
  const panel = ([dataset, title]: [string, string]): Panel =>
    chart(title, {
      width: 340,
      height: 260,
      x: { label: "Correlation of the classes' mean activations", domain: [-1, 1], ticks: 5 },
      y: { label: "Accuracy, %", domain: [0, 100], grid: true },
      color: { domain: ORDERS, range: COLOURS },
      marks: [
        ruleX([0], { stroke: "#ccc" }),
        ruleY([10], { stroke: "#555", strokeDasharray: "4 4" }),
        dot(
          rows.filter((row) => row.dataset === dataset),
          { x: "correlation", y: "accuracy", fill: "method", r: 3.5, fillOpacity: 0.85 },
        ),
      ],
    });
  return titled(
    "Without labels, COOT does better when its first step is a good guess",
    stacked([
      beside(Object.entries(SOURCES).map(panel), 12),
      legend(["Order kept: the paper's method", "Order reversed", "Order shuffled"], COLOURS),
      label("Each dot is one run. The dashed line is chance.", 11),
    ]),
  );
}

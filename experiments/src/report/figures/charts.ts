import { type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { beside, bitmap, gap, label, type Panel, shifted, stacked } from "./layout.ts";

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
export const PALETTE: readonly string[] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

const MARGINS = { marginLeft: 56, marginRight: 16, marginTop: 8, marginBottom: 40 };

/** The size of the area inside the axes. */
interface Size {
  readonly width: number;
  readonly height: number;
}

/** A chart with a title, and a label centred on each axis. `under` is drawn inside the axes, beneath the marks. */
export function chart(title: string, options: PlotOptions & Size, under: Panel = gap(0, 0)): Panel {
  const { marginLeft, marginRight, marginTop, marginBottom } = MARGINS;
  const width = marginLeft + options.width + marginRight;
  const height = marginTop + options.height + marginBottom;
  const axis = { labelAnchor: "center", labelArrow: "none" } as const;
  const drawn = plot({
    ...options,
    ...MARGINS,
    width,
    height,
    x: { ...axis, ...options.x },
    y: { ...axis, ...options.y },
    document: parseHTML("<html></html>").document,
  });
  drawn.querySelector("style")?.remove();
  const marks = drawn.innerHTML.replace(/(\.\d\d)\d+(?![^<>]*<)/g, "$1");
  const heading = beside([gap(marginLeft - marginRight, 0), label(title)]);
  return stacked([heading, { width, height, svg: shifted(under, marginLeft, marginTop) + marks }]);
}

/** A square image, with axes that count its pixels. */
export function pixelChart(title: string, colours: readonly string[], width: number): Panel {
  const side = Math.sqrt(colours.length);
  const x = { label: "Pixel column", domain: [0, side], ticks: 4 };
  const y = { label: "Pixel row", domain: [side, 0], ticks: 4 };
  return chart(title, { width, height: width, x, y }, bitmap(colours, side, width));
}

/** Names, each after a square of its colour. */
export function legend(names: readonly string[], colours: readonly string[] = PALETTE): Panel {
  const entry = (name: string, k: number): Panel => {
    const text = { ...label(name, 11), svg: `<g text-anchor="start">${label(name, 11, 0).svg}</g>` };
    return beside([bitmap([colours[k]], 1, 10), text], 4);
  };
  return beside(names.map(entry), 16);
}

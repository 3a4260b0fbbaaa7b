/** SVG elements that fill a box whose top left corner is the origin. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly svg: string;
}

export function gap(width: number, height: number): Panel {
  return { width, height, svg: "" };
}

export function shifted({ svg }: Panel, x: number, y: number): string {
  return svg === "" ? "" : `<g transform="translate(${x},${y})">${svg}</g>\n`;
}

/** Panels from left to right, centred on one line. */
export function beside(panels: readonly Panel[], spacing: number = 0): Panel {
  const height = Math.max(...panels.map((panel) => panel.height));
  let [x, svg] = [0, ""];
  for (const panel of panels) {
    svg += shifted(panel, x, (height - panel.height) / 2);
    x += panel.width + spacing;
  }
  return { width: x - spacing, height, svg };
}

/** Panels from top to bottom, centred on one line. */
export function stacked(panels: readonly Panel[], spacing: number = 0): Panel {
  const width = Math.max(...panels.map((panel) => panel.width));
  let [y, svg] = [0, ""];
  for (const panel of panels) {
    svg += shifted(panel, (width - panel.width) / 2, y);
    y += panel.height + spacing;
  }
  return { width, height: y - spacing, svg };
}

/** One line of text. Its width is an estimate, since the reader's font is unknown. */
export function label(
  text: string,
  size: number = 12,
  width: number = Math.ceil(0.58 * size * text.length),
): Panel {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const svg = `<text x="${width / 2}" y="${1.2 * size}" font-size="${size}">${escaped}</text>`;
  return { width, height: Math.ceil(1.8 * size), svg };
}

/** A square grid of colours, row by row. Runs of one colour share a path, which keeps the file small. */
export function bitmap(colours: readonly string[], columns: number, width: number): Panel {
  const paths = new Map<string, string>();
  for (let start = 0, end = 1; start < colours.length; start = end++) {
    while (end % columns !== 0 && colours[end] === colours[start]) end++;
    const run = `M${start % columns} ${Math.floor(start / columns)}h${end - start}`;
    paths.set(colours[start], (paths.get(colours[start]) ?? "") + run);
  }
  const scale = width / columns;
  const strokes = [...paths].map(([colour, path]) => `<path stroke="${colour}" d="${path}"/>`).join("");
  const svg = `<g transform="scale(${scale}) translate(0,0.5)" shape-rendering="crispEdges">${strokes}</g>`;
  return { width, height: (scale * colours.length) / columns, svg };
}

/** Square images whose grey levels (0 to 255) stand one after another. */
export function greyImages(levels: readonly number[], side: number, width: number): Panel[] {
  const colours = levels.map((level) => `#${level.toString(16).padStart(2, "0").repeat(3)}`);
  const pixels = side * side;
  return Array.from({ length: levels.length / pixels }, (_, k) =>
    bitmap(colours.slice(k * pixels, (k + 1) * pixels), side, width),
  );
}

/** A whole SVG file, on white so that it also reads on a dark page. */
export function titled(title: string, body: Panel): string {
  const content = stacked([label(title, 15), body], 4);
  const [width, height] = [content.width + 24, content.height + 24].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ' font-family="Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif" font-size="11" text-anchor="middle">\n',
    `<rect width="${width}" height="${height}" fill="white"/>\n${shifted(content, 12, 12)}</svg>\n`,
  ].join("");
}

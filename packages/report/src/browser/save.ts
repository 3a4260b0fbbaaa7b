// Saves a figure as it stands on the page: its pictures, and each line of its text, go into one SVG at their places.
import { button, element } from "./dom.ts";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 12;
/** Pixels of a PNG for each pixel of the page. */
const PNG_SCALE = 3;
const LEFT_OUT = ".controls, .save, .tip, [aria-pressed=false]";
const COPIED_STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "vector-effect",
  "font-size",
  "text-anchor",
  "dominant-baseline",
  "image-rendering",
];

const drawings = new WeakMap<Element, () => string>();

/** A canvas has only pixels, so its owner supplies the shapes. */
export function drawsItself(canvas: HTMLCanvasElement, draw: () => string): void {
  drawings.set(canvas, draw);
}

export function offerSaving(figure: HTMLElement): void {
  const title = (): string => figure.querySelector("figcaption")?.firstChild?.textContent ?? "figure";
  const buttons = (["SVG", "PNG"] as const).map((format) => {
    async function save(): Promise<void> {
      const svg = snapshot(figure);
      const file = format === "SVG" ? new Blob([svg], { type: "image/svg+xml" }) : await toPng(svg);
      const name = title()
        .toLowerCase()
        .match(/[\p{L}\d]+/gu)
        ?.join("-");
      const href = URL.createObjectURL(file);
      element("a", { href, download: `${name}.${format.toLowerCase()}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
    return button(`Save ${format}`, save, `Save ${format} of ${title()}`);
  });
  figure.append(element("div", { class: "save" }, ...buttons));
}

function snapshot(figure: HTMLElement): string {
  // The figure closes up around its hidden controls while it is measured.
  const controls = [...figure.querySelectorAll<HTMLElement>(".controls")];
  for (const control of controls) control.hidden = true;
  const { left, top, width } = figure.getBoundingClientRect();
  const bottom = figure.querySelector(".save")?.getBoundingClientRect().top ?? top;
  const [x, y, across, down] = [
    left - MARGIN,
    top - MARGIN,
    width + 2 * MARGIN,
    bottom - top + 2 * MARGIN,
  ].map(Math.round);
  const { color, backgroundColor, fontFamily } = getComputedStyle(document.body);
  const svg = shape("svg", {
    width: across,
    height: down,
    viewBox: `${x} ${y} ${across} ${down}`,
    color,
    "font-family": fontFamily,
  });
  svg.append(
    shape("rect", { x, y, width: across, height: down, fill: backgroundColor }),
    ...shapesOf(figure),
  );
  for (const control of controls) control.hidden = false;
  return new XMLSerializer().serializeToString(svg);
}

function shapesOf(node: Node): Element[] {
  if (node instanceof Text) return linesOf(node);
  if (!(node instanceof Element) || node.matches(LEFT_OUT)) return [];
  const draw = drawings.get(node);
  if (!draw && !(node instanceof SVGSVGElement)) return [...node.childNodes].flatMap(shapesOf);
  const copy = draw ? shape("svg", {}) : styledCopy(node);
  if (draw) copy.innerHTML = draw();
  const { x, y, width, height } = node.getBoundingClientRect();
  return [withAttributes(copy, { x, y, width, height })];
}

/** A copy that needs no style sheet. */
function styledCopy(original: Element): Element {
  const copy = original.cloneNode(true) as Element;
  const copies = copy.querySelectorAll("*");
  for (const [k, node] of original.querySelectorAll("*").entries()) {
    const style = getComputedStyle(node);
    copies[k].setAttribute(
      "style",
      COPIED_STYLES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"),
    );
  }
  return copy;
}

/** The text, split where the page wraps it. */
function linesOf(node: Text): Element[] {
  const { color, fontSize, fontWeight, writingMode } = getComputedStyle(node.parentElement as Element);
  const upright = writingMode.startsWith("horizontal");
  const lines: { box: DOMRect; text: string }[] = [];
  const range = new Range();
  let offset = 0;
  for (const character of node.data) {
    range.setStart(node, offset);
    offset += character.length;
    range.setEnd(node, offset);
    const [box, line] = [range.getBoundingClientRect(), lines.at(-1)];
    const shift = line && (upright ? box.top - line.box.top : box.left - line.box.left);
    if (line && (Math.abs(shift ?? 0) < 4 || character === " ")) line.text += character;
    else if (character.trim()) lines.push({ box, text: character });
  }
  return lines.map(({ box, text }) => {
    const transform = upright
      ? `translate(${box.left} ${box.top + box.height / 2})`
      : `translate(${box.left + box.width / 2} ${box.top}) rotate(90)`;
    const line = shape("text", {
      transform,
      fill: color,
      dy: "0.35em",
      "font-size": fontSize,
      "font-weight": fontWeight,
    });
    // XML has no way to write a control character.
    line.textContent = text.replace(/\p{Cc}/gu, " ");
    return line;
  });
}

function shape(tag: string, attributes: Readonly<Record<string, string | number>>): Element {
  return withAttributes(document.createElementNS(SVG, tag), attributes);
}

function withAttributes(node: Element, attributes: Readonly<Record<string, string | number>>): Element {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, `${value}`);
  return node;
}

async function toPng(svg: string): Promise<Blob> {
  const image = element("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

import type { Dots } from "../embedded/data.ts";
import { OUTLINES, shapeOf } from "../embedded/dots.ts";

/** The first `count` entries of each list are the dots in view, with their places in CSS pixels. */
export interface Scene {
  readonly count: number;
  readonly dots: Int32Array;
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly radius: number;
  readonly size: number;
}

interface Look {
  readonly data: Dots;
  /** For each dot, an index into `colours`. */
  readonly groups: Int32Array;
  readonly colours: readonly string[];
  /** The places of the picked dot and of its partner. */
  readonly rings: readonly (readonly [number, number])[];
}

/** So many dots are drawn as smooth shapes. Those beneath them are written straight into the pixels, which is far quicker. */
const MOST_SMOOTH = 2500;

export function paintDots(canvas: HTMLCanvasElement, scene: Scene, look: Look): void {
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { count, dots, x, y, radius, size } = scene;
  const [scale, ink] = [canvas.width / size, getComputedStyle(canvas).color];
  const rough = Math.max(0, count - MOST_SMOOTH);
  context.putImageData(pixelsOf({ ...scene, count: rough }, look, canvas.width), 0, 0);

  context.setTransform(scale, 0, 0, scale, 0, 0);
  context.lineWidth = 1;
  for (let k = rough; k < count; k++) {
    const [shape, colour] = [shapeOf(look.data, dots[k]), look.colours[look.groups[dots[k]]]];
    const outline = OUTLINES[shape];
    const path = new Path2D(outline && `M${x[k]} ${y[k]}${outline}`);
    if (!outline) path.arc(x[k], y[k], radius, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.strokeStyle = outline ? ink : colour;
    if (shape !== "ring") context.fill(path);
    if (shape !== "dot") context.stroke(path);
  }

  context.strokeStyle = ink;
  context.lineWidth = 2;
  for (const [k, ring] of look.rings.entries()) {
    context.beginPath();
    context.arc(...ring, k === 0 ? 11 : 7, 0, 2 * Math.PI);
    context.stroke();
  }
  if (look.rings.length === 2) context.stroke(new Path2D(`M${look.rings.join("L")}`));
}

function pixelsOf(
  { count, dots, x, y, radius, size }: Scene,
  { groups, colours }: Look,
  width: number,
): ImageData {
  const image = new ImageData(width, width);
  if (count === 0) return image;
  const [pixels, words] = [new Uint32Array(image.data.buffer), wordsOf(colours)];
  const scale = width / size;
  const reach = Math.floor(radius * scale);
  const disc: number[] = [];
  for (let dy = -reach; dy <= reach; dy++)
    for (let dx = -reach; dx <= reach; dx++)
      if (Math.hypot(dx, dy) <= radius * scale) disc.push(dy * width + dx);
  for (let k = 0; k < count; k++) {
    const left = (x[k] * scale) | 0;
    const top = (y[k] * scale) | 0;
    if (Math.min(left, top) < reach || Math.max(left, top) >= width - reach) continue;
    const word = words[groups[dots[k]] % words.length];
    for (let d = 0; d < disc.length; d++) pixels[top * width + left + disc[d]] = word;
  }
  return image;
}

/** Each CSS colour as the four bytes of a pixel. */
function wordsOf(colours: readonly string[]): Uint32Array {
  const count = Math.min(colours.length, 4096);
  const context = new OffscreenCanvas(count, 1).getContext("2d", {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  for (let k = 0; k < count; k++) {
    context.fillStyle = colours[k];
    context.fillRect(k, 0, 1, 1);
  }
  return new Uint32Array(context.getImageData(0, 0, count, 1).data.buffer);
}

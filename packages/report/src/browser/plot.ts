// Dots on a canvas. D3 handles the gestures and finds the dot under the pointer.
import { type Quadtree, quadtree } from "d3-quadtree";
import { pointer, select } from "d3-selection";
import { type ZoomBehavior, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Dots } from "../embedded/data.ts";
import { type Colouring, drawDot, inFrame, radiusFor, shapeOf } from "../embedded/dots.ts";
import { element } from "./dom.ts";
import { paintDots, type Scene } from "./paint.ts";

interface Listeners {
  onPick(dot: number | undefined): void;
  onHover(dot: number | undefined, x: number, y: number): void;
}

const DEEPEST_ZOOM = 500;
/** A dot within this many pixels of the pointer is meant. */
const REACH = 16;
const KEYS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export class Plot {
  readonly canvas: HTMLCanvasElement = element("canvas", { role: "img", tabindex: "0" });
  private readonly selection = select(this.canvas);
  private readonly gestures: ZoomBehavior<HTMLCanvasElement, unknown>;
  private readonly data: Dots;
  private readonly dots: readonly number[];
  /** The dots that the legend has not hidden, and the group of every dot. */
  private shown: readonly number[] = [];
  private readonly groups: Int32Array;
  private colours: readonly string[] = [];
  private tree: Quadtree<number> | undefined;
  private view: ZoomTransform = zoomIdentity;
  private size = 0;
  private picked: number[] = [];
  private frame = 0;

  constructor(data: Dots, dots: readonly number[], { onPick, onHover }: Listeners) {
    this.data = data;
    this.dots = dots;
    this.groups = new Int32Array(data.each.x.length);
    this.gestures = zoom<HTMLCanvasElement, unknown>()
      .scaleExtent([1, DEEPEST_ZOOM])
      .filter((event) => this.isGesture(event))
      .wheelDelta(
        ({ deltaY, deltaMode }) => -Math.max(-0.6, Math.min(0.6, deltaY * (deltaMode ? 0.2 : 0.02))),
      )
      .on("zoom", ({ transform }) => {
        this.view = transform;
        this.canvas.style.touchAction = transform.k > 1 ? "none" : "pan-y";
        onHover(undefined, 0, 0);
        this.redraw();
      });
    this.selection
      .call(this.gestures)
      .on("click", (event) => {
        const at = pointer(event);
        onPick(this.dotAt(...at));
        // A finger cannot hover, so a tap shows the tip too.
        onHover(this.dotAt(...at), ...at);
      })
      .on("pointerleave", () => onHover(undefined, 0, 0))
      .on("pointermove", (event) => {
        if (event.pointerType !== "touch" && !event.buttons)
          onHover(this.dotAt(...pointer(event)), ...pointer(event));
      })
      .on("keydown", (event) => this.press(event));
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.redraw());
  }

  colour({ groups, groupOf }: Colouring, hidden: ReadonlySet<number>): void {
    for (const dot of this.dots) this.groups[dot] = groupOf(dot);
    this.colours = groups.map(({ colour }) => colour);
    this.shown = this.dots.filter((dot) => !hidden.has(this.groups[dot]));
    this.tree = undefined;
    this.redraw();
  }

  /** Rings a dot and its partner, and brings the first of them into view. */
  pick(dot: number | undefined): void {
    const { partner, table } = this.data.each;
    const pair = dot === undefined ? [] : [dot, partner[dot]];
    this.picked = pair
      .filter((one) => typeof one === "number")
      .filter((one) => one >= 0 && (this.data.joint || table[one] === table[this.dots[0]]));
    if (this.picked.length > 0) {
      const place = this.placeOf(this.picked[0]);
      if (this.view.apply(place).some((at) => at < 0 || at > this.size))
        this.gestures.translateTo(this.selection, ...place);
    }
    this.redraw();
  }

  /** Zooms about the picked dot, or else the middle. A factor of 0 shows everything. */
  zoomBy(factor: number): void {
    const about = this.picked.length > 0 ? this.view.apply(this.placeOf(this.picked[0])) : undefined;
    this.gestures.scaleBy(this.selection, factor, about);
  }

  /** The dots in view, as SVG in the canvas's pixels. */
  toSvg(): string {
    const { count, dots, x, y, radius } = this.scene();
    return Array.from(dots.subarray(0, count), (dot, k) =>
      drawDot(shapeOf(this.data, dot), x[k], y[k], radius, this.colours[this.groups[dot]]),
    ).join("");
  }

  /** A plain scroll, and one finger on a plot that is not zoomed, are left to move the page. */
  private isGesture(event: MouseEvent | TouchEvent): boolean {
    if (event.type === "wheel") return event.ctrlKey || event.metaKey;
    return "touches" in event ? event.touches.length > 1 || this.view.k > 1 : event.button === 0;
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [move, step] = [KEYS[event.key], this.size / 8 / this.view.k];
    if (move && this.view.k > 1) this.gestures.translateBy(this.selection, move[0] * step, move[1] * step);
    else if ("+=-".includes(event.key)) this.zoomBy(event.key === "-" ? 1 / 2 : 2);
    else return;
    event.preventDefault();
  }

  private resize(): void {
    const size = this.canvas.clientWidth;
    if (size === 0 || size === this.size) return;
    const ratio = size / (this.size || size);
    const { k, x, y } = this.view;
    this.size = size;
    this.canvas.width = this.canvas.height = Math.round(size * Math.min(2, devicePixelRatio));
    const whole: [[number, number], [number, number]] = [
      [0, 0],
      [size, size],
    ];
    this.gestures.extent(whole).translateExtent(whole);
    this.gestures.transform(this.selection, zoomIdentity.translate(ratio * x, ratio * y).scale(k));
  }

  /** Where a dot lies before zooming. */
  private placeOf(dot: number): [number, number] {
    return [inFrame(this.data.each.x[dot], this.size), inFrame(this.data.each.y[dot], this.size)];
  }

  private dotAt(x: number, y: number): number | undefined {
    const { each } = this.data;
    this.tree ??= quadtree(
      [...this.shown],
      (dot) => inFrame(each.x[dot], 1),
      (dot) => inFrame(each.y[dot], 1),
    );
    const [left, top] = this.view.invert([x, y]);
    return this.tree.find(left / this.size, top / this.size, REACH / this.view.k / this.size);
  }

  private scene(): Scene {
    const { shown, size, view } = this;
    const { each } = this.data;
    const [dots, x, y] = [
      new Int32Array(shown.length),
      new Float32Array(shown.length),
      new Float32Array(shown.length),
    ];
    let count = 0;
    for (const dot of shown) {
      const left = view.applyX(inFrame(each.x[dot], size));
      const top = view.applyY(inFrame(each.y[dot], size));
      if (left < 0 || left > size || top < 0 || top > size) continue;
      dots[count] = dot;
      x[count] = left;
      y[count++] = top;
    }
    const radius = radiusFor(this.dots.length / view.k, size);
    return { count, dots, x, y, radius, size };
  }

  private redraw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      if (this.size === 0) return;
      const { data, groups, colours } = this;
      const rings = this.picked.map((dot) => this.view.apply(this.placeOf(dot)));
      paintDots(this.canvas, this.scene(), { data, groups, colours, rings });
    });
  }
}

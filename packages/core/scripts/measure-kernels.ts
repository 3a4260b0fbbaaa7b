// pnpm bench:kernels: the throughput of each hot kernel, beside what bounds it on this machine.
import { setProduct } from "../src/kernels/algebra.ts";
import { DenseKernel } from "../src/kernels/gibbs/dense.ts";
import { Simplex } from "../src/kernels/simplex/dense.ts";
import { type Block, type Workspace, withWorkspace } from "../src/kernels/workspace.ts";
import { tabulate } from "../src/matrix/dense.ts";
import { createRandom } from "../src/random.ts";

const random = createRandom(0);

/** The least time that `task` takes in half a second of tries, in nanoseconds. */
function fastest(task: () => unknown): number {
  let best = Infinity;
  for (const end = performance.now() + 500; performance.now() < end; ) {
    const start = performance.now();
    task();
    best = Math.min(best, performance.now() - start);
  }
  return 1e6 * best;
}

/** In GHz. Each multiplication waits for the last, which takes three cycles on current processors. */
function clock(): number {
  const steps = 1e6;
  function chain(): number {
    let x = 3;
    for (let step = 0; step < steps; step++) x = Math.imul(x, x);
    return x;
  }
  return (3 * steps) / fastest(chain);
}

function filled(workspace: Workspace, rows: number, columns: number): Block {
  return workspace.upload(tabulate(rows, columns, random.uniform));
}

/** Operations per nanosecond. */
function doubleProduct(workspace: Workspace): number {
  const [out, a, b] = [0, 1, 2].map(() => filled(workspace, 512, 512));
  return (2 * 512 ** 3) / fastest(() => setProduct(out, a, b, true));
}

/** Operations per nanosecond of the 16-bit product, and bytes per nanosecond of the scan over its result. */
function lowerBound(workspace: Workspace): [product: number, scan: number] {
  const [size, rank] = [3000, 256];
  const weights = new Float64Array(size).fill(1);
  const simplex = new Simplex(workspace, { rows: weights, columns: weights }, rank);
  const [left, right] = [0, 1].map(() => filled(workspace, size, rank));
  const quantise = (): void => simplex.useFactors(left, right);
  quantise();
  simplex.startGreedily(new Float64Array(size));
  const all = fastest(() => [quantise(), simplex.resume()]);
  const scan = fastest(() => simplex.resume());
  return [(2 * size * size * rank) / (all - fastest(quantise)), (4 * size * size) / scan];
}

/** Bytes per nanosecond of a Sinkhorn pass and of a copy (read and written), and entries per nanosecond of the kernel. */
function gibbs(workspace: Workspace): [pass: number, copy: number, build: number] {
  const size = 2000;
  const kernel = new DenseKernel(workspace, size, size);
  const [cost, other] = [0, 1].map(() => filled(workspace, size, size));
  const [out, t, v, coefficients] = [0, 1, 2, 3].map(() => filled(workspace, 1, size));
  const build = fastest(() => kernel.build(cost, v, 0.05));
  const pass = fastest(() => kernel.pass(out, t, v, coefficients, -1));
  return [
    (8 * size * size) / pass,
    (16 * size * size) / fastest(() => other.data.set(cost.data)),
    (size * size) / build,
  ];
}

const gigahertz = clock();
const [integerProduct, scan] = withWorkspace(lowerBound);
const [pass, copy, build] = withWorkspace(gibbs);
// 128-bit SIMD without fused multiply-add, at two multiplications and two additions a cycle. A pair of Gibbs entries takes 25.
const rows: [kernel: string, unit: string, measured: number, limit: number][] = [
  ["Product, doubles", "Gop/s", withWorkspace(doubleProduct), 8 * gigahertz],
  ["Product, 16-bit lower bound", "Gop/s", integerProduct, 32 * gigahertz],
  ["Pricing scan", "GB/s", scan, copy],
  ["Sinkhorn pass", "GB/s", pass, copy],
  ["Gibbs kernel", "G entries/s", build, (gigahertz * 4 * 2) / 25],
];
console.log(`Clock ${gigahertz.toFixed(1)} GHz; a memory copy moves ${copy.toFixed(0)} GB/s.`);
console.table(
  rows.map(([kernel, unit, measured, limit]) => ({
    kernel,
    unit,
    measured: Number(measured.toPrecision(3)),
    limit: Number(limit.toPrecision(3)),
    percent: Math.round((100 * measured) / limit),
  })),
);

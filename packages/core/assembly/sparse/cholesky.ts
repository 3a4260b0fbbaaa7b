// Approximate Cholesky factorisation of a graph Laplacian plus a diagonal (Kyng and Sachdeva, 2016). Eliminating a node
// would join all its neighbours in a clique; a random tree with the same mean stands in for that, so the graph never grows.
import { array, create, Doubles, Integers } from "../memory";

const NONE = -1;

/** Nodes are numbered in the order of their elimination. */
@unmanaged
export class Cholesky {
  size: i32;
  /** Node → its first edge to a later node. Edge → that node, its weight, and the next edge in its list. */
  first: Integers;
  ends: Integers;
  weights: Doubles;
  next: Integers;
  edges: i32;
  /** The list of the edges whose room can be used again. */
  spare: i32;
  /** Node → the part of its diagonal entry that no edge accounts for; once it is eliminated, its pivot. */
  diagonal: Doubles;
  /** The factor, as compressed columns of −L without its diagonal of ones. */
  starts: Integers;
  indices: Integers;
  values: Doubles;
  capacity: i32;
  /** Node → its place among the neighbours being gathered, if it is one. */
  places: Integers;
  /** Scratch space for one node's neighbours. */
  neighbours: Integers;
  links: Doubles;
  tails: Doubles;
  seed: u32;
}

/** Room for the Hessian of a plan with this many columns and entries. The factor may have `capacity` entries. */
export function createCholesky(size: i32, entries: i32, capacity: i32): Cholesky {
  const factor = create<Cholesky>();
  factor.size = size;
  factor.capacity = capacity;
  factor.first = array<i32>(size);
  factor.ends = array<i32>(entries);
  factor.weights = array<f64>(entries);
  factor.next = array<i32>(entries);
  factor.diagonal = array<f64>(size);
  factor.starts = array<i32>(size + 1);
  factor.indices = array<i32>(capacity);
  factor.values = array<f64>(capacity);
  factor.places = array<i32>(size);
  factor.neighbours = array<i32>(size);
  factor.links = array<f64>(size);
  factor.tails = array<f64>(size + 1);
  return factor;
}

/**
 * Factorises diag(diagonal) − Σ_i masses_i s_i s_i', for the sparse rows of shares s_i. Column j is node `nodes[j]`.
 * Returns false if the factor outgrows its room.
 */
export function factorise(
  factor: Cholesky,
  nodes: Integers,
  diagonal: Doubles,
  starts: Integers,
  indices: Integers,
  shares: Doubles,
  masses: Doubles,
  rows: i32,
): bool {
  factor.edges = 0;
  factor.spare = NONE;
  factor.seed = 1;
  for (let j = 0; j < factor.size; j++) {
    factor.first[j] = NONE;
    factor.places[j] = NONE;
    factor.diagonal[nodes[j]] = diagonal[j];
  }
  // Each row is a clique of its columns.
  for (let i = 0; i < rows; i++) {
    const count = starts[i + 1] - starts[i];
    let total = 0.0;
    for (let k = 0; k < count; k++) {
      factor.neighbours[k] = nodes[indices[starts[i] + k]];
      factor.links[k] = masses[i] * shares[starts[i] + k];
      total += shares[starts[i] + k];
    }
    for (let k = 0; k < count; k++) factor.diagonal[factor.neighbours[k]] -= factor.links[k] * total;
    joinNeighbours(factor, count, masses[i]);
  }
  for (let j = 0; j < factor.size; j++)
    factor.diagonal[nodes[j]] = max(factor.diagonal[nodes[j]], 1e-14 * diagonal[j]);
  factor.starts[0] = 0;
  for (let node = 0; node < factor.size; node++) if (!eliminate(factor, node)) return false;
  return true;
}

function eliminate(factor: Cholesky, node: i32): bool {
  const count = gatherNeighbours(factor, node);
  const start = factor.starts[node];
  if (count > factor.capacity - start) return false;
  const own = factor.diagonal[node];
  let pivot = own;
  for (let k = 0; k < count; k++) pivot += factor.links[k];
  for (let k = 0; k < count; k++) {
    factor.indices[start + k] = factor.neighbours[k];
    factor.values[start + k] = factor.links[k] / pivot;
    factor.diagonal[factor.neighbours[k]] += own * (factor.links[k] / pivot);
  }
  factor.starts[node + 1] = start + count;
  factor.diagonal[node] = pivot;
  joinNeighbours(factor, count, pivot);
  return true;
}

/** Lists a node's later neighbours once each, and frees its edges. Returns their number. */
function gatherNeighbours(factor: Cholesky, node: i32): i32 {
  let count = 0;
  for (let edge = factor.first[node]; edge !== NONE; ) {
    const end = factor.ends[edge];
    if (factor.places[end] === NONE) {
      factor.places[end] = count;
      factor.neighbours[count] = end;
      factor.links[count++] = 0;
    }
    factor.links[factor.places[end]] += factor.weights[edge];
    const next = factor.next[edge];
    factor.next[edge] = factor.spare;
    factor.spare = edge;
    edge = next;
  }
  for (let k = 0; k < count; k++) factor.places[factor.neighbours[k]] = NONE;
  return count;
}

/** Stands in for the clique with the weights links_k · links_l / pivot: each neighbour draws one heavier than itself. */
function joinNeighbours(factor: Cholesky, count: i32, pivot: f64): void {
  const tails = factor.tails;
  sortNeighbours(factor, count);
  tails[count] = 0;
  for (let k = count - 1; k >= 0; k--) tails[k] = tails[k + 1] + factor.links[k];
  for (let k = 0; k < count - 1; k++) {
    const weight = factor.links[k] * (tails[k + 1] / pivot);
    if (!(weight > 0)) continue;
    factor.seed = factor.seed * 1664525 + 1013904223;
    const point = (f64(factor.seed) / 4294967296.0) * tails[k + 1];
    let low = k + 1;
    for (let high = count - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (tails[middle] > point) low = middle;
      else high = middle - 1;
    }
    addEdge(factor, factor.neighbours[k], factor.neighbours[low], weight);
  }
}

/** Shell sort, lightest link first. */
function sortNeighbours(factor: Cholesky, count: i32): void {
  const links = factor.links;
  const neighbours = factor.neighbours;
  for (let gap = count; gap > 1; ) {
    gap = max(1, gap / 4) | 1;
    for (let k = gap; k < count; k++) {
      const link = links[k];
      const neighbour = neighbours[k];
      let place = k;
      for (; place >= gap && links[place - gap] > link; place -= gap) {
        links[place] = links[place - gap];
        neighbours[place] = neighbours[place - gap];
      }
      links[place] = link;
      neighbours[place] = neighbour;
    }
  }
}

function addEdge(factor: Cholesky, a: i32, b: i32, weight: f64): void {
  let edge = factor.spare;
  if (edge === NONE) edge = factor.edges++;
  else factor.spare = factor.next[edge];
  factor.ends[edge] = max(a, b);
  factor.weights[edge] = weight;
  factor.next[edge] = factor.first[min(a, b)];
  factor.first[min(a, b)] = edge;
}

/** x ← (L D L')⁻¹ x, for an x indexed by node. */
export function solveCholesky(factor: Cholesky, x: Doubles): void {
  const starts = factor.starts;
  const indices = factor.indices;
  const values = factor.values;
  for (let node = 0; node < factor.size; node++) {
    const own = x[node];
    for (let k = starts[node], end = starts[node + 1]; k < end; k++) x[indices[k]] += values[k] * own;
  }
  for (let node = factor.size - 1; node >= 0; node--) {
    let total = x[node] / factor.diagonal[node];
    for (let k = starts[node], end = starts[node + 1]; k < end; k++) total += values[k] * x[indices[k]];
    x[node] = total;
  }
}

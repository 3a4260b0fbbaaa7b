// A list of edges is a graph. Unless it shows a direction, each edge joins its two nodes both ways.
import type { SparseMatrix } from "@coot/core";
import { isSparse, sparseFromEntries } from "@coot/core/internal/matrix";
import { counted } from "@coot/report/text";
import type { Command } from "commander";
import type { Session } from "../session.ts";
import { asSquare } from "./rearrange.ts";
import type { AnyTable } from "./tables.ts";

export interface EdgeFlags {
  readonly directed?: boolean;
}

/** What heads the two ends of an edge. */
const END = /^#?\s*(source|target|from|to|src|dst|u|v|(from|to)?[ _.-]?(node|vertex)[ _.-]?(id|[12ab])?)$/i;

export function addEdgeFlags(command: Command): void {
  command.option("--directed", "keep a list's edges as they are listed (default: take each both ways)");
}

/** Whether a list that need not be a graph is one: its two columns name the same things, or are headed as an edge's ends. */
export function isEdgeList({ list, rows, columns }: AnyTable): boolean {
  if (!list || !rows.names || !columns.names) return false;
  const sources = new Set(rows.names);
  const shared = columns.names.filter((name) => sources.has(name));
  if (shared.length > 0 && END.test(list.rowHeading ?? "") && END.test(list.columnHeading ?? "")) return true;
  // Users and films may both be numbered from 1.
  return 2 * shared.filter((name) => !/^\d+$/.test(name)).length >= Math.min(rows.length, columns.length);
}

/** The table with a row and a column for each member. A list is made symmetric, unless its edges have a direction. */
export function asGraph(session: Session, table: AnyTable, { directed }: EdgeFlags): AnyTable {
  const square = asSquare(table);
  const { name, matrix, long } = square;
  if (!long || directed || !isSparse(matrix)) return session.record(square);
  const { oneWay, mutual, unequal } = reversesOf(matrix);
  if (oneWay.length === 0) return session.record(square);
  if (unequal > 0) {
    session.warn(
      `${name} gives ${counted(unequal, "pair")} a different value each way, so its edges are kept as listed; --directed confirms this`,
    );
    return session.record(square);
  }
  const taken = `${name}: took ${counted(oneWay.length, "edge")} both ways`;
  if (mutual === 0) session.note(`${taken}, as in an undirected graph; --directed keeps them as listed`);
  else
    session.warn(
      `${taken}, though it lists ${mutual} more both ways itself; if the graph is directed, add --directed`,
    );
  const edges = [...edgesOf(matrix), ...oneWay.map(([i, j, value]): Edge => [j, i, value])];
  const [from, to, values] = [0, 1, 2].map((part) => edges.map((edge) => edge[part]));
  return session.record({
    ...square,
    matrix: sparseFromEntries(matrix.rows, matrix.columns, from, to, values),
  });
}

type Edge = [from: number, to: number, value: number];

function* edgesOf({ rows, rowStarts, columnIndices, values }: SparseMatrix): Iterable<Edge> {
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) yield [i, columnIndices[k], values[k]];
}

/** The edges whose reverse is not listed, and the numbers of pairs that are listed both ways, and so with unequal values. */
function reversesOf(matrix: SparseMatrix): { oneWay: Edge[]; mutual: number; unequal: number } {
  const waiting = new Map<number, Edge>();
  let [mutual, unequal] = [0, 0];
  for (const edge of edgesOf(matrix)) {
    const [i, j, value] = edge;
    if (i === j) continue;
    const pair = Math.min(i, j) * matrix.rows + Math.max(i, j);
    const reverse = waiting.get(pair);
    if (!reverse) {
      waiting.set(pair, edge);
      continue;
    }
    waiting.delete(pair);
    mutual++;
    if (Math.abs(reverse[2] - value) > 1e-9 * Math.abs(value)) unequal++;
  }
  return { oneWay: [...waiting.values()], mutual, unequal };
}

// The table of `cocluster`, and what the pairs that a list leaves out mean.
import type { CoclusterOptions } from "@coot/coclustering";
import { InputError } from "@coot/core";
import { isSparse } from "@coot/core/internal/matrix";
import { counted } from "@coot/report/text";
import { type Absent, judgeAbsent } from "../input/absent.ts";
import { asGraph, type EdgeFlags, isEdgeList } from "../input/edges.ts";
import { type ReadingFlags, readingOf } from "../input/reading.ts";
import { rescaleAny, type Scale } from "../input/scale.ts";
import { type AnyTable, announce, readQuietly, toDense } from "../input/tables.ts";
import type { Session } from "../session.ts";

export interface TableFlags
  extends ReadingFlags,
    EdgeFlags,
    Pick<CoclusterOptions, "absent" | "method" | "loss" | "weighting" | "search"> {
  readonly scale: Scale;
}

/** The table, and "missing" if it is to be fitted over its listed pairs alone. */
export function loadBlocks(
  session: Session,
  path: string,
  flags: TableFlags,
): { x: AnyTable; absent?: Absent } {
  const reading = readingOf(flags, "first");
  const table = readQuietly(session, path, reading);
  const { matrix, list } = table;
  const sparse = isSparse(matrix) ? matrix : undefined;
  if (flags.absent !== undefined && !sparse)
    throw new InputError(`--absent needs a sparse file or a --long list, but ${path} has every pair`);
  const obstacle = findObstacle(flags);
  if (flags.absent === "missing" && obstacle)
    throw new InputError(`${obstacle} needs a value for every pair, so it cannot go with --absent missing`);

  const lacking = sparse ? matrix.rows * matrix.columns - sparse.values.length : 0;
  const verdict = sparse && flags.absent === undefined ? judgeAbsent(sparse, list) : undefined;
  const rated = flags.absent === "missing" || (verdict?.absent === "missing" && list !== undefined);
  // Two ratings of one pair do not add up, as two counts do.
  const read =
    rated && list?.repeatedPairs ? readQuietly(session, path, { ...reading, repeats: "mean" }) : table;
  const listed = announce(session, path, read);
  const graph = isEdgeList(listed) && !(rated && (verdict?.stated ?? true));
  const x = graph ? asGraph(session, listed, flags) : listed;
  const missing = rated && !graph && !obstacle && lacking > 0;

  if (verdict && lacking > 0 && !graph) {
    const pairs = `the ${counted(lacking, "pair")} that it leaves out`;
    const kind = `${path} is read as ${verdict.absent === "missing" ? "ratings" : "counts"}, since ${verdict.reason}`;
    if (missing)
      session[verdict.stated ? "note" : "warn"](
        `${kind}: ${pairs} are missing, not 0 (--absent zero overrides this)`,
      );
    else if (verdict.absent === "zero" && list)
      session.note(`${kind}: ${pairs} are 0 (--absent missing overrides this)`);
    else if (verdict.absent === "missing") {
      const remedy = obstacle
        ? `leave out ${obstacle}${list ? "" : " and add --absent missing"}`
        : "add --absent missing";
      session.warn(
        `${path} may hold ratings, since ${verdict.reason}, but ${pairs} count as 0; to fit the rated pairs alone, ${remedy}`,
      );
    }
  }
  if (missing) return { x, absent: "missing" };
  return { x: flags.scale === "none" ? x : rescaleAny(toDense(x), flags.scale) };
}

/** A flag whose method is defined only for a whole table. */
function findObstacle({ method, loss, weighting = "none", search, scale }: TableFlags): string | undefined {
  if (method === "coot") return "--method coot";
  if (loss === "kl") return "--loss kl";
  if (weighting !== "none") return `--weighting ${weighting}`;
  if (search === "spectral") return "--search spectral";
  return scale === "none" ? undefined : `--scale ${scale}`;
}

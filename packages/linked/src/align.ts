import { createRandom } from "@coot/core/internal/random";
import { deviations } from "@coot/geometry/internal";
import { assess, type KnownRows } from "./assess.ts";
import { chooseLinks } from "./choose-links.ts";
import { type Setting, solver } from "./fit.ts";
import { groupRows, removeBatches } from "./groups.ts";
import { landmarksOf, MOST_COLUMNS, scaleTables } from "./landmarks.ts";
import { type Both, both, endOf, type Pair } from "./pairs.ts";
import { readOff } from "./read-off.ts";
import type { LinkedProblem, LinkedResult } from "./types.ts";
import { tame } from "./wild.ts";

/** Fewer rows than this have no spread to learn a scale from. */
const FEWEST_ROWS = 2;

/**
 * Aligns two tables through the columns that are known to correspond, by fused, unbalanced COOT. The links give a cost
 * between rows, the feature plan brings in all the other columns, and known rows are held to their class.
 * docs/linked.md describes the steps.
 */
export function alignLinked(input: LinkedProblem): LinkedResult {
  if (input.links.length === 0) return { links: [], contradicted: [], wild: { x: [], y: [] } };
  const tamed = both((side) => tame(input.tables[side]));
  const wild = both((side) => tamed[side].wild);
  const problem = withoutRows(input, wild);
  const tables = scaleTables(
    both((side) => tamed[side].table),
    problem.areCounts,
  );
  const spreads = both((side) => deviations(tables[side]));
  // A column that is constant in Y may still be the marker of a class that Y lacks.
  const usable = problem.links
    .filter(([column]) => spreads.x[column] > 0)
    .sort((a, b) => spreads.x[b[0]] - spreads.x[a[0]])
    .slice(0, MOST_COLUMNS);
  if (!usable.some(([, column]) => spreads.y[column] > 0) || tables.y.rows < FEWEST_ROWS)
    return { links: [], contradicted: [], wild };

  const setting = createSetting({ ...problem, tables });
  const chosen = chooseLinks(setting, usable);
  const inOrder = (links: readonly Pair[]): Pair[] => links.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (chosen.firstCheck.verdict === "contradicted" && !chosen.levelsAgree)
    return { links: [], contradicted: inOrder(usable), wild };

  const known = knownRows(problem, setting);
  const assessment = assess(setting, chosen, known, problem.stated);
  const solution = solver(chosen.fit)(known.held);
  return {
    links: inOrder(chosen.fit.links),
    contradicted: inOrder(chosen.firstCheck.failed.map((link) => usable[link])),
    wild,
    alignment: { ...readOff(problem, setting, chosen, solution, assessment.accuracy, wild), ...assessment },
  };
}

/** Forgets what is known of some rows. Classes of X are kept only if some row still has one. */
function withoutRows(problem: LinkedProblem, rows: Both<readonly number[]>): LinkedProblem {
  const gone = both((side) => new Set(rows[side]));
  const xClasses = problem.classes.x?.map((label, row) => (gone.x.has(row) ? -1 : label));
  return {
    ...problem,
    anchors: problem.anchors.filter(([x, y]) => !gone.x.has(x) && !gone.y.has(y)),
    classes: xClasses?.some((label) => label >= 0)
      ? { x: xClasses, y: problem.classes.y?.map((label, row) => (gone.y.has(row) ? -1 : label)) }
      : { x: undefined, y: undefined },
  };
}

function createSetting({
  tables,
  classes,
  anchors,
  batches,
  seed,
  featureStep = true,
}: LinkedProblem): Setting {
  const random = createRandom(seed);
  const { x, y } = both((side) =>
    landmarksOf(tables[side], classes[side], new Set(anchors.map((pair) => endOf(pair, side))), random),
  );
  const atLandmarks = (list: readonly number[] | undefined, rows: readonly number[]): number[] | undefined =>
    list && rows.map((row) => list[row]);
  const [xClasses, xBatches] = [classes.x, batches.x].map((list) => atLandmarks(list, x.rows));
  const components = removeBatches(x.components, xBatches, xClasses);
  return {
    landmarks: { x: { ...x, components }, y },
    groups: groupRows(components, xClasses, random),
    classes: xClasses,
    batches: { x: xBatches, y: atLandmarks(batches.y, y.rows) },
    featureStep,
    random,
  };
}

function knownRows({ classes, anchors: pairs }: LinkedProblem, { landmarks, groups }: Setting): KnownRows {
  const labels = new Map(
    landmarks.y.rows
      .map((row, position) => [position, classes.y?.[row] ?? -1] as const)
      .filter(([, label]) => groups.classes.includes(label)),
  );
  const anchors = new Map(
    pairs.map(([x, y]) => [landmarks.y.nearest[y], groups.groups[landmarks.x.nearest[x]]]),
  );
  const byAnchor = [...anchors].map(([row, group]) => [row, groups.classes[group]] as const);
  return { labels, anchors, held: new Map([...byAnchor, ...labels]) };
}

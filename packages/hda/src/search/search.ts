import { type DenseMatrix, InputError } from "@coot/core";
import { argmax, rowOf, selectRows, sum, tabulate, zeros } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { partitionOf } from "@coot/geometry";
import type { Classes } from "../classes.ts";
import { type Domain, describeDomain } from "./domain.ts";
import { type Grouping, proposeGroupings } from "./grouping/groupings.ts";
import { memberships } from "./grouping/membership.ts";
import { compare } from "./matching/cues.ts";
import { rankMatchings } from "./matching/match.ts";
import { type Portrait, portray } from "./matching/portrait.ts";
import { range } from "./numbers.ts";
import { sampleRows, standIns } from "./sample.ts";
import { reachVerdict, type Trial, type Verdict } from "./verdict.ts";

/** What the search concludes of the target's rows. */
export interface Finding extends Verdict {
  /** The likeliest class of each row. */
  readonly classes: readonly number[];
}

/** A grouping, and what can be said for it before it is matched. */
interface Prospect extends Omit<Trial, "candidates"> {
  readonly grouping: Grouping;
  readonly votes: DenseMatrix;
  /** The evidence of its fit. */
  readonly credit: number;
  /** That, plus the most that the labelled rows could add. */
  readonly promise: number;
}

/** Matching takes time in the cube of the classes, and many more are usually row names or measurements given as labels. */
export const MAX_CLASSES = 100;

/** How many of the most promising groupings are matched with the classes. */
const GROUPINGS = 4;

const BEAM = 200;
const WIDEST_BEAM = 3000;

/** The evidence, per group, of one unit of a grouping's fit. */
const FIT_WEIGHT = 15;

/** The chance that a labelled row lies in another group than its class's. */
const STRAY = 0.1;

/** Splits the target into as many groups as the source has classes, and finds which group is which class. */
export function searchClasses(
  source: DenseMatrix,
  target: DenseMatrix,
  classes: Classes,
  seed: number,
): Finding {
  const count = classes.names.length;
  if (count === 1)
    return { classes: classes.target.map(() => 0), beliefs: tabulate(target.rows, 1, () => 1), margin: 1 };
  if (count > MAX_CLASSES)
    throw refusal(`sourceLabels has ${count} classes, and the search takes at most ${MAX_CLASSES}`);
  if (target.rows < count)
    throw refusal(`target has ${target.rows} rows for ${count} classes, and the search needs one for each`);
  const random = createRandom(seed);
  const [sourceRows, targetRows] = [classes.source, classes.target].map((list) =>
    sampleRows(list, count, random),
  );
  const portrait = portray(
    describeDomain(selectRows(source, sourceRows), count, random),
    partitionOf(
      sourceRows.map((row) => classes.source[row]),
      count,
    ),
  );
  const domain = describeDomain(selectRows(target, targetRows), count, random);
  const known = targetRows.map((row) => classes.target[row]);
  const trials = proposeGroupings(domain, known, count, random)
    .map((grouping) => appraise(grouping, known))
    .sort((a, b) => b.promise - a.promise)
    .slice(0, GROUPINGS)
    .map((prospect, place) => tryGrouping(portrait, domain, prospect, beamWidth(count, place)));
  const verdict = reachVerdict(trials);

  const beliefs = selectRows(verdict.beliefs, standIns(target, targetRows));
  classes.target.forEach((label, row) => {
    if (label !== null) rowOf(beliefs, row).fill(0)[label] = 1;
  });
  return {
    classes: range(target.rows).map((row) => argmax(rowOf(beliefs, row))),
    beliefs,
    margin: verdict.margin,
  };
}

function refusal(cause: string): InputError {
  return new InputError(`${cause}; method "coot" with the source's proportions does without it`);
}

/** More classes need a wider beam, which only the most promising grouping is worth. */
function beamWidth(count: number, place: number): number {
  return place === 0 ? Math.min(WIDEST_BEAM, Math.max(BEAM, 5 * count ** 2)) : BEAM;
}

function appraise(grouping: Grouping, known: readonly (number | null)[]): Prospect {
  const shares = memberships(grouping);
  const votes = countVotes(shares, known);
  const credit = FIT_WEIGHT * votes.rows * grouping.fit;
  const mostVotes = sum(range(votes.rows).map((a) => Math.max(...rowOf(votes, a))));
  return { grouping, shares, votes, credit, promise: credit + mostVotes };
}

function tryGrouping(
  source: Portrait,
  domain: Domain,
  { grouping, shares, votes, credit }: Prospect,
  width: number,
): Trial {
  const judged = rankMatchings({ cues: compare(source, portray(domain, grouping)), votes }, width);
  const candidates = judged.map(({ matching, evidence }) => ({ matching, evidence: evidence + credit }));
  return { grouping, shares, candidates };
}

/** Classes x groups: the log-likelihood of a class's labelled rows, if it is that group. */
function countVotes(shares: DenseMatrix, known: readonly (number | null)[]): DenseMatrix {
  const count = shares.columns;
  const votes = zeros(count, count);
  known.forEach((label, row) => {
    if (label === null) return;
    rowOf(shares, row).forEach((share, group) => {
      votes.data[label * count + group] += Math.log(STRAY / count + (1 - STRAY) * share);
    });
  });
  return votes;
}

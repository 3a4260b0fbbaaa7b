import { type DenseMatrix, InputError } from "@coot/core";
import { argmax, createRandom, rowOf, selectRows, tabulate, zeros } from "@coot/core/internal";
import type { Classes } from "../classes.ts";
import { type Domain, describeDomain } from "./domain.ts";
import { type Grouping, proposeGroupings } from "./grouping/groupings.ts";
import { memberships } from "./grouping/membership.ts";
import { compare } from "./matching/cues.ts";
import { rankMatchings } from "./matching/match.ts";
import { type Portrait, portray } from "./matching/portrait.ts";
import { range } from "./numbers.ts";
import { partitionOf } from "./points.ts";
import { sampleRows, standIns } from "./sample.ts";
import { reachVerdict, type Trial, type Verdict } from "./verdict.ts";

/** What the search concludes of the target's rows. */
export interface Finding extends Verdict {
  /** The likeliest class of each row. */
  readonly classes: readonly number[];
}

/** How many of the best-fitting groupings are matched with the classes. */
const GROUPINGS = 4;

/** The evidence, per row, of one unit of a grouping's fit. */
const FIT_WEIGHT = 0.5;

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
  if (target.rows < count) {
    throw new InputError(
      `target has ${target.rows} rows for ${count} classes, and the search needs a row for each; use method "coot"`,
    );
  }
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
  const groupings = proposeGroupings(domain, known, count, random).slice(0, GROUPINGS);
  const verdict = reachVerdict(groupings.map((grouping) => tryGrouping(portrait, domain, grouping, known)));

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

function tryGrouping(
  source: Portrait,
  domain: Domain,
  grouping: Grouping,
  known: readonly (number | null)[],
): Trial {
  const shares = memberships(grouping);
  const judged = rankMatchings({
    cues: compare(source, portray(domain, grouping)),
    votes: countVotes(shares, known),
  });
  const credit = FIT_WEIGHT * known.length * grouping.fit;
  return {
    grouping,
    shares,
    candidates: judged.map(({ matching, evidence }) => ({ matching, evidence: evidence + credit })),
  };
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

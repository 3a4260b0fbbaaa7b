import { both } from "@coot/linked/internal";
import { refine } from "./joint/refine.ts";
import { knownPairs } from "./known-rows.ts";
import { carryLabels } from "./matching/labels.ts";
import { findUnmatched } from "./matching/unmatched.ts";
import { type Route, type Start, union } from "./route.ts";
import { align } from "./search/align.ts";
import { coverageOf } from "./search/coverage.ts";
import { measure, partnerDistance, shapeOf } from "./search/evidence.ts";
import { luckyFit } from "./search/luck.ts";
import { strengthOf } from "./search/prior.ts";
import { createSetting } from "./search/search.ts";
import { judge } from "./search/trust.ts";
import type { Label } from "./types.ts";

/** Aligns the tables by their shapes and their known rows. */
export function bySearch<L extends Label>({ problem, views, random, report }: Start<L>): Route<L> {
  const { tables, anchors, labels, wild } = problem;
  const setting = createSetting(views, random);
  const known = knownPairs(problem, random);
  const { alignment, rounds } = align(setting, known, (share) => report("searching", share));
  const embedding = refine(views, alignment, anchors, (share) => report("refining", share));

  const [free] = rounds;
  const lacking = findUnmatched(problem, views, known, { embedding, masses: free.consensus.masses }, random);
  const unmatched = both((side) => union(lacking[side], wild[side]));
  const { heldOut, ...measured } = measure(views, free, alignment, labels.x);
  const shape = shapeOf(free);
  const evidence = {
    ...measured,
    ...shape,
    partnerDistance: partnerDistance(views, embedding, random),
    // Where enough rows are known, they are the better test.
    lead: strengthOf(known) === 1 ? null : shape.fit - luckyFit(setting),
    // Nothing need vouch for the rows that are set apart.
    coverage: coverageOf(views, known, unmatched),
    heldOutCorrelation: null,
  };
  const { chance, trusted, reason } = judge(evidence, heldOut, Math.min(tables.x.rows, tables.y.rows));
  return {
    embedding,
    rivals: rounds
      .flatMap(({ searches }) => searches.flatMap(({ solutions }) => solutions.slice(0, 2)))
      .map(({ covariance }) => covariance),
    links: [],
    unmatched,
    ...(labels.x && carryLabels(embedding, labels.x, labels.y, unmatched, chance, random)),
    trusted,
    reason,
    evidence,
    heldOut,
  };
}

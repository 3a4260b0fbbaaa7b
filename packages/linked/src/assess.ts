// Whether an alignment can be used as it is.
import { argmax } from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { TRUSTED } from "@coot/geometry/internal";
import {
  agreementOf,
  classShares,
  heldOutPlans,
  separability,
  shareNearer,
  tally,
  withHeldOut,
} from "./accuracy.ts";
import { mean } from "./algebra.ts";
import type { Chosen } from "./choose-links.ts";
import type { Setting } from "./fit.ts";
import type { LinkedAlignment } from "./types.ts";

/** What is known of the landmarks of Y. */
export interface KnownRows {
  /** The class of each labelled row, and the group of each anchored row's partner. */
  readonly labels: ReadonlyMap<number, number>;
  readonly anchors: ReadonlyMap<number, number>;
  /** The class that each row of either kind is held to. */
  readonly held: ReadonlyMap<number, number>;
}

export type Assessment = Pick<LinkedAlignment, "heldOut" | "agreement" | "accuracy" | "trusted" | "doubt">;

/** Without classes, an anchor is found again if less than this share of X lies nearer than its partner. */
const FOUND = 1 / 4;
/** This many known rows, predicted rightly, vouch for links that nothing else does. */
const ENOUGH_ROWS = 5;

export function assess(setting: Setting, chosen: Chosen, known: KnownRows, stated: boolean): Assessment {
  const { fit, check, firstCheck } = chosen;
  const { classes } = fit.problem;
  const plans = heldOutPlans(fit, known.held);
  const count = Math.max(...classes) + 1;
  const outcomes = [...plans].map(([row, plan]) => {
    const partner = known.anchors.get(row);
    const error = partner === undefined ? 0 : shareNearer(setting, fit, plan, partner);
    const label = argmax(classShares(plan, classes, count).data);
    return { row, error, right: setting.classes ? label === known.held.get(row) : error < FOUND };
  });
  const [labelled, anchored] = [known.labels, known.anchors].map((rows) =>
    outcomes.filter(({ row }) => rows.has(row)),
  );
  const heldOut = {
    labels: labelled.length > 0 ? tally(labelled) : undefined,
    anchors:
      anchored.length > 0
        ? { ...tally(anchored), error: mean(anchored.map(({ error }) => error)) }
        : undefined,
    links: { right: firstCheck.right, count: firstCheck.count, correlation: firstCheck.correlation },
  };

  const agreement = agreementOf(setting, fit, check.plans, chosen.levelsAgree);
  const ceiling = setting.classes
    ? separability(setting, fit, chosen.levelsAgree ? fit.problem.shares : setting.groups.shares)
    : 1;
  // Of the rows that can be labelled at all, two labellings that are each right with chance p agree on about p².
  const estimate = ceiling * Math.sqrt(Math.min(1, agreement * inverse(ceiling)));
  const rows = tally(outcomes);
  const vouched = rows.right >= Math.max(ENOUGH_ROWS, TRUSTED * rows.count);
  const unconfirmed = !vouched && check.verdict !== "confirmed" && !chosen.levelsAgree;
  const mirrored = !vouched && !stated && chosen.mirrored;
  // Where two answers are equally good, each is right half of the time.
  const accuracy = withHeldOut(unconfirmed || mirrored ? estimate / 2 : estimate, rows);

  function doubt(): string {
    if (rows.right < TRUSTED * rows.count)
      return `only ${rows.right} of the ${rows.count} known rows were predicted rightly when held out`;
    if (unconfirmed) return "the linked columns are too few or too weak to confirm it";
    if (mirrored) return "columns of the same name fit about as well if one falls as the other rises";
    return ceiling ** 3 < agreement
      ? "the classes overlap even in the table that has them"
      : "two halves of the linked columns give different answers";
  }
  const trusted = accuracy >= TRUSTED;
  return { heldOut, agreement, accuracy, trusted, ...(trusted ? {} : { doubt: doubt() }) };
}

import type { AssignResult, EmdResult } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import { linedUpMatches, type NamedPlan, nameOf } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { planHeatmap } from "../figures/heatmap.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { describeRun, formatNumber } from "../text.ts";
import {
  abridgedFacts,
  matchesOf,
  matchListing,
  matchTable,
  pairHeader,
  planTable,
  valueFacts,
} from "./coupling.ts";

export const TRANSPORT_FILES = ["plan.csv", "matches.csv"] as const;
export type TransportFile = (typeof TRANSPORT_FILES)[number];

interface Solution extends Pick<EmdResult, "value" | "objective" | "status" | "iterations"> {
  readonly history?: readonly number[];
  readonly epsilon?: number;
  /** Whether the plan may leave mass where it is. */
  readonly relaxed?: boolean;
}

/** The outcome of a problem with a single plan. `step` is the solver's word for an iteration. */
export function presentTransport(
  title: string,
  coupling: NamedPlan,
  result: Timed<Solution>,
  step: string,
): Outcome<TransportFile> {
  const { value, objective, status, iterations, seconds, epsilon, history } = result;
  const { plan } = coupling;
  const [matches, mass] = [linedUpMatches(coupling, plan.matches()), sum(plan.rowSums())];
  return {
    title,
    status,
    result: { value, objective, status, iterations, seconds, matches, mass, epsilon, history },
    facts: [
      ...valueFacts(result),
      ...(result.relaxed ? [["mass moved", mass] as const] : []),
      ["status", describeRun(result, step)],
      ...abridgedFacts("plan.csv", plan),
    ],
    listings: (): Listing[] => [matchListing("Each row's heaviest partner", coupling, matchesOf(plan))],
    figures: (): Html[] => [couplingSection(coupling), ...(history ? [lossCurve(history, step)] : [])],
    tables: (): Tables<TransportFile> => tablesOf(coupling),
  };
}

export function presentAssignment(
  title: string,
  coupling: NamedPlan,
  result: Timed<AssignResult>,
): Outcome<TransportFile> {
  const { value, status, seconds } = result;
  const { rows, columns } = coupling;
  const matches = linedUpMatches(coupling, result.matches).map((column) => column ?? -1);
  const pairs = [...result.plan.entries()];
  return {
    title,
    status,
    result: { value, objective: value, status, seconds, matches, mass: pairs.length },
    facts: [
      ["value", value],
      ["pairs", pairs.length],
      [
        "status",
        `${status === "converged" ? "optimal" : "not proved optimal"}, in ${formatNumber(seconds, 2)} s`,
      ],
    ],
    listings: (): Listing[] => [
      {
        title: "The chosen pairs",
        header: pairHeader(coupling),
        rows: pairs.map(({ row, column }) => [nameOf(rows, row), nameOf(columns, column)]),
      },
    ],
    figures: (): Html[] => [couplingSection(coupling)],
    tables: (): Tables<TransportFile> => tablesOf(coupling),
  };
}

function couplingSection(coupling: NamedPlan): Html {
  return section(
    "Coupling",
    "How much mass the plan moves between each pair.",
    planHeatmap("Plan", coupling),
  );
}

function tablesOf(coupling: NamedPlan): Tables<TransportFile> {
  return { "plan.csv": planTable(coupling), "matches.csv": matchTable(coupling, matchesOf(coupling.plan)) };
}

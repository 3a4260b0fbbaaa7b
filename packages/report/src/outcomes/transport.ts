import type { EmdResult } from "@coot/core";
import type { Coupling } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { planHeatmap } from "../figures/heatmap.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { describeRun } from "../text.ts";
import { matchesOf, matchListing, matchTable, planTable, valueFacts } from "./coupling.ts";

export const TRANSPORT_FILES = ["plan.csv", "matches.csv"] as const;
export type TransportFile = (typeof TRANSPORT_FILES)[number];

interface Solution extends Pick<EmdResult, "value" | "objective" | "status" | "iterations"> {
  readonly history?: readonly number[];
}

/** The outcome of a problem with a single plan. `step` is the solver's word for an iteration. */
export function presentTransport(
  title: string,
  coupling: Coupling,
  result: Timed<Solution>,
  step: string,
): Outcome<TransportFile> {
  const { value, objective, status, iterations, seconds, history } = result;
  const { plan } = coupling;
  return {
    title,
    status,
    result: { value, objective, status, iterations, seconds, matches: plan.matches(), history },
    facts: [...valueFacts(result), ["status", describeRun(result, step)]],
    listings: (): Listing[] => [matchListing("Each row's heaviest partner", coupling, matchesOf(plan))],
    figures: (): Html[] => [
      section("Coupling", "How much mass the plan moves between each pair.", planHeatmap("Plan", coupling)),
      ...(history ? [lossCurve(history, step)] : []),
    ],
    tables: (): Tables<TransportFile> => ({
      "plan.csv": planTable(coupling),
      "matches.csv": matchTable(coupling, matchesOf(plan)),
    }),
  };
}

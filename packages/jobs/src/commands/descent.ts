// What `align` and `gw` share.
import type { CootResult } from "@coot/core";
import type { NamedTable } from "@coot/report/axis";
import { formatNumber } from "@coot/report/text";
import type { Command } from "commander";
import { addStopFlags, choice, integer, type StopFlags } from "../flags.ts";
import { type Scale, scaleFlag } from "../input/scale.ts";
import type { Session } from "../session.ts";

const LOSSES = ["squared", "absolute", "kl"] as const;

export interface DescentFlags extends StopFlags {
  readonly loss: (typeof LOSSES)[number];
  readonly restarts: number;
  readonly scale: Scale;
}

export function addDescentFlags(command: Command): void {
  command
    .addOption(choice("--loss <loss>", "how two entries are compared", LOSSES).default("squared"))
    .option("--restarts <n>", "further runs from random starts; the best one wins", integer(0), 0)
    .addOption(scaleFlag());
  addStopFlags(command);
}

export function warnOfFloor(
  session: Session,
  { floored }: Pick<CootResult, "floored">,
  y: Pick<NamedTable, "name">,
): void {
  if (!floored) return;
  session.warn(
    `the kl loss is infinite where ${y.name} has a zero, so ${floored.entries} of its entries were raised to ` +
      `${formatNumber(floored.floor, 3)}, which weighs on the result; add a pseudocount to the table, or use --loss squared`,
  );
}

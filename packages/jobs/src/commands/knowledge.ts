// What `adapt` and `integrate` are told of two tables, and what they say of it.
import { type Axis, nameOf } from "@coot/report/axis";
import { excerpt } from "@coot/report/outcomes/classes";
import { counted } from "@coot/report/text";
import type { Command } from "commander";
import type { LabelFlags, LabelledTable } from "../input/labelled.ts";
import type { PairFlags } from "../input/pairs.ts";
import type { AnyTable } from "../input/tables.ts";
import type { Session } from "../session.ts";

export interface KnowledgeFlags extends LabelFlags, PairFlags {
  readonly saveModel?: string;
}

type Pair = readonly [number, number];

export function addKnowledgeFlags(command: Command): void {
  command
    .option(
      "--feature-pairs <file>",
      "columns that hold the same feature, a pair on each line (default: those of the same name)",
    )
    .option("--ignore-names", "do not pair the columns that have the same name")
    .option(
      "--anchors <file>",
      "rows that are the same individual, a pair on each line: names, or numbers from 1",
    )
    .option(
      "--batch-column <name>",
      "the column of either table, or of its labels, that holds each row's batch",
    )
    .option(
      "--save-model <path>",
      "save what labels later rows of the second table, with coot adapt TABLE --model",
    );
}

/** The rows whose batch is not known form one more. */
export function batchesOf({ batches }: LabelledTable): string[] | undefined {
  return batches?.map((batch) => batch ?? "");
}

export function tellLinks(
  session: Session,
  x: AnyTable,
  y: AnyTable,
  {
    links,
    contradictedLinks,
  }: { readonly links: readonly Pair[]; readonly contradictedLinks: readonly Pair[] },
  stated: boolean,
): void {
  if (links.length > 0)
    session.note(
      `used ${counted(links.length, "pair")} of columns${stated ? "" : " that have the same name; --ignore-names turns this off"}`,
    );
  if (contradictedLinks.length === 0) return;
  const names = contradictedLinks.map(([i, j]) =>
    [...new Set([nameOf(x.columns, i), nameOf(y.columns, j)])].join("/"),
  );
  session.warn(
    `the data contradict ${counted(names.length, "pair")} of columns, which had no part as links: ${excerpt(names)}`,
  );
}

export function tellScreening(
  session: Session,
  table: AnyTable,
  wildRows: readonly number[],
  constantColumns: readonly number[],
): void {
  if (wildRows.length > 0)
    session.warn(
      `${table.name}: set aside ${listed(table.rows, wildRows, "row")}, far outside the others; check for a code for missing values, such as -9999`,
    );
  if (constantColumns.length > 0)
    session.note(
      `${table.name}: no use was made of ${listed(table.columns, constantColumns, "constant column")}`,
    );
}

/** "2 rows (a, b)". Those without names are given both ways of counting, as files count from 1 and results from 0. */
export function listed(axis: Axis, indices: readonly number[], noun: string): string {
  const names = indices.map((index) => nameOf(axis, index));
  const list = axis.names
    ? excerpt(names)
    : `${excerpt(names.map((name) => `${Number(name) + 1}`))} counting from 1, or ${excerpt(names)} from 0`;
  return `${counted(indices.length, noun)} (${list})`;
}

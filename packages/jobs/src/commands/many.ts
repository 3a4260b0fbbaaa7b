// What `barycenter` and `distances` share: any number of tables, read for one of three methods.
import { InputError } from "@coot/core";
import { readClouds } from "@coot/core/internal/points";
import type { NamedTable } from "@coot/report/axis";
import type { Command } from "commander";
import { choice } from "../flags.ts";
import { addEdgeFlags } from "../input/edges.ts";
import { type ReadingFlags, readingOf } from "../input/reading.ts";
import { orderLike, selectColumns } from "../input/same-columns.ts";
import { rescale, rescaleAny, scaleFlag, warnOfScales } from "../input/scale.ts";
import {
  type AnyTable,
  announce,
  checkSharedColumns,
  optionsOfFirst,
  readQuietly,
  toDense,
} from "../input/tables.ts";
import type { Session } from "../session.ts";
import { checkRelationFlags, distanceFlag, type RelationFlags, relationsOf } from "./relations.ts";

export const METHODS = { coot: "COOT", wasserstein: "Wasserstein", gw: "Gromov-Wasserstein" } as const;

export interface ManyFlags extends ReadingFlags, RelationFlags {
  readonly method: keyof typeof METHODS;
}

/** `distances` says when `--distance` applies. */
export function addManyFlags(command: Command, distances: string): void {
  const help =
    "coot: tables of any shapes; wasserstein: points with the same columns; gw: square tables of distances";
  command
    .addOption(choice("--method <name>", help, Object.keys(METHODS)).default("coot"))
    .option("--points", "with --method gw: the tables hold one point per row")
    .addOption(distanceFlag(distances))
    .addOption(scaleFlag());
  addEdgeFlags(command);
}

/** The tables as the method's solver takes them. */
export function loadMany(session: Session, paths: readonly string[], flags: ManyFlags): AnyTable[] {
  const { method, scale } = flags;
  if (method === "gw") checkRelationFlags(flags);
  else if (flags.directed) throw new InputError("--directed needs --method gw");
  if (method === "coot" && (flags.points || flags.distance))
    throw new InputError(`--${flags.points ? "points" : "distance"} needs --method gw or wasserstein`);

  // A column that a flag names need only be in one of several tables.
  const options =
    paths.length > 1 ? { ...optionsOfFirst(flags), spellFlag: undefined } : readingOf(flags, "first");
  const read = paths.map((path) => readQuietly(session, path, options));
  checkSharedColumns(paths, flags, ...read);
  const given = read.map((table, t) => announce(session, paths[t], table));
  if (method === "wasserstein")
    return asClouds(
      session,
      given.map((table) => rescale(toDense(table), scale)),
      flags,
    );
  const tables = given.map((table) =>
    method === "gw" ? relationsOf(session, table, flags) : rescaleAny(table, scale),
  );
  // One warning about the scales is enough.
  const warned = session.warnings.length;
  for (let t = 1; t < tables.length && session.warnings.length === warned; t++)
    warnOfScales(
      session,
      tables[0],
      tables[t],
      method === "gw" ? "--scale max" : "--scale standard or --scale unit-rows",
    );
  return tables;
}

function asClouds(session: Session, tables: readonly NamedTable[], { distance }: ManyFlags): NamedTable[] {
  const [first] = tables;
  return tables.map((table) => {
    const vocabulary = { x: table.name, y: first.name, distance: "--distance" };
    session.solve({ vocabulary }, () => readClouds({ x: table.matrix, y: first.matrix, distance }));
    return { ...table, matrix: selectColumns(table.matrix, orderLike(session, first, table)) };
  });
}

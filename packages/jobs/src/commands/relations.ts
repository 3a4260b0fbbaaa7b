// The square tables that Gromov-Wasserstein compares: given as they are, or computed from points.
import { type Distance, InputError } from "@coot/core";
import { squaredDistances } from "@coot/core/internal/matrix";
import { DISTANCES, PointCost, readClouds } from "@coot/core/internal/points";
import type { NamedTable } from "@coot/report/axis";
import type { Option } from "commander";
import { choice } from "../flags.ts";
import { asGraph, type EdgeFlags } from "../input/edges.ts";
import { rescale, type Scale } from "../input/scale.ts";
import { type AnyTable, MOST_DENSE_CELLS, toDense } from "../input/tables.ts";
import type { Session } from "../session.ts";

export interface RelationFlags extends EdgeFlags {
  readonly points?: boolean;
  readonly distance?: Distance;
  readonly scale: Scale;
}

export function distanceFlag(condition: string): Option {
  return choice(
    "--distance <kind>",
    `${condition}: the distance between two points (default: squared)`,
    DISTANCES,
  );
}

export function checkRelationFlags({ points, distance, scale }: RelationFlags): void {
  if (points || (!distance && ["none", "max"].includes(scale))) return;
  const flag = distance ? "--distance" : `--scale ${scale}`;
  throw new InputError(`${flag} needs --points; a table of distances can only take --scale max`);
}

export function relationsOf(session: Session, table: AnyTable, flags: RelationFlags): NamedTable {
  return flags.points
    ? distancesOf(session, toDense(table), flags)
    : rescale(toDense(asGraph(session, table, flags)), flags.scale);
}

/** `max` acts on the distances, which is what makes two clouds comparable; the other scalings act on the points. */
function distancesOf(
  session: Session,
  points: NamedTable,
  { scale, distance = "squared" }: RelationFlags,
): NamedTable {
  const { name, rows } = points;
  if (rows.length ** 2 > MOST_DENSE_CELLS) {
    throw new InputError(
      `${name} has ${rows.length} points, and gw needs the distances between all of them; use a sample of ` +
        `${Math.sqrt(MOST_DENSE_CELLS)} at most, or align or integrate, which need no such table`,
    );
  }
  const x = rescale(points, scale === "max" ? "none" : scale).matrix;
  const clouds = session.solve({ vocabulary: { x: name, distance: "--distance" } }, () =>
    readClouds({ x, y: x, distance }),
  );
  let matrix = clouds.metric === "cityblock" ? new PointCost(clouds).toMatrix() : squaredDistances(clouds.x);
  if (clouds.metric === "euclidean") matrix = { ...matrix, data: matrix.data.map(Math.sqrt) };
  const table = { name: `the distances of ${name}`, matrix, rows, columns: rows };
  return rescale(table, scale === "max" ? "max" : "none");
}

import {
  assign,
  coot,
  cootBarycenter,
  type DenseMatrix,
  type Distance,
  emd,
  gromovBarycenter,
  sinkhorn,
  sinkhornDivergence,
  slicedWasserstein,
  wassersteinBarycenter,
} from "@coot/core";
import { dot, sum } from "@coot/core/internal/matrix";
import { solvePairs } from "@coot/core/internal/pairwise";
import type { Solve } from "../../task.ts";

const by =
  (distance: Distance): Solve =>
  ({ x, y }) =>
    emd({ x, y, distance });
const meanSquare = ({ data }: DenseMatrix): number => dot(data, data) / data.length;

export const SOLVERS: Readonly<Record<string, Solve>> = {
  line: by("squared"),
  euclidean: by("euclidean"),
  cityblock: by("cityblock"),
  cosine: by("cosine"),
  correlation: by("correlation"),
  sliced: ({ x, y, directions }) => slicedWasserstein(x, y, { directions }),
  divergence: ({ x, y }, settings) => sinkhornDivergence(x, y, settings),
  max_cost: ({ cost }, settings) => assign(cost, settings),
  map_points({ x, y, rows }, settings) {
    const { map, status } = sinkhorn({ x, y }, settings);
    return { value: meanSquare(map(rows)), status };
  },
  map_rows({ t0, t1, rows }) {
    const { map, status } = coot(t0, t1);
    return { value: meanSquare(map(rows)), status };
  },
  fixed({ histograms, cost }, { epsilon }) {
    const { barycenter, status } = wassersteinBarycenter(histograms, { cost, epsilon });
    return { value: dot(barycenter, barycenter), status };
  },
  free: ({ start, ...tables }) => wassersteinBarycenter(Object.values(tables), { start }),
  gromov: (tables) => gromovBarycenter(Object.values(tables)),
  coot: (tables) => cootBarycenter(Object.values(tables)),
  distances(tables) {
    const [names, matrices] = [Object.keys(tables), Object.values(tables)];
    const { distances, status } = solvePairs(
      { names, matrices, method: "coot", distance: undefined, options: {} },
      () => {},
    );
    return { value: sum(distances.data) / 2, status };
  },
};

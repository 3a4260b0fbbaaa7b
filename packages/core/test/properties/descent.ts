// Seeded COOT and Gromov-Wasserstein problems, their objectives as written, and a search for a lower point nearby.
import { coot, gromovWasserstein } from "../../src/index.ts";
import {
  dense,
  distances,
  divergence,
  draws,
  flipped,
  fourIndexSum,
  inner,
  mapped,
  outer,
  range,
  squared,
  table,
  total,
} from "../helpers.ts";

const LOSSES = { squared, absolute: (a, b) => Math.abs(a - b) };

/** Small inputs, most of them symmetric or equal, at scales from 1e-100 to 1e100. */
export function drawDescent(seed, solver, kind) {
  const random = draws(seed);
  const decades = (most) => 10 ** (most * (2 * random.uniform() - 1));
  const pick = (...choices) => choices[random.integer(choices.length)];
  const family = pick(
    (n) => table(n, n, (i, j) => Math.abs(i - j)),
    (n) => table(n, n, (i, j) => Math.min(Math.abs(i - j), n - Math.abs(i - j))),
    (n) => table(n, n, (i, j) => (i + j) % 2),
    (n) => distances(random.normals(n, 2)),
    (n) => random.normals(n, solver === "coot" ? 1 + random.integer(5) : n),
    (n) => table(n, solver === "coot" ? 3 : n, () => random.integer(3)),
  );
  const unit = pick(1, decades(100));
  const first = family(2 + random.integer(6));
  const [x, y] = [first, pick(first, family(2 + random.integer(6)))].map((matrix) =>
    mapped(matrix, (entry) => unit * entry),
  );
  const loss = pick("squared", "squared", "squared", "absolute");
  const scale = loss === "squared" ? unit * unit : unit;
  const even = random.uniform() < 0.7;
  const heavy = pick(1, 1, 100);
  const weights = (length, factor = 1) =>
    (even ? range(length).map(() => 1 / length) : random.weights(length, 0.15)).map(
      (weight) => factor * weight,
    );
  const [a, b] = [weights(x.length, heavy), weights(y.length, heavy)];
  const [v, w] = solver === "coot" ? [weights(x[0].length), weights(y[0].length)] : [a, b];
  const size = () => scale * pick(decades(1), decades(2) / 10, decades(6));
  const epsilon = size() * (solver === "coot" ? 1 : heavy);
  const settings = {
    exact: { epsilon: 0 },
    entropic: { epsilon },
    unbalanced: {
      epsilon: pick(epsilon, undefined),
      rho: pick([size(), size()], [size(), Infinity], Array(2).fill(size())),
    },
    partial: { epsilon: pick(0, epsilon), mass: heavy * pick(0.5, 0.75, random.uniform()) },
  }[kind];
  const forbidding = pick(Infinity, 1e30 * scale);
  const prior = pick(
    undefined,
    undefined,
    table(x.length, y.length, () =>
      random.uniform() < 0.05 ? forbidding : scale * total(v) * random.integer(2),
    ),
  );
  return { solver, prior, x, y, a, b, v, w, loss, scale: scale * total(a) * total(v), ...settings };
}

/** Solves a drawn problem. For Gromov-Wasserstein, both plans and both epsilons are the one. */
export function solveDescent({ solver, x, y, a, b, v, w, loss, epsilon, rho, mass, prior }) {
  const objectives = [];
  const options = {
    loss,
    epsilon,
    mass,
    onIteration: ({ objective }) => void objectives.push(objective),
  };
  if (solver === "coot") {
    const weights = { xSamples: a, ySamples: b, xFeatures: v, yFeatures: w };
    const result = coot(x, y, {
      ...options,
      weights,
      prior: { samples: prior },
      rho: rho && { x: rho[0], y: rho[1] },
    });
    return { ...result, objectives, p: dense(result.samples), q: dense(result.features) };
  }
  const result = gromovWasserstein(x, y, {
    ...options,
    prior,
    rowWeights: a,
    columnWeights: b,
    rho: rho && { rows: rho[0], columns: rho[1] },
  });
  const plan = dense(result.plan);
  return { ...result, objectives, p: plan, q: plan, epsilon: { samples: result.epsilon, features: 0 } };
}

/** The objective of the doc comments, term by term. */
export function objectiveOf({ x, y, a, b, v, w, loss, rho, prior }, epsilon, p, q) {
  const penalty = (weight, marginal, reference) =>
    weight < Infinity ? weight * divergence(marginal, reference) : 0;
  return (
    fourIndexSum(x, y, p, q, LOSSES[loss]) +
    (prior ? inner(prior, p) : 0) +
    epsilon.samples * divergence(p, outer(a, b)) +
    epsilon.features * divergence(q, outer(v, w)) +
    penalty(rho?.[0], outer(p.map(total), q.map(total)), outer(a, v)) +
    penalty(rho?.[1], outer(flipped(p).map(total), flipped(q).map(total)), outer(b, w))
  );
}

/**
 * Feasible directions at a plan that keep its mass: exchanges between two pairs, and moves of mass within a row or a
 * column whose other marginal is free or has room. Each is scaled to use up at most `share` of what it takes from.
 */
function nudges(plan, rowRoom, columnRoom, share) {
  const entries = mapped(plan, (mass, i, j) => ({ mass, i, j })).flat();
  const heavy = entries.filter(({ mass }) => mass > 1e-3 * total(plan.flat()));
  const found = [];
  for (const { mass, i, j } of heavy) {
    for (const { mass: other, i: k, j: l } of entries) {
      const exchanged = share * Math.min(mass, other);
      if (i < k && j !== l && other > 1e-3 * mass)
        found.push([
          [i, j, -exchanged],
          [k, l, -exchanged],
          [i, l, exchanged],
          [k, j, exchanged],
        ]);
      const moved = Math.min(
        share * mass,
        i === k ? Infinity : rowRoom[k],
        j === l ? Infinity : columnRoom[l],
      );
      if (moved > 1e-3 * share * mass && (i !== k || j !== l))
        found.push([
          [i, j, -moved],
          [k, l, moved],
        ]);
    }
  }
  return found;
}

/** The lowest objective among random small feasible changes of the plans. It uses no solver. */
export function lowestNearby(problem, { p, q, epsilon }, seed, tries = 60) {
  const { solver, a, b, v, w, rho, mass } = problem;
  const random = draws(seed);
  const room = (sums, weights, penalty, partial) =>
    weights.map((weight, k) =>
      weight > 0 && penalty < Infinity ? Infinity : partial ? weight - sums[k] : 0,
    );
  const [forP, forQ] = [
    [p, a, b, mass !== undefined],
    [q, v, w, false],
  ].map(([plan, rows, columns, partial]) =>
    nudges(
      plan,
      room(plan.map(total), rows, rho?.[0], partial),
      room(flipped(plan).map(total), columns, rho?.[1], partial),
      0.01,
    ),
  );
  const nudged = (plan, choices) => {
    const copy = plan.map((row) => [...row]);
    for (const [i, j, change] of choices[random.integer(choices.length)] ?? []) copy[i][j] += change;
    return copy;
  };
  return Math.min(
    ...range(tries).map((attempt) => {
      const first = attempt % 3 === 1 && solver === "coot" ? p : nudged(p, forP);
      const second = solver !== "coot" ? first : attempt % 3 === 2 ? q : nudged(q, forQ);
      return objectiveOf(problem, epsilon, first, second);
    }),
  );
}

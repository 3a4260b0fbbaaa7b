"""POT's side. Where POT has no such function, the peer is the loop or the formula that its user would write."""

from functools import partial
from itertools import combinations

import numpy as np
import ot
from scipy.optimize import linear_sum_assignment
from scipy.special import softmax

NO_CAP = 10**9


def done(value):
    return {"value": value, "converged": True}


def by(metric, x, y):
    return done(ot.emd2([], [], ot.dist(x, y, metric), numItermax=NO_CAP))


solve_euclidean, solve_cityblock, solve_cosine, solve_correlation = (
    partial(by, metric) for metric in ["euclidean", "cityblock", "cosine", "correlation"]
)


def solve_line(x, y):
    return done(ot.emd2_1d(x, y, dense=False))


def solve_sliced(x, y, directions):
    return done(ot.sliced_wasserstein_distance(x, y, projections=directions.T / np.linalg.norm(directions, axis=1)) ** 2)


def potentials(x, y, epsilon):
    """The weights and potentials of plain Sinkhorn, POT's quickest method. Its stop rule is looser than ours."""
    a, b = ot.unif(len(x)), ot.unif(len(y))
    _, log = ot.sinkhorn(a, b, ot.dist(x, y), epsilon, numItermax=NO_CAP, stopThr=1e-9, log=True)
    return a, b, epsilon * np.log(log["u"] / a), epsilon * np.log(log["v"] / b)


def solve_divergence(x, y, epsilon):
    def objective(first, second):
        a, b, f, g = potentials(first, second, epsilon)
        return a @ f + b @ g

    return done(objective(x, y) - (objective(x, x) + objective(y, y)) / 2)


def solve_max_cost(cost, maxCost):
    chosen = cost[linear_sum_assignment(np.where(cost > maxCost, len(cost) * maxCost, cost))]
    return done(chosen[chosen <= maxCost].sum())


def solve_map_points(x, y, rows, epsilon):
    *_, g = potentials(x, y, epsilon)
    return done(np.mean((softmax((g - ot.dist(rows, y)) / epsilon, axis=1) @ y) ** 2))


def coot(x, y, start=None):
    # Imported here, so that the case against SciPy also runs beside POT 0.8, which has no COOT.
    from ot.coot import co_optimal_transport

    samples, features, log = co_optimal_transport(x, y, warmstart=start, nits_ot=NO_CAP, log=True)
    return {"pi_sample": samples, "pi_feature": features, **log}


def solve_map_rows(t0, t1, rows):
    features = coot(t0, t1)["pi_feature"]
    return done(np.mean((rows @ (features / features.sum(0))) ** 2))


def solve_fixed(histograms, cost, epsilon):
    masses = ot.barycenter(histograms.T / histograms.sum(1), cost, epsilon, numItermax=NO_CAP, stopThr=1e-9)
    return done(masses @ masses)


def solve_free(start, **tables):
    clouds = list(tables.values())
    points = ot.lp.free_support_barycenter(clouds, [ot.unif(len(cloud)) for cloud in clouds], start, numItermax=1000)
    return done(np.mean([ot.emd2([], [], ot.dist(cloud, points), numItermax=NO_CAP) for cloud in clouds]))


def solve_gromov(**tables):
    given = list(tables.values())
    _, log = ot.gromov_barycenters(len(given[0]), given, init_C=given[0], stop_criterion="loss", warmstartT=True, log=True)
    return done(log["loss"][-1])


def solve_coot(**tables):
    given = list(tables.values())
    barycenter, fits, before = given[0], [None] * len(given), np.inf
    while True:
        fits = [coot(table, barycenter, fit) for table, fit in zip(given, fits)]
        value = np.mean([fit["distances"][-1] for fit in fits])
        if before - value <= 1e-9 * value:
            return done(value)
        before = value
        barycenter = barycenter.size * np.mean([fit["pi_sample"].T @ x @ fit["pi_feature"] for x, fit in zip(given, fits)], 0)


def solve_distances(**tables):
    return done(sum(coot(x, y)["distances"][-1] for x, y in combinations(tables.values(), 2)))

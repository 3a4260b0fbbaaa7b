"""POT 0.8 has no COOT, so its descents are short loops over ot.emd and ot.sinkhorn. They do only the products that they
must, and start each Sinkhorn solve from the last one's potentials.
"""

import numpy as np
import ot

NO_CAP = 10**9
TOLERANCE = 1e-9
# Inside a descent POT keeps its default cap, which only helps it: some co-clustering solves would never reach the tolerance.
INNER_CAP = 1000


def exact(cost, a, b):
    return ot.emd(a, b, np.ascontiguousarray(cost), numItermax=NO_CAP)


def entropic(cost, a, b, epsilon, tolerance, cap):
    # POT bounds the 2-norm of the marginals' error, which is a looser rule than ours on the 1-norm.
    return ot.sinkhorn(a, b, cost, epsilon, numItermax=cap, stopThr=tolerance, log=True, warn=False)


class Side:
    """One plan of COOT, for matrices whose rows it aligns."""

    def __init__(self, x, y, weights, other_weights, epsilon, prior=None):
        self.x, self.y, self.epsilon, self.prior = x, y, epsilon, prior
        self.a, self.b = weights
        self.constant = self.a @ x**2 @ other_weights[0] + self.b @ y**2 @ other_weights[1]
        self.potentials = np.zeros(len(self.b))

    def solve(self, other_plan):
        """Returns the best plan for the other one, and their value. Row and column terms change no plan."""
        cross = np.linalg.multi_dot([self.x, -2 * other_plan, self.y.T])
        cost = cross if self.prior is None else cross + self.prior
        if self.epsilon:
            reduced = cost - self.potentials
            plan, log = entropic(reduced - reduced.min(1, keepdims=True), self.a, self.b, self.epsilon, TOLERANCE, INNER_CAP)
            self.potentials += self.epsilon * np.log(log["v"])
        else:
            # POT's simplex needs costs that are not negative.
            plan = exact(cost - cost.min(), self.a, self.b)
        return plan, self.constant + np.vdot(cross, plan)


def block_descent(x, y, epsilons, sweeps, tolerance, prior=None, feature_weights=None):
    w = (ot.unif(len(x)), ot.unif(len(y)))
    v = feature_weights or (ot.unif(x.shape[1]), ot.unif(y.shape[1]))
    samples, features = Side(x, y, w, v, epsilons[0], prior), Side(x.T, y.T, v, w, epsilons[1])
    q, previous = np.outer(*v), np.inf
    for _ in range(sweeps):
        p, _ = samples.solve(q)
        q, value = features.solve(p)
        if abs(value - previous) <= tolerance:
            return p, q, value, True
        previous = value
    return p, q, value, False


def solve_coot(x, y, maxIterations, absoluteTolerance, epsilon=0, prior=None, xFeatures=None, yFeatures=None):
    weights = None
    if xFeatures is not None:
        x, y = x[:, xFeatures[0] > 0], y[:, yFeatures[0] > 0]
        weights = (xFeatures[xFeatures > 0], yFeatures[yFeatures > 0])
    _, _, value, converged = block_descent(x, y, (epsilon, 0), maxIterations, absoluteTolerance, prior, weights)
    return {"value": value, "converged": converged}


def solve_cocluster(x, start, epsilon, maxIterations, maxSweeps, absoluteTolerance):
    summary, previous = start, np.inf
    for _ in range(maxIterations):
        p, q, value, _ = block_descent(x, summary, (epsilon, epsilon), maxSweeps, absoluteTolerance)
        refitted = summary.size * (p.T @ x @ q)
        gain, summary = np.mean((refitted - summary) ** 2), refitted
        converged, previous = abs(value - previous) <= absoluteTolerance, value
        if converged:
            break
    return {"value": value - gain, "converged": converged}


def unbalanced_step(x, y, other, scaling, rho, epsilon):
    """The scaling iteration of unbalanced COOT in NumPy, from the last column scaling. All weights are uniform."""
    (n, d), (m, e) = x.shape, y.shape
    rows, columns, mass = other.sum(1), other.sum(0), other.sum()
    strain = rho * (rows @ np.log(rows * d) + columns @ np.log(columns * e))
    cost = (x**2 @ rows)[:, None] + y**2 @ columns + np.linalg.multi_dot([x, -2 * other, y.T])
    kernel = np.exp(-(cost + strain) / epsilon) / (n * m)
    power = rho * mass / (rho * mass + epsilon)
    while True:
        u = (n * (kernel @ scaling)) ** -power
        reached = u @ kernel
        sums, targets = scaling * reached, scaling ** (1 - 1 / power) / m
        if np.abs(sums - targets).sum() <= TOLERANCE * sums.sum():
            break
        scaling = (m * reached) ** -power
    plan = (u * np.sqrt(mass / sums.sum()))[:, None] * kernel * scaling
    return plan, scaling, np.vdot(cost, plan)


def solve_unbalanced(x, y, rho, epsilon, maxIterations, absoluteTolerance):
    p, previous = np.outer(ot.unif(len(x)), ot.unif(len(y))), np.inf
    sample_scaling, feature_scaling = np.ones(len(y)), np.ones(y.shape[1])
    for _ in range(maxIterations):
        q, feature_scaling, _ = unbalanced_step(x.T, y.T, p, feature_scaling, rho, epsilon)
        p, sample_scaling, value = unbalanced_step(x, y, q, sample_scaling, rho, epsilon)
        converged, previous = abs(value - previous) <= absoluteTolerance, value
        if converged:
            break
    return {"value": value, "converged": converged}


def solve_emd(cost):
    _, log = ot.emd(ot.unif(len(cost)), ot.unif(cost.shape[1]), cost, numItermax=NO_CAP, log=True)
    return {"value": log["cost"], "converged": log["warning"] is None}


def solve_sinkhorn(cost, epsilon, tolerance):
    plan, _ = entropic(cost, ot.unif(len(cost)), ot.unif(cost.shape[1]), epsilon, tolerance, NO_CAP)
    return {"value": np.vdot(cost, plan), "converged": True, "plan": plan}


def solve_gromov(a, b, maxIterations, absoluteTolerance):
    """On squared distances Frank-Wolfe's step is 1, so this takes ot.gromov's steps with a quarter of its products."""
    w = (ot.unif(len(a)), ot.unif(len(b)))
    constant = w[0] @ a**2 @ w[0] + w[1] @ b**2 @ w[1]
    cross, previous = -2 * np.outer(a @ w[0], b @ w[1]), np.inf
    for _ in range(maxIterations):
        plan = exact(cross - cross.min(), *w)
        cross = a @ (-2 * plan) @ b
        value = constant + np.vdot(cross, plan)
        converged, previous = abs(value - previous) <= absoluteTolerance, value
        if converged:
            break
    return {"value": value, "converged": converged}

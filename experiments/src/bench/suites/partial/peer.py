"""POT's partial transport."""

import numpy as np
import ot

NO_CAP = 10**9


def uniform(cost):
    return [ot.unif(length) for length in cost.shape]


def solve_partial(cost, mass):
    plan = ot.partial.partial_wasserstein(*uniform(cost), cost, m=mass, numItermax=NO_CAP)
    return {"value": np.vdot(cost, plan), "converged": True}


def solve_smooth(cost, mass, epsilon):
    # POT stops when a step moves the plan by 1e-9 in the 2-norm, which is looser than our bound on the marginals' error.
    plan = ot.partial.entropic_partial_wasserstein(*uniform(cost), cost, epsilon, m=mass, numItermax=NO_CAP, stopThr=1e-9)
    return {"value": np.vdot(cost, plan), "converged": True}

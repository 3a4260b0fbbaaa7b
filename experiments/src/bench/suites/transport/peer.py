"""SciPy's two solvers of the assignment problem."""

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching


def solve_assign(cost):
    return {"value": cost[linear_sum_assignment(cost)].sum(), "converged": True}


def solve_sparse_assign(rowStarts, columnIndices, values, **_weights):
    size = rowStarts.size - 1
    cost = csr_matrix((values[0], columnIndices[0].astype(np.int32), rowStarts[0].astype(np.int32)), shape=(size, size))
    return {"value": cost[min_weight_full_bipartite_matching(cost)].sum(), "converged": True}

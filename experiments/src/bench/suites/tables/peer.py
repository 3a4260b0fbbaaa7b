"""pandas' C parser with its defaults, which do not round the last digit exactly. The frame is not made into an array."""

import pandas as pd


def solve_csv(folder):
    frame = pd.read_csv(f"{folder}/table.csv", index_col=0)
    return {"value": float(sum(column.to_numpy().sum() for _, column in frame.items())), "converged": True}

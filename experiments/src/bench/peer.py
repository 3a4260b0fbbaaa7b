"""The peer: a process that solves the task in the given folder once for each line of standard input (see task.ts).

A suite's `solve_NAME` takes a problem's matrices and the settings by name, and `folder` too if it has that parameter.
"""

import inspect
import json
import os
import re
import resource
import runpy
import sys
import time

import numpy as np


def marginal_error(plan):
    return sum(np.abs(sums - 1 / len(sums)).sum() for sums in (plan.sum(0), plan.sum(1)))


def peak_kilobytes():
    """As in ours.ts. Systems without /proc are taken to count bytes, as macOS does."""
    if not os.path.exists("/proc/self/status"):
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    with open("/proc/self/status") as status:
        return int(re.search(r"VmHWM:\s*(\d+)", status.read())[1])


def measure(solve, problems, settings):
    start = time.perf_counter()
    results = [solve(**problem, **settings) for problem in problems]
    seconds = time.perf_counter() - start
    return {
        "seconds": seconds,
        "value": float(np.mean([result["value"] for result in results])),
        "marginalError": max(marginal_error(result["plan"]) if "plan" in result else 0 for result in results),
        "converged": all(result["converged"] for result in results),
        "megabytes": peak_kilobytes() / 1024,
    }


def main(folder, suite):
    with open(f"{folder}/task.json") as file:
        task = json.load(file)
    problems = [
        {name: np.fromfile(f"{folder}/{index}-{name}.f64").reshape(shape) for name, shape in shapes.items()}
        for index, shapes in enumerate(task["problems"])
    ]
    solve = runpy.run_path(os.path.join(os.path.dirname(__file__), "suites", suite, "peer.py"))[f"solve_{task['solver']}"]
    settings = task["settings"] | ({"folder": folder} if "folder" in inspect.signature(solve).parameters else {})
    print("ready", flush=True)
    for _ in sys.stdin:
        print(json.dumps(measure(solve, problems, settings)), flush=True)


main(*sys.argv[1:])

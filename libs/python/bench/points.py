# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Two sets of points, beside a table of their distances given to SciPy or POT."""

import multiprocessing
import resource
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import ot
from measure import judge, publish, race
from numpy.random import Generator, default_rng
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import bgl_matching as bm

Points = NDArray[np.float64]
SIZE = 5000


def on_ring(rng: Generator) -> Points:
    z = rng.normal(3, 0.3, SIZE) * np.exp(2j * np.pi * rng.random(SIZE))
    return np.column_stack((z.real, z.imag))


KINDS: dict[str, Callable[[Generator], tuple[Points, Points]]] = {
    "scores, 1 to 3": lambda g: (g.beta(4, 2, (SIZE, 1)), g.beta(2, 4, (3 * SIZE, 1))),
    "same": lambda g: (g.uniform(0, 1, (SIZE, 2)), g.uniform(0, 1, (SIZE, 2))),
    "shifted": lambda g: (g.normal(0, 1, (SIZE, 2)), g.normal(1.5, 1, (SIZE, 2))),
    "ring": lambda g: (g.normal(0, 1, (SIZE, 2)), on_ring(g)),
    "apart": lambda g: (g.uniform(0, 1, (SIZE, 2)), g.uniform(5, 6, (SIZE, 2))),
    "8 covariates, 1 to 5": lambda g: (g.normal(0.5, 1, (SIZE, 8)), g.normal(0, 1, (5 * SIZE, 8))),
}


def by_us(a: Points, b: Points, metric: Any) -> float:
    return bm.assign_points(a, b, metric).weight


def by_scipy(a: Points, b: Points, metric: Any) -> float:
    table = cdist(a, b, metric)
    return float(table[linear_sum_assignment(table)].sum())


def by_pot(a: Points, b: Points, metric: Any) -> float:
    # One more row, of no cost, takes the columns that are left over.
    table = cdist(a, b, metric)
    supply = np.ones(len(a))
    if len(a) < len(b):
        table, supply = np.vstack((table, np.zeros(len(b)))), np.r_[supply, len(b) - len(a)]
    return float(ot.emd2(supply, np.ones(len(b)), table, numItermax=10**9))


def timed(call: Callable[[], float]) -> tuple[float, float]:
    seconds, totals = race({"": call}, turns=3)
    return seconds[""], totals[""]


def within(seconds: float, call: Callable[[], float]) -> tuple[float, float] | None:
    """The time and the result, from a process that is ended if it takes longer."""
    with multiprocessing.get_context("fork").Pool(1) as pool:
        try:
            return pool.apply_async(timed, (call,)).get(seconds)
        except multiprocessing.TimeoutError:
            return None


def beside_tables() -> None:
    rows: list[list[str | float]] = []
    worst = np.inf
    for metric in ("sqeuclidean", "euclidean"):
        for kind, draw in KINDS.items():
            problem = *draw(default_rng(1)), metric
            ours, total = timed(partial(by_us, *problem))
            # A peer is stopped once it has clearly lost: after 3 s, or twice our time.
            patience = max(3, 2 * ours)
            runs = [within(patience, partial(peer, *problem)) for peer in (by_scipy, by_pot)]
            assert all(np.isclose(run[1], total, rtol=1e-9) for run in runs if run)
            peers = [run[0] if run else f"over {patience:.0f}" for run in runs]
            rows.append([f"{kind}, {metric}", ours, *peers])
            worst = min(worst, *((run[0] if run else patience) / ours for run in runs))
    title = f"Seconds for {SIZE:,} points in the first set"
    publish("two_sets_python", title, ["", "assign_points", "cdist, SciPy", "cdist, POT"], rows)
    judge("the better peer's time over ours, at worst", worst, at_least=1)


def study() -> None:
    rng = default_rng(1)
    a, b = rng.normal(0.5, 1, (2000, 8)), rng.normal(0, 1, (100_000, 8))
    sites = rng.integers(10, size=len(a)), rng.integers(10, size=len(b))
    ours, _ = timed(
        lambda: (
            bm.assign_points(
                a, b, "mahalanobis", sites, capacity=(4, 1), least=(1, 0), caliper=4
            ).weight
        )
    )
    # Nothing larger has run yet, so the peak is this call's, with the interpreter.
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    theirs, _ = timed(partial(by_scipy, a, b, "euclidean"))
    publish(
        "study",
        "2,000 treated against 100,000 controls, with 8 covariates",
        ["", "Seconds", "MB in the process"],
        [
            ["assign_points: 1 to 4 controls each, 10 strata, a caliper", ours, megabytes],
            [
                "cdist and SciPy: 1 control each",
                theirs,
                resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
            ],
        ],
    )
    judge("a study: SciPy's time over ours", theirs / ours, at_least=1)
    judge("a study: MB", megabytes, at_most=200)


if __name__ == "__main__":
    study()
    beside_tables()

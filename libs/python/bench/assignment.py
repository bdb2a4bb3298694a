# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Dense assignment from 5 by 5 up, beside SciPy's linear_sum_assignment and lap's lapjv."""

from collections.abc import Callable
from functools import partial
from statistics import geometric_mean
from typing import Any

import lap
import numpy as np
from measure import judge, publish, race
from numpy.random import Generator, default_rng
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import bgl_matching as bm

Table = NDArray[np.float64]
SHAPES = [(5, 5), (20, 20), (50, 50), (100, 100), (300, 30), (300, 300), (1000, 1000)]
LARGE = 2000


def box_overlaps(g: Generator, n: int, m: int) -> Table:
    """One minus the intersection over union of squares that move a little between two frames."""
    side = 60
    before = g.uniform(0, 1000, (max(n, m), 2))
    after = g.permutation(g.normal(before, 8))
    gaps = np.abs(before[:n, None] - after[None, :m])
    common = np.maximum(side - gaps, 0).prod(axis=2)
    return np.asarray(1 - common / (2 * side**2 - common))


def distances(g: Generator, n: int, m: int) -> Table:
    return np.asarray(cdist(g.uniform(size=(n, 2)), g.uniform(size=(m, 2))))


def tardiness(g: Generator) -> Table:
    weight, due = g.integers(1, 10, LARGE), g.integers(0, LARGE, LARGE)
    return np.asarray(weight[:, None] * (np.arange(LARGE) - due[:, None]).clip(0), float)


def padded(g: Generator) -> Table:
    table = np.full((LARGE, LARGE), 10.0)
    table[:, : LARGE // 15] = g.standard_normal((LARGE, LARGE // 15))
    return table


KINDS: dict[str, Callable[[Generator, int, int], Table]] = {
    "uniform": lambda g, n, m: g.uniform(size=(n, m)),
    "distances": distances,
    "box overlaps": box_overlaps,
    "embeddings": lambda g, n, m: cdist(
        g.standard_normal((n, 64)), g.standard_normal((m, 64)), "sqeuclidean"
    ),
    "ratings": lambda g, n, m: np.floor(g.uniform(0, 10, (n, m))),
    "products": lambda g, n, m: g.uniform(size=(n, 1)) * g.uniform(size=m),
}

STRUCTURED: dict[str, Callable[[Generator], Table]] = {
    "constant": lambda g: np.full((LARGE, LARGE), 1.0),
    "sums": lambda g: np.add.outer(g.uniform(size=LARGE), g.uniform(size=LARGE)),
    "later of two": lambda g: np.indices((LARGE, LARGE)).max(axis=0).astype(float),
    "twenty kinds of slot": lambda g: g.uniform(size=(LARGE, 20)).repeat(LARGE // 20, axis=1),
    "tardiness": tardiness,
    "padded": padded,
    "scores": lambda g: cdist(g.beta(4, 2, (LARGE // 2, 1)), g.beta(2, 4, (2 * LARGE, 1))),
    "wide": lambda g: g.uniform(size=(10, LARGE**2 // 10)),
}


def solve_each(solver: Callable[[Table], Any], tables: list[Table]) -> list[Any]:
    return [solver(table) for table in tables]


def seconds_each(tables: list[Table]) -> tuple[float, float]:
    """Return our time for a table, and that of the better peer."""
    rows, columns = tables[0].shape
    solvers: dict[str, Callable[[Table], Any]] = {
        "ours": bm.linear_sum_assignment,
        "scipy": linear_sum_assignment,
    }
    # lap pads a rectangle to a square, which would be over a terabyte for the widest.
    if max(rows, columns) <= LARGE:
        solvers["lap"] = lap.lapjv if rows == columns else partial(lap.lapjv, extend_cost=True)
    calls = {name: partial(solve_each, solver, tables) for name, solver in solvers.items()}
    times, answers = race(calls, patience=0.2)
    for table, ours, theirs in zip(tables, answers["ours"], answers["scipy"], strict=True):
        if not np.isclose(table[ours].sum(), table[theirs].sum(), rtol=1e-12):
            raise RuntimeError(f"the totals differ on a table of {rows} by {columns}")
    return times.pop("ours") / len(tables), min(times.values()) / len(tables)


def by_size(g: Generator) -> None:
    # Small tables come in numbers, so that no solver's branches are learnt by heart.
    times = {
        name: [
            seconds_each([make(g, n, m) for _ in range(min(100, 10**5 // (n * m) + 1))])
            for n, m in SHAPES
        ]
        for name, make in KINDS.items()
    }
    gains = {name: [peer / ours for ours, peer in row] for name, row in times.items()}
    heading = ["", *(f"{n} by {m}" for n, m in SHAPES)]
    publish(
        "python_assignment_times",
        "linear_sum_assignment, in microseconds",
        heading,
        [[name, *(1e6 * ours for ours, _ in row)] for name, row in times.items()],
    )
    publish(
        "python_assignment",
        "The time of the better of SciPy and lap, over ours",
        heading,
        [[name, *row] for name, row in gains.items()],
    )
    from_20 = [gain for row in gains.values() for gain in row[1:]]
    judge("from 20 by 20, mean gain", geometric_mean(from_20), at_least=2.5)
    judge("from 20 by 20, least gain", min(from_20), at_least=1)
    judge("5 by 5, our time over theirs", max(1 / row[0] for row in gains.values()), at_most=2)


def by_structure(g: Generator) -> None:
    times = {name: seconds_each([make(g)]) for name, make in STRUCTURED.items()}
    publish(
        "python_assignment_structured",
        "Tables of four million cells with many ties, in milliseconds",
        ["", "ours", "the better peer", "ratio"],
        [[name, 1e3 * ours, 1e3 * peer, peer / ours] for name, (ours, peer) in times.items()],
    )
    gains = [peer / ours for ours, peer in times.values()]
    judge("structured, mean gain", geometric_mean(gains), at_least=1.5)
    judge("structured, our time over theirs", 1 / min(gains), at_most=1.4)


def by_threads(g: Generator) -> None:
    rows: list[list[str | float]] = []
    for count, n in (20_000, 5), (5000, 20), (500, 100):
        batch = partial(bm.linear_sum_assignment_batch, g.uniform(size=(count, n, n)))
        times, _ = race({"one": batch, "two": partial(batch, threads=2)}, turns=15)
        one, two = times["one"], times["two"]
        rows.append([f"{count:,} of {n} by {n}", 1e3 * one, 1e3 * two, one / two])
        judge(f"a batch of {n} by {n}, gain on two threads", one / two, at_least=1.7)
    heading = ["", "one thread", "two", "ratio"]
    publish("python_assignment_batch", "Batches of uniform tables, in milliseconds", heading, rows)


if __name__ == "__main__":
    for section in by_size, by_structure, by_threads:
        section(default_rng(1))

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Matchings of a stored graph."""

import math
import numbers
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, Literal, get_args

import numpy as np

from . import _core
from ._input import Array, Graph, as_graph, as_real, by_vertex, check_choice
from ._result import Matching, NoPerfectMatching

Objective = Literal["max-weight", "min-cost-perfect", "most-pairs-heaviest", "most-pairs-cheapest"]
Algorithm = Literal["exact", "priced", "random-proposals", "suitor", "greedy"]

# A perfect matching is the cheapest with the most pairs, if that leaves nobody over.
_OBJECTIVES = {
    "max-weight": _core.Objective.max_weight,
    "min-cost-perfect": _core.Objective.most_pairs_cheapest,
    "most-pairs-heaviest": _core.Objective.most_pairs_heaviest,
    "most-pairs-cheapest": _core.Objective.most_pairs_cheapest,
}


def _as_count(name: str, value: object, bits: int = 63) -> int:
    if not isinstance(value, numbers.Integral) or isinstance(value, bool):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not 0 <= int(value) < 2**bits:
        raise ValueError(f"{name} must not be negative, and must be below 2**{bits}, not {value}")
    return int(value)


def _capacities(graph: Graph, capacity: Any) -> Array:
    vertices = graph.vertices()
    result = np.zeros(graph.n, np.int64)
    if not hasattr(capacity, "__len__"):
        result[vertices] = _as_count("the capacity", capacity)
        return result
    keys = graph.name_all(vertices)
    by_key = by_vertex(graph, capacity)
    try:
        result[vertices] = [_as_count(f"the capacity of {key!r}", by_key[key]) for key in keys]
    except KeyError as error:
        raise ValueError(f"the vertex {error} has no capacity") from None
    return result


def _without_edges(graph: Graph, capacity: Any) -> list[Any]:
    """The vertices that have a capacity above 0, and that only the capacities name."""
    if not graph.has_gaps or not hasattr(capacity, "__len__"):
        return []
    named = set(graph.name_all(graph.vertices()))
    return [key for key, most in by_vertex(graph, capacity).items() if key not in named and most]


def _total(weights: Array) -> float:
    try:
        total: float = (math.fsum if weights.dtype.kind == "f" else sum)(weights.tolist())
    except OverflowError:
        raise ValueError("the total weight does not fit in a float") from None
    return total


def match(
    graph: Any,
    objective: Objective = "max-weight",
    algorithm: Algorithm = "exact",
    capacity: int | Mapping[Any, int] | Sequence[int] | Array | None = None,
    *,
    weight: Hashable = "weight",
    epsilon: float | None = None,
    K: int | None = None,
    beta: float | None = None,
    seed: int = 0,
) -> Matching:
    """Find a matching of a graph. Direction and loops are ignored.

    Args:
        graph: A networkx graph, a square ``scipy.sparse`` or dense matrix, or a tuple
            ``(u, v, w)`` of arrays, where ``u`` and ``v`` hold any hashable names.
        objective: Under ``"max-weight"`` a weight of 0 or less is no edge. Under the others,
            which need ``"exact"``, only an infinitely bad weight is.
        algorithm: ``"exact"``; ``"priced"``, which is within ``epsilon``; the paper's
            ``"random-proposals"``; or ``"suitor"`` and ``"greedy"``, which reach half.
        capacity: How many edges a vertex may have: one number, a mapping from vertices, or a
            sequence in their order. For ``"exact"``, ``"suitor"`` and ``"greedy"``.
        weight: The attribute of a networkx graph's edges. An edge without it weighs 1.
        epsilon: The share of the optimum that ``"priced"`` may miss, 0.001 by default.
            With ``"exact"`` it selects ``"priced"``.
        K: The rounds of ``"random-proposals"``, which chooses ``K`` and ``beta`` itself
            unless both are given.
        beta: A neighbour is drawn in proportion to ``exp(beta * w)``.
        seed: Of ``"random-proposals"``.

    Raises:
        NoPerfectMatching: Under ``"min-cost-perfect"``, if there is none.
        ValueError, TypeError: For bad input.
    """
    check_choice("objective", objective, _OBJECTIVES)
    check_choice("algorithm", algorithm, get_args(Algorithm))
    if epsilon is not None:
        if algorithm not in ("exact", "priced"):
            raise ValueError(f"epsilon is for the algorithm 'priced', not {algorithm!r}")
        algorithm = "priced"
    if algorithm != "exact" and objective != "max-weight":
        raise ValueError(f"the objective {objective!r} needs the algorithm 'exact', and no epsilon")
    if (K is None) != (beta is None) or (K is not None and algorithm != "random-proposals"):
        raise ValueError("K and beta go together, and with the algorithm 'random-proposals'")
    if capacity is not None and algorithm not in ("exact", "suitor", "greedy"):
        raise ValueError(f"capacities need 'exact', 'suitor' or 'greedy', not {algorithm!r}")

    g = as_graph(graph, weight)
    if capacity is None:
        ends, weights, bound = _core.match(
            g.arrays(),
            algorithm,
            _OBJECTIVES[objective],
            0.001 if epsilon is None else as_real("epsilon", epsilon),
            None if K is None else _as_count("K", K),
            0.0 if beta is None else as_real("beta", beta),
            _as_count("the seed", seed, 64),
        )
    else:
        limits = _capacities(g, capacity)
        ends, weights, bound = _core.b_match(
            g.as_edges().arrays(),
            limits,
            g.is_directed,
            algorithm == "exact",
            _OBJECTIVES[objective],
        )

    if objective == "min-cost-perfect":
        wanted = _capacities(g, 1) if capacity is None else limits
        short = np.flatnonzero(np.bincount(ends, minlength=g.n) < wanted)
        if unmatched := g.name_all(short) + _without_edges(g, capacity):
            raise NoPerfectMatching(len(weights), unmatched)
    total = _total(weights)
    proved = {"exact": total, "suitor": 2 * total, "greedy": 2 * total}.get(algorithm, bound)
    return Matching(total, proved, ends.reshape(-1, 2), g.names)

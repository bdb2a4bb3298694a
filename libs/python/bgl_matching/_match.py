# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Matchings of a stored graph."""

from collections.abc import Hashable
from typing import Any, Literal, get_args

import numpy as np

from . import _core
from ._input import Array, Graph, as_graph, as_real, by_vertex, check_choice
from ._limits import Counts, Objective, as_count, as_goal
from ._result import Certificate, Matching, NoPerfectMatching, core_errors, total_of

Algorithm = Literal["exact", "priced", "random-proposals", "suitor", "greedy"]


def _counts(graph: Graph, counts: Any, name: str, default: int | None = None) -> Array:
    """A capacity or a least load for each index, which is 0 for one that is no vertex."""
    vertices = graph.vertices()
    result = np.zeros(graph.n, np.uint64)
    if not hasattr(counts, "__len__"):
        result[vertices] = as_count(f"the {name}", counts)
        return result
    keys = graph.name_all(vertices)
    by_key = by_vertex(graph, counts, "capacities" if default is None else f"{name}s")
    if default is not None:
        # Where edges name the vertices, one that they leave out is a vertex without edges.
        if not graph.has_gaps and (unknown := by_key.keys() - keys):
            raise ValueError(f"{unknown.pop()!r} has a {name}, but is no vertex")
        by_key = dict.fromkeys(keys, default) | by_key
    try:
        result[vertices] = [as_count(f"the {name} of {key!r}", by_key[key]) for key in keys]
    except KeyError as error:
        raise ValueError(f"the vertex {error} has no {name}") from None
    return result


def _without_edges(graph: Graph, capacity: Any) -> list[Any]:
    """The vertices that have a count above 0, and that only the counts name."""
    if not graph.has_gaps or not hasattr(capacity, "__len__"):
        return []
    named = set(graph.name_all(graph.vertices()))
    return [key for key, most in by_vertex(graph, capacity).items() if key not in named and most]


def _key(seed: int) -> int:
    """The first output of SplitMix64 (Steele, Lea and Flood), which names the random streams."""
    x = (seed + 0x9E3779B97F4A7C15) % 2**64
    x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    x = (x ^ x >> 27) * 0x94D049BB133111EB % 2**64
    return x ^ x >> 31


def _options(
    algorithm: str, epsilon: float | None, K: int | None, beta: float | None, seed: int
) -> _core.Options:
    check_choice("algorithm", algorithm, get_args(Algorithm))
    options = _core.Options()
    if epsilon is not None:
        if algorithm not in ("exact", "priced"):
            raise ValueError(f"epsilon is for the algorithm 'priced', not {algorithm!r}")
        algorithm, options.epsilon = "priced", as_real("epsilon", epsilon)
    if K is not None or beta is not None:
        if K is None or beta is None or algorithm != "random-proposals":
            raise ValueError("K and beta go together, and with the algorithm 'random-proposals'")
        options.fix_schedule(as_count("K", K), as_real("beta", beta))
    options.algorithm = _core.Algorithm[algorithm.replace("-", "_")]
    options.key = _key(as_count("the seed", seed, 64))
    return options


def match(
    graph: Any,
    objective: Objective = "max-weight",
    algorithm: Algorithm = "exact",
    capacity: Counts | None = None,
    *,
    least: Counts = 0,
    caliper: float | None = None,
    cost_limit: float | None = None,
    max_pairs: int | None = None,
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
        least: How many edges a vertex must have, in the same forms; a mapping may leave out
            those that need none. Edges of weight 0 or less then count under ``"max-weight"``.
        caliper: A pair that costs more is forbidden.
        cost_limit: Under ``"most-pairs-cheapest"``, a pair is made only where it lowers the
            total of ``cost - cost_limit``.
        max_pairs: No more pairs are made.
        weight: The attribute of a networkx graph's edges. An edge without it weighs 1.
        epsilon: The share of the optimum that ``"priced"`` may miss, 0.001 by default.
            With ``"exact"`` it selects ``"priced"``.
        K: The rounds of ``"random-proposals"``, which chooses ``K`` and ``beta`` itself
            unless both are given.
        beta: A neighbour is drawn in proportion to ``exp(beta * w)``.
        seed: Of ``"random-proposals"``.

    Raises:
        NoPerfectMatching: Under ``"min-cost-perfect"``, if there is none; or if ``least``
            cannot be met.
        ValueError, TypeError: For bad input.
    """
    options = _options(algorithm, epsilon, K, beta, seed)
    options.goal = as_goal(objective, caliper, cost_limit, max_pairs)
    is_perfect = objective == "min-cost-perfect"
    if is_perfect:
        # An index that is no vertex may be left over, so the pairs are counted below.
        options.goal = as_goal("most-pairs-cheapest", caliper)
    has_least = hasattr(least, "__len__") or as_count("the least load", least) != 0
    if why := options.refusal(capacity is not None, has_least):
        raise ValueError(f"the algorithm {options.algorithm.name.replace('_', '-')!r} {why}")

    g = as_graph(graph, weight)
    most = None
    with core_errors(lambda u: g.name_all(np.array([u]))[0]):
        if capacity is None and not has_least:
            found = _core.match(g.arrays(), options)
        else:
            most = _counts(g, 1 if capacity is None else capacity, "capacity")
            fewest = _counts(g, least, "least load", 0) if has_least else most[:0]
            if has_least and (over := g.name_all(np.flatnonzero(fewest > most))):
                raise ValueError(f"the least load of {over[0]!r} is above its capacity")
            found = _core.b_match(g.arrays(), options, most, fewest)
    ends, weights, bound, is_rounded, proof = found[:5]

    if is_perfect:
        wanted = _counts(g, 1, "capacity") if most is None else most
        short = np.flatnonzero(np.bincount(ends, minlength=g.n) < wanted)
        if unmatched := g.name_all(short) + _without_edges(g, capacity):
            raise NoPerfectMatching(len(ends) // 2, unmatched)
    if unmatched := _without_edges(g, least):
        raise NoPerfectMatching(len(ends) // 2, unmatched, is_least=True)
    total = total_of(weights)
    bounds = {"exact": total, "priced": bound, "suitor": 2 * total, "greedy": 2 * total}
    certificate = Certificate(*proof) if proof else None
    proved = bounds.get(options.algorithm.name)
    return Matching(total, proved, ends.reshape(-1, 2), g.names, certificate, is_rounded)

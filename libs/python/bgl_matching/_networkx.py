# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The networkx backend. It declines a call by raising NotImplementedError."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np

from . import _core
from ._input import Graph, from_networkx
from ._limits import Objective, as_goal
from ._result import Matching


def convert_from_nx(graph: Any, **_options: Any) -> Any:
    """The graph itself, since a copy would miss later changes."""
    return graph


def convert_to_nx(result: Any, **_options: Any) -> Any:
    return result


def _read(graph: Any, weight: Hashable) -> Graph:
    # networkx has just cached the graph in itself, where it would outlive its last reference.
    (graph.__networkx_cache__ or {}).get("backends", {}).pop("bgl_matching", None)
    if graph.is_directed() or graph.is_multigraph() or callable(weight):
        raise NotImplementedError("only simple undirected graphs, with weights as attributes")
    try:
        g = from_networkx(graph, weight)
    except (TypeError, ValueError) as error:
        raise NotImplementedError(str(error)) from error
    if g.weights.dtype.kind == "f" and not np.isfinite(g.weights).all():
        raise NotImplementedError("a weight is not finite")
    return g


def _solve(g: Graph, objective: Objective) -> list[tuple[Any, Any]]:
    options = _core.Options()
    options.goal = as_goal(objective)
    try:
        ends = _core.match(g.arrays(), options)[0]
    except OverflowError as error:
        raise NotImplementedError(str(error)) from error
    return Matching(0, None, ends.reshape(-1, 2), g.names).pairs


def max_weight_matching(
    G: Any, maxcardinality: bool = False, weight: Hashable = "weight"
) -> set[tuple[Any, Any]]:
    return set(_solve(_read(G, weight), "most-pairs-heaviest" if maxcardinality else "max-weight"))


def min_weight_matching(G: Any, weight: Hashable = "weight") -> set[tuple[Any, Any]]:
    return set(_solve(_read(G, weight), "most-pairs-cheapest"))


def minimum_weight_full_matching(
    G: Any, top_nodes: Any = None, weight: Hashable = "weight"
) -> dict[Any, Any]:
    g = _read(G, weight)
    if len(G) == 0:
        raise NotImplementedError("the graph is empty")
    top, bottom = nx.bipartite.sets(G, top_nodes, backend="networkx")
    if not top or not bottom or len(top) + len(bottom) != len(G):
        raise NotImplementedError("the two sides do not divide the graph")
    is_top = np.array([node in top for node in G])
    across = is_top[g.first] != is_top[g.second]
    g = replace(g, first=g.first[across], second=g.second[across], weights=g.weights[across])
    pairs = _solve(g, "most-pairs-cheapest")
    if len(pairs) < min(len(top), len(bottom)):
        raise ValueError("cost matrix is infeasible")
    return dict(pairs) | {v: u for u, v in pairs}

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

import gc
import random
import weakref
from fractions import Fraction

import networkx as nx
import pytest

OURS = {"backend": "bgl_matching"}
pytestmark = pytest.mark.filterwarnings("ignore:Note. conversions to backend graphs")


def weigh(g, seed):
    rng = random.Random(seed)
    for _, _, data in g.edges(data=True):
        if rng.random() < 0.8:
            data["w"] = rng.choice([rng.randrange(-3, 9), rng.randrange(80) / 8])
    return g


def score(g, pairs):
    assert nx.is_matching(g, set(pairs))
    return sum(g.edges[e].get("w", 1) for e in pairs), len(pairs)


@pytest.mark.parametrize("seed", range(30))
def test_matchings_agree_with_networkx(seed):
    g = weigh(nx.gnm_random_graph(seed, 2 * seed, seed), seed)
    g.add_edge(0, 0, w=99)
    for function, arguments, compared in [
        (nx.max_weight_matching, (g, False, "w"), 1),
        (nx.max_weight_matching, (g, True, "w"), 2),
        (nx.min_weight_matching, (g, "w"), 2),
    ]:
        ours = function(*arguments, **OURS)
        assert isinstance(ours, set)
        assert score(g, ours)[:compared] == score(g, function(*arguments))[:compared]


@pytest.mark.parametrize("seed", range(30))
def test_full_matchings_agree_with_networkx(seed):
    g = weigh(nx.bipartite.random_graph(6, 3 + seed % 7, 0.4, seed), seed)

    def outcome(**options):
        try:
            mate = nx.bipartite.minimum_weight_full_matching(g, range(6), "w", **options)
        except ValueError as error:
            return str(error)
        return len(mate), score(g, [(u, v) for u, v in mate.items() if u < v])

    assert outcome(**OURS) == outcome()


@pytest.mark.parametrize("heavy", [2**125, 2**130, Fraction(7, 3)])
def test_what_is_declined_falls_back(heavy):
    g = nx.path_graph(4)
    g[1][2]["weight"] = heavy
    with pytest.raises(NotImplementedError):
        nx.max_weight_matching(g, **OURS)
    with nx.config.backend_priority(algos=["bgl_matching"]):
        assert nx.max_weight_matching(g) in ({(1, 2)}, {(2, 1)})


def test_wide_integers_are_taken():
    g = nx.path_graph(4)
    nx.set_edge_attributes(g, {(0, 1): 2**76, (1, 2): 2**77 + 1, (2, 3): 2**76}, "weight")
    assert nx.max_weight_matching(g, **OURS) == {(1, 2)}


def test_a_change_in_place_is_seen():
    g = nx.path_graph(4)
    assert len(nx.max_weight_matching(g, **OURS)) == 2
    g[1][2]["weight"] = 3
    assert nx.max_weight_matching(g, **OURS) == {(1, 2)}


@pytest.mark.parametrize("function", [nx.max_weight_matching, nx.min_weight_matching])
def test_a_deleted_graph_is_freed_at_once(function):
    g = nx.path_graph(4)
    alive = weakref.ref(g)
    gc.disable()
    try:
        assert len(function(g, **OURS)) == 2
        del g
        assert alive() is None
    finally:
        gc.enable()


def test_networkx_lists_the_functions():
    listed = nx.utils.backends.backend_info["bgl_matching"]["functions"]
    assert len(listed) == 3
    for name in listed:
        function = getattr(nx, name, None) or getattr(nx.bipartite, name)
        assert "bgl_matching" in function.backends
        assert "Exact weighted matching" in function.__doc__

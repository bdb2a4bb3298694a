# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

import itertools
import pickle
import random
import tracemalloc
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy import optimize, sparse

import bgl_matching as bm


def random_graph(seed, low=-5):
    rng = random.Random(seed)
    n = rng.randrange(2, 30)
    g = nx.gnm_random_graph(n, rng.randrange(1, 3 * n), seed)
    for _, _, data in g.edges(data=True):
        data["weight"] = rng.randrange(low, 30) if seed % 2 else rng.uniform(low, 30)
    return g


def total(g, pairs):
    assert nx.is_matching(g, set(pairs))
    return sum(g.edges[e].get("weight", 1) for e in pairs)


def forms(g):
    u, v, w = zip(*g.edges(data="weight"), strict=True)
    upper = sparse.coo_array((w, (u, v)), shape=(len(g), len(g)))
    both = nx.to_scipy_sparse_array(g)
    return [g, (u, v, w), (np.int32(u), np.uint8(v), np.array(w)), upper, both, both.tocsc()]


@pytest.mark.parametrize("seed", range(40))
def test_every_form_and_objective_agrees_with_networkx(seed):
    g = random_graph(seed)
    best = {
        "max-weight": nx.max_weight_matching(g),
        "most-pairs-heaviest": nx.max_weight_matching(g, maxcardinality=True),
        "most-pairs-cheapest": nx.min_weight_matching(g),
    }
    for objective, pairs in best.items():
        absent = np.inf if objective == "most-pairs-cheapest" else -np.inf
        for form in [*forms(g), nx.to_numpy_array(g, nonedge=absent)]:
            for capacity in (None, 1):
                r = bm.match(form, objective, capacity=capacity)
                assert total(g, r.pairs) == pytest.approx(total(g, pairs))
                assert r.weight == r.bound == pytest.approx(total(g, pairs))
                assert objective == "max-weight" or len(r.pairs) == len(pairs)


@pytest.mark.parametrize("seed", range(10))
def test_approximations_keep_their_promises(seed):
    g = random_graph(seed, 1)
    best = bm.match(g).weight
    for options, share in [
        ({"algorithm": "priced"}, 0.999),
        ({"epsilon": 0.1}, 0.9),
        ({"algorithm": "suitor"}, 0.5),
        ({"algorithm": "greedy"}, 0.5),
        ({"algorithm": "random-proposals"}, 0.5),
        ({"algorithm": "random-proposals", "K": 200, "beta": 0.05, "seed": seed}, 0.5),
    ]:
        r = bm.match(g, **options)
        assert r.weight == pytest.approx(total(g, r.pairs))
        assert r.weight >= share * best
        assert r.bound is None or r.bound >= best * (1 - 1e-15)
    assert bm.match(g, algorithm="random-proposals", K=0, beta=1).pairs == []


@pytest.mark.parametrize("seed", range(10))
def test_capacities_agree_with_an_integer_program(seed):
    g = random_graph(seed, 1)
    capacity = np.random.default_rng(seed).integers(0, 4, len(g))
    w = np.array([w for _, _, w in g.edges(data="weight")])
    limits = optimize.LinearConstraint(nx.incidence_matrix(g), ub=capacity)
    best = -optimize.milp(
        -w, integrality=1, bounds=(0, 1), constraints=limits, options={"mip_rel_gap": 0}
    ).fun
    for form, given in itertools.product(forms(g), (capacity, dict(enumerate(capacity)))):
        r = bm.match(form, capacity=given)
        assert r.weight == pytest.approx(best)
        assert all(k <= capacity[u] for u, k in Counter(itertools.chain(*r.pairs)).items())
        half = bm.match(form, algorithm="suitor", capacity=given)
        assert half.weight - 1e-9 <= best <= half.bound + 1e-9


def test_names_come_back_as_they_went_in():
    names = [(1, 2), "1", 1, frozenset(), 2**70, -3]
    for graph in (nx.path_graph(names), (names[:-1], names[1:], [1] * 5)):
        found = [u for pair in bm.match(graph).pairs for u in pair]
        assert sorted(map(id, found)) == sorted(map(id, names))
    assert bm.match((np.array([10**15]), np.array([-1]), [2])).pairs == [(10**15, -1)]
    assert bm.match(([], [], [])).pairs == []


def test_integers_are_exact():
    top = 2**63 - 1
    r = bm.match(([0, 1, 2, 3], [1, 2, 3, 0], [top, top - 1, top, top]))
    assert r.weight == 2 * top


def test_no_perfect_matching_names_who_is_left():
    assert bm.match(([1], [2], [5]), "min-cost-perfect").weight == 5
    with pytest.raises(bm.NoPerfectMatching, match="left over: 'c'") as caught:
        bm.match((["a", "b"], ["b", "c"], [1, 2]), "min-cost-perfect")
    assert pickle.loads(pickle.dumps(caught.value)).most_pairs == 1
    with pytest.raises(bm.NoPerfectMatching):
        bm.match(nx.path_graph(4), "min-cost-perfect", capacity=2)
    assert bm.match(nx.cycle_graph(5), "min-cost-perfect", capacity=2).weight == 5


def test_a_million_edges_are_read_in_place():
    rng = np.random.default_rng(1)
    n, m = 20_000, 1_000_000
    u, v, w = rng.integers(n, size=m), rng.integers(n, size=m), rng.random(m)
    matrix = sparse.csr_array((w, (u, v)), shape=(n, n))
    for graph in (matrix + matrix.T, (u, v, w)):
        tracemalloc.start()
        r = bm.match(graph)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < m
        near = bm.match(graph, algorithm="priced")
        assert near.weight <= r.weight <= near.bound


def spoiled(**arrays):
    matrix = sparse.csr_array(np.ones((2, 2)))
    for name, values in arrays.items():
        setattr(matrix, name, np.int32(values))
    return matrix


EDGE = ([0], [1], [1.0])


@pytest.mark.parametrize(
    ("graph", "options", "error", "cause"),
    [
        (None, {}, TypeError, "NoneType"),
        (np.ones((2, 3)), {}, ValueError, "square"),
        (np.ones((2, 2), complex), {}, TypeError, "complex"),
        (np.ma.masked_equal(np.eye(2), 0), {}, TypeError, "masked"),
        (([0], [1]), {}, ValueError, "2 items"),
        (([0], [1, 2], [1]), {}, ValueError, "length"),
        (([0], [1], [np.nan]), {}, ValueError, "NaN"),
        (([0], [1], [np.inf]), {}, ValueError, "infinite"),
        (([0], [1], [2**127]), {}, ValueError, "128 bits"),
        (([0], [1], [2**120]), {}, ValueError, "bits"),
        (([0, 1], [1, 2], [2**53 + 1, 0.5]), {}, ValueError, "exactly"),
        (([0, 2], [1, 3], [1e308, 1e308]), {}, ValueError, "total"),
        (([0], [1], [Fraction(1, 3)]), {}, TypeError, "Fraction"),
        (([[0]], [1], [1]), {}, TypeError, "unhashable"),
        (spoiled(indices=[0, 7, 0, 1]), {}, ValueError, "vertex 7"),
        (spoiled(indices=[0, 7, 0, 1]), {"capacity": 1}, ValueError, "vertex 7"),
        (spoiled(indptr=[0, 9, 4]), {}, ValueError, "indptr"),
        (EDGE, {"objective": "best"}, ValueError, "max-weight"),
        (EDGE, {"objective": "min-cost-perfect", "algorithm": "greedy"}, ValueError, "exact"),
        (EDGE, {"epsilon": -1}, ValueError, "epsilon"),
        (EDGE, {"algorithm": "random-proposals", "K": 3}, ValueError, "beta"),
        (EDGE, {"capacity": -1}, ValueError, "negative"),
        (EDGE, {"capacity": 1.5}, TypeError, "integer"),
        (EDGE, {"capacity": {0: 1}}, ValueError, "1 has no capacity"),
    ],
)
def test_bad_input_names_its_cause(graph, options, error, cause):
    with pytest.raises(error, match=cause):
        bm.match(graph, **options)

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The stand-ins for SciPy's and lap's functions, beside their originals."""

import inspect
import pickle
import signal
import threading

import lap
import numpy as np
import pytest
from scipy import optimize, sparse

import bgl_matching as bm


def tables(seed, count=40, most=40):
    rng = np.random.default_rng(seed)
    return [rng.normal(size=rng.integers(1, most, 2)) for _ in range(count)]


def same(ours, theirs):
    return all(np.array_equal(a, b) for a, b in zip(ours, theirs, strict=True))


def outcome(function, *arguments):
    try:
        return [list(np.atleast_1d(part)) for part in function(*arguments)]
    except (TypeError, ValueError) as error:
        return type(error), str(error)


@pytest.mark.parametrize("maximize", [False, True])
def test_any_layout_gives_scipys_pairs(maximize):
    for whole in [*tables(1), np.random.default_rng(1).normal(size=(300, 420))]:
        unaligned = np.frombuffer(b"x" + whole.tobytes(), offset=1).reshape(whole.shape)
        for cost in (np.float32(whole), np.float32(whole).T, whole.astype(">f8"), unaligned):
            expected = optimize.linear_sum_assignment(np.array(cost, float), maximize)
            assert same(bm.linear_sum_assignment(cost, maximize=maximize), expected)


@pytest.mark.parametrize(
    "cost",
    [
        np.ones((6, 6)),
        np.ones((6, 6)).T,
        np.ones((3, 7)),
        np.ones((7, 3)),
        np.broadcast_to(2.0, (5, 5)),
        np.empty((0, 3)),
        np.empty((3, 0)),
        [["2", "1.5"], ["1", "7"]],
        [[np.longdouble(2), np.longdouble(1)]],
        [[10**30, 1], [2, 3]],
        [[1.7e308, 1e308], [1e308, 1.7e308]],
        np.ones((1, 1), object),
        np.ones((1, 1), str),
        np.ones((1, 1, 1)),
        [[1, 2], [3]],
        None,
    ],
)
def test_scipys_conventions(cost):
    assert outcome(bm.linear_sum_assignment, cost) == outcome(optimize.linear_sum_assignment, cost)


@pytest.mark.parametrize("huge", [1e18, 1e35, np.finfo("f").max, np.finfo("d").max])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_huge_row_leaves_the_others_right(huge, sign):
    rng = np.random.default_rng(2)
    for _ in range(30):
        cost = rng.random((12, rng.integers(12, 15)))
        row = rng.integers(12)
        cost[row] = sign * huge
        _, expected = optimize.linear_sum_assignment(np.delete(cost, row, 0))
        assert np.array_equal(np.delete(bm.linear_sum_assignment(cost)[1], row), expected)


def test_the_functions_pickle_and_have_signatures():
    for function in (bm.linear_sum_assignment, bm.linear_sum_assignment_batch, bm.lapjv):
        assert pickle.loads(pickle.dumps(function)) is function
    assert str(inspect.signature(bm.linear_sum_assignment)) == "(cost_matrix, maximize=False)"
    assert inspect.signature(bm.lapjv).parameters["cost_limit"].default == np.inf


@pytest.mark.parametrize("limit", [np.inf, 0.5, -1, -9])
def test_lapjv_gives_laps_answer(limit):
    for cost in tables(3):
        ours, theirs = (f(cost, True, limit) for f in (bm.lapjv, lap.lapjv))
        assert ours[0] == pytest.approx(theirs[0])
        assert same(ours[1:], theirs[1:])
        assert ours[1].dtype == ours[2].dtype == theirs[1].dtype
        assert same(bm.lapjv(cost, True, cost_limit=limit, return_cost=False), theirs[1:])


@pytest.mark.parametrize(
    "arguments",
    [
        (np.ones(3),),
        (np.ones((2, 3)),),
        (np.ones((0, 3)), True),
        (np.ones((3, 0)), True, 1),
        (np.array([[1, 5], [5, 5]]), False, 1),
        (np.array([[1, np.inf], [2, np.inf]]), False, 3),
        (np.array([[2, 1]], object), True),
    ],
)
def test_laps_conventions(arguments):
    assert outcome(bm.lapjv, *arguments) == outcome(lap.lapjv, *arguments)


def test_lapjv_pays_infinity_if_it_must_and_refuses_nan():
    assert outcome(bm.lapjv, [[2, np.inf], [1, np.inf]]) == [[np.inf], [1, 0], [1, 0]]
    with pytest.raises(ValueError, match="invalid numeric"):
        bm.lapjv([[np.nan]])


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_a_batch_is_its_single_calls(threads):
    cube = np.random.default_rng(4).integers(5, size=(300, 9, 6))
    for costs in (cube, np.float32(cube).T, [*tables(4), np.empty((2, 0)), [[1]]], []):
        results = bm.linear_sum_assignment_batch(costs, maximize=True, threads=threads)
        for cost, result in zip(costs, results, strict=True):
            assert same(result, bm.linear_sum_assignment(cost, True))


def test_a_batch_names_its_first_bad_table():
    costs = np.ones((50, 2, 2))
    costs[17], costs[40] = np.inf, np.nan
    with pytest.raises(ValueError, match=r"infeasible \(table 17\)"):
        bm.linear_sum_assignment_batch(costs, threads=3)
    with pytest.raises(ValueError, match="expected a matrix"):
        bm.linear_sum_assignment_batch(costs[0])
    with pytest.raises(ValueError, match="threads"):
        bm.linear_sum_assignment_batch(costs, threads=0)


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize(("count", "n"), [(10_000, 1000), (200_000, 100)])
def test_ctrl_c_ends_a_batch_that_would_take_minutes(threads, count, n):
    costs = np.broadcast_to(np.outer(np.arange(n), np.arange(n)) / 3, (count, n, n))
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    returned = []
    try:
        threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            returned.extend(map(bm.linear_sum_assignment_batch, [costs], [False], [threads]))
    finally:
        signal.signal(signal.SIGINT, previous)
    assert not returned


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("form", [sparse.csr_array, sparse.csc_matrix, sparse.coo_array])
def test_sparse_matchings_are_scipys(form, maximize):
    original = sparse.csgraph.min_weight_full_bipartite_matching
    for cost in [*tables(5), np.empty((0, 2)), np.array([[np.inf * (1 - 2 * maximize), 2]])]:
        matrix = form(np.where(abs(cost) > 1.3, cost, 0))
        ours = outcome(bm.min_weight_full_bipartite_matching, matrix, maximize)
        assert ours == outcome(original, matrix, maximize)


def test_sparse_conventions():
    twice = sparse.coo_array(([1, 2, 2], ([0, 0, 0], [0, 0, 1])))
    assert outcome(bm.min_weight_full_bipartite_matching, twice) == [[0], [1]]
    assert twice.nnz == 3
    zero = sparse.csr_array(([0, 2], [0, 1], [0, 2]))
    with pytest.warns(UserWarning, match="explicit zero"):
        assert outcome(bm.min_weight_full_bipartite_matching, zero) == [[0], [1]]
    for bad in (np.ones((2, 2)), sparse.lil_array((2, 2))):
        expected = outcome(sparse.csgraph.min_weight_full_bipartite_matching, bad)
        assert outcome(bm.min_weight_full_bipartite_matching, bad) == expected

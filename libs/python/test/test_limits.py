# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Every combination of limits, against integer programming."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, sparse
from scipy.spatial.distance import cdist

import bgl_matching as bm

OBJECTIVES = ["max-weight", "min-cost-perfect", "most-pairs-heaviest", "most-pairs-cheapest"]


def draw_goal(rng, objectives, costs):
    goal = {"objective": str(rng.choice(objectives))}
    for limit, applies in [
        ("caliper", goal["objective"] in OBJECTIVES[1::2]),
        ("cost_limit", goal["objective"] == "most-pairs-cheapest"),
    ]:
        if applies and rng.random() < 0.4:
            goal[limit] = np.quantile(costs, rng.uniform(0.3, 1), method="lower").item() + 0.25
    if goal["objective"] != "min-cost-perfect" and rng.random() < 0.4:
        goal["max_pairs"] = int(rng.integers(12))
    return goal


def draw_loads(rng, n):
    most = rng.integers(0, 4, n) if rng.random() < 0.6 else np.ones(n, int)
    return most, np.minimum(most, rng.integers(0, 3, n) * (rng.random(n) < rng.choice([0, 0.4])))


def optimum(u, v, w, most, least, objective, caliper=np.inf, cost_limit=None, max_pairs=np.inf):
    """The best value and how a set of weights is valued, or None if the limits cannot be met."""
    sign = 1 if objective in OBJECTIVES[1::2] else -1
    bonus = 0 if objective == "max-weight" else 1000 if cost_limit is None else cost_limit
    if objective == "min-cost-perfect":
        least = most
    ends = [(u == x).astype(int) + (v == x) for x in range(len(most))]
    # A last variable, held at 0, keeps the programme from being empty.
    found = optimize.milp(
        np.r_[sign * w - bonus, 0],
        integrality=1,
        bounds=optimize.Bounds(0, np.r_[w <= caliper, 0]),
        constraints=optimize.LinearConstraint(
            np.c_[np.array([*ends, np.ones(len(w))]), np.zeros(len(most) + 1)],
            np.r_[least, 0],
            np.r_[most, max_pairs],
        ),
        options={"mip_rel_gap": 0},
    )
    return found.success and (found.fun, lambda r: sign * r.weight - bonus * len(r.pairs))


def check(solve, u, v, w, most, least, goal, first_column=0):
    best = optimum(u, v, w, most, least, **goal)
    if not best:
        with pytest.raises(bm.NoPerfectMatching) as error:
            solve()
        assert error.value.unmatched
        return None
    r = solve()
    assert best[1](r) == pytest.approx(best[0], abs=1e-6)
    pairs = r.indices + np.array([0, first_column])
    weight_of = dict(zip(zip(u, v, strict=True), w, strict=True))
    assert len(set(r.pairs)) == len(r.pairs) <= goal.get("max_pairs", np.inf)
    assert r.weight == pytest.approx(sum(weight_of[min(p), max(p)] for p in pairs))
    load = np.bincount(pairs.ravel(), minlength=len(most))
    assert (least <= load).all()
    assert (load <= most).all()
    return r


def check_sides(solve, table, allowed, rng, objectives):
    n, m = table.shape
    goal = draw_goal(rng, objectives, table)
    most, least = draw_loads(rng, n + m)
    loads = {"capacity": (most[:n], most[n:]), "least": (least[:n], least[n:])}
    i, j = np.nonzero(allowed)
    r = check(lambda: solve(**goal, **loads), i, n + j, table[i, j], most, least, goal, n)
    if r:
        sign = 1 if goal["objective"] in OBJECTIVES[1::2] else -1
        reduced = sign * (table - r.row_duals[:, None] - r.column_duals - r.pair_dual)
        is_open = allowed & (table <= goal.get("caliper", np.inf))
        is_open[r.rows, r.columns] = False
        assert (reduced[r.rows, r.columns] <= 1e-6).all()
        assert (reduced[is_open] >= -1e-6).all()
        if goal["objective"] != "min-cost-perfect":
            duals = sign * np.r_[r.row_duals, r.column_duals]
            load = np.bincount(np.r_[r.rows, n + r.columns], minlength=n + m)
            assert (load == most)[duals < -1e-6].all()
            is_side_full = np.repeat([all(load[:n] == most[:n]), all(load[n:] == most[n:])], (n, m))
            assert ((load == least) | is_side_full)[duals > 1e-6].all()


@pytest.mark.parametrize("is_sparse", [False, True])
@pytest.mark.parametrize("seed", range(150))
def test_tables(seed, is_sparse):
    rng = np.random.default_rng(seed)
    table = rng.integers(-3, 9, rng.integers(1, 8, 2)) / rng.choice([1, 8])
    allowed = rng.random(table.shape) < rng.choice([0.6, 1])

    def solve(objective, **limits):
        if is_sparse:
            cost = sparse.coo_array((table[allowed], np.nonzero(allowed)), table.shape)
        else:
            cost = np.where(allowed, table, np.inf if objective in OBJECTIVES[1::2] else -np.inf)
        return bm.assign(cost, objective, **limits)

    check_sides(solve, table, allowed, rng, OBJECTIVES)


@pytest.mark.parametrize("seed", range(150))
def test_two_sets_of_points(seed):
    rng = np.random.default_rng(seed)
    d = rng.integers(1, 4)
    a, b = (rng.integers(0, 5, (rng.integers(1, 9), d)) for _ in "ab")
    strata = [rng.integers(0, 1 + seed % 2, len(x)) for x in (a, b)]
    metric = str(rng.choice(["euclidean", "sqeuclidean", "manhattan"]))
    check_sides(
        lambda **limits: bm.assign_points(a, b, metric, strata, **limits),
        cdist(a, b, metric.replace("manhattan", "cityblock")),
        strata[0][:, None] == strata[1],
        rng,
        OBJECTIVES[1::2],
    )


@pytest.mark.parametrize("seed", range(150))
def test_graphs(seed):
    rng = np.random.default_rng(seed)
    n = rng.integers(2, 9)
    u, v = np.nonzero(np.triu(rng.random((n, n)) < 0.7, 1))
    w = rng.integers(-3, 9, len(u))
    goal = draw_goal(rng, OBJECTIVES, np.r_[w, 0])
    most, least = draw_loads(rng, n)
    graph = sparse.coo_array((w, (u, v)), (n, n))
    check(lambda: bm.match(graph, capacity=most, least=least, **goal), u, v, w, most, least, goal)


@pytest.mark.parametrize("seed", range(60))
def test_one_set_of_points(seed):
    rng = np.random.default_rng(seed)
    x = rng.integers(0, 6, (rng.integers(2, 12), 2))
    strata = rng.choice(["a", "b"][: 1 + seed % 2], len(x))
    table = cdist(x, x)
    u, v = np.nonzero(np.triu(strata[:, None] == strata, 1))
    goal = draw_goal(rng, ["most-pairs-cheapest"], table)
    goal.pop("cost_limit", None)
    limits = {name: goal.get(name) for name in ("caliper", "max_pairs")}
    most = np.ones(len(x), int)
    r = check(
        lambda: bm.pair_points(x, strata=strata, **limits), u, v, table[u, v], most, 0 * most, goal
    )
    proof = r.certificate
    assert proof.total == pytest.approx(r.weight, abs=1e-6)
    for pair in zip(u, v, strict=True):
        cover = proof.vertex_duals[list(pair)].sum()
        cover += sum(dual for dual, members in proof.odd_sets if set(pair) <= set(members))
        assert cover + table[pair] >= -1e-6 or table[pair] > goal.get("caliper", np.inf)


def test_labels_come_back():
    cost = pd.DataFrame([[4, 1, 3], [2, 0, 5]], index=["p", "q"], columns=["x", "y", "z"])
    r = bm.assign(cost, capacity=({"q": 2, "p": 1}, 1))
    assert r.pairs == [("p", "z"), ("q", "x"), ("q", "y")]
    assert (r.weight, r.indices.tolist()) == (5, [[0, 2], [1, 0], [1, 1]])
    with pytest.raises(bm.NoPerfectMatching) as error:
        bm.assign(cost, least=(pd.Series({"p": 1}), 0), caliper=0)
    assert error.value.unmatched == [("row", "p")]
    assert not error.value.needs_more_pairs
    with pytest.raises(bm.NoPerfectMatching, match="more pairs than max_pairs.*row") as error:
        bm.assign(cost, least=(1, 0), max_pairs=1)
    assert error.value.is_least and error.value.needs_more_pairs

    a = pd.DataFrame({"age": [30, 60], "bmi": [20, 30]}, index=[7, 9])
    b = pd.DataFrame({"bmi": [30, 20], "age": [61, 32]}, index=["c", "d"])
    r = bm.assign_points(a, b)
    assert (r.pairs, r.weight) == ([(7, "d"), (9, "c")], 3)
    assert bm.assign_points(a["age"], b["age"]).pairs == r.pairs


def test_strata_follow_their_labels():
    x = pd.DataFrame({"x": [0, 1, 10, 11]}, index=list("pqrs"))
    site = pd.Series(list("abab"), x.index)
    both = pd.DataFrame({"sex": 1, "site": site})
    order = list("prqs")
    for strata in (site[order], dict(site[order]), both.loc[order], both.to_numpy()):
        assert bm.pair_points(x, strata=strata).pairs == [(0, 2), (1, 3)]
    r = bm.assign_points(x[:2], x[2:], strata=(site[["q", "p"]], ["b", "a"]))
    assert r.pairs == [("p", "s"), ("q", "r")]


def test_strata_that_never_meet_draw_a_warning():
    with pytest.warns(UserWarning, match="no stratum in common"):
        assert bm.assign_points([0, 1], [0, 1], strata=([1, 2], ["1", "2"])).pairs == []


def test_repeated_labels_keep_their_own_capacities():
    cost = pd.DataFrame([[1, 2], [3, 1]], index=["a", "a"])
    r = bm.assign(cost, capacity=(pd.Series([2, 0], cost.index), 1))
    assert r.indices.tolist() == [[0, 0], [0, 1]]
    with pytest.raises(ValueError, match="repeats a label"):
        bm.assign(cost, capacity=(pd.Series(1, ["a"] * 3), 1))


def test_a_certificate_tells_its_tiers():
    w = np.array([1e300, 0.1, 0.3])
    proof = bm.match(([0, 1, 2], [1, 2, 3], w)).certificate
    [(unit, closed_unit)] = proof.tiers
    counted = np.where(w < unit, w, w / unit * closed_unit)
    slack = proof.vertex_duals[:-1] + proof.vertex_duals[1:] - counted
    assert slack[[0, 2]] == pytest.approx(0)
    assert slack[1] >= 0


def test_wide_integers_keep_their_last_digit():
    u, v = zip(*combinations(range(4), 2), strict=True)
    r = bm.match((u, v, [2**76 + x for x in (1, 2, 0, 0, 1, 1)]))
    assert (r.pairs, r.weight) == ([(0, 2), (1, 3)], 2**77 + 3)
    assert bm.match(([0], [1], np.uint64([2**63 + 1]))).weight == 2**63 + 1
    assert bm.assign([[-(2**76), 1], [1 - 2**76, 1]]).weight == 1 - 2**76
    assert bm.assign([[2**76, np.inf], [1, 2**76 + 1]]).weight == 2**77 + 1
    assert bm.assign([[2**76 + 1, -np.inf]], "max-weight").weight == 2**76 + 1
    assert bm.assign(np.full((2, 2), 2**62 + 1)).weight == 2**63 + 2
    with pytest.raises(ValueError, match="64 bits"):
        bm.DynamicMatching(([0], [1], [2**76]), dtype=int)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: bm.assign([1, 2]), "rows and columns"),
        (lambda: bm.assign([[np.nan]]), "NaN"),
        (lambda: bm.assign([[1]], capacity=2), "must be a pair"),
        (lambda: bm.assign([[1]], capacity=([1, 1], 1)), "2 entries for 1 rows"),
        (lambda: bm.assign([[1]], least=(2, 0)), "row 0 is above its capacity"),
        (lambda: bm.assign([[1]], least=(0, {3: 1})), "3, which is no column"),
        (lambda: bm.assign([[1]], "max-weight", caliper=1), "caliper"),
        (lambda: bm.assign([[1]], "min-cost-perfect", max_pairs=1), "max pairs"),
        (lambda: bm.assign_points([[1]], [[1, 2]]), "1 coordinates"),
        (lambda: bm.assign_points([[1]], [[1]], objective="max-weight"), "objective"),
        (lambda: bm.assign_points([[1]], [[1]], strata=([1], [np.nan])), "missing"),
        (lambda: bm.pair_points([[1], [2]], strata=[1]), "1 entries for 2 points"),
        (lambda: bm.pair_points([[1], [2]], strata="id"), "an entry for each point"),
        (lambda: bm.pair_points([[1], [2]], strata=np.array([[1, 1], [1, np.nan]])), "missing"),
        (lambda: bm.assign(sparse.csr_array([[1, np.nan]])), r"cost\(0, 1\) is NaN"),
        (lambda: bm.assign([[2**76 + 1, 0.5]]), "exactly"),
        (lambda: bm.match(np.ones((2, 2)), least={5: 1}), "5 has a least load, but is no vertex"),
        (lambda: bm.match([[0]], algorithm="suitor", max_pairs=1), "max pairs"),
    ],
)
def test_what_cannot_be_stated_is_refused_by_name(call, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        call()

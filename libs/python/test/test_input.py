# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https:#www.boost.org/LICENSE_1_0.txt)

import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import bgl_matching as bm

EDGES = [(0, 1, 5), (1, 2, 3), (2, 3, 4)]
SQUARE = np.array([[0, 9, 1, 2], [9, 0, 3, 1], [1, 3, 0, 8], [2, 1, 8, 0]])


@pytest.mark.parametrize("labels", [list("abcd"), [0, 1, 2, 3], [7, 5, 9, 8]])
def test_a_frames_columns_are_found_by_label(labels):
    frame = pd.DataFrame(SQUARE, labels, labels).iloc[:, [2, 0, 3, 1]]
    for form in frame, frame.rename(columns=str):
        result = bm.match(form)
        assert (result.weight, result.pairs) == (17, [(0, 1), (2, 3)])


def test_a_frame_of_two_sides_is_no_graph():
    with pytest.raises(ValueError, match="different labels"):
        bm.match(pd.DataFrame(np.triu(SQUARE), list("abcd"), list("wxyz")))
    assert bm.match(pd.DataFrame(SQUARE, columns=list("wxyz"))).weight == 17


@pytest.mark.parametrize(
    "edges",
    [
        EDGES,
        list(map(list, EDGES)),
        [(1, 2, 3), (2, 3, 4), (3, 4, 5)],
        [("a", "b", 1.5), ("b", "c", 2), ("c", "d", 1)],
        [(0, 1), (2, 3)],
        pd.DataFrame(EDGES),
        pd.DataFrame(EDGES, columns=["source", "target", "weight"]),
        pd.DataFrame(EDGES, [4, 7, 9], ["source", "target", "weight"]),
    ],
)
def test_edges_that_make_a_square_are_no_matrix(edges):
    with pytest.raises(ValueError, match=r"tuple \(u, v, w\)"):
        bm.match(edges)


def test_a_small_matrix_is_still_one():
    for matrix in [[0, 7, 8], [0, 0, 9], [0, 0, 0]], [[1, 7, 8], [7, 1, 9], [8, 9, 1]]:
        for form in matrix, np.array(matrix), pd.DataFrame(matrix):
            assert bm.match(form).weight == 9


@pytest.mark.parametrize("missing", [pd.NA, pd.NaT, None, np.float32("nan")])
def test_a_missing_value_is_no_vertex(missing):
    with pytest.raises(ValueError, match="missing"):
        bm.match((["a", missing], ["b", "c"], [1, 2]))
    with pytest.raises(ValueError, match="missing"):
        bm.DynamicMatching().set_edge("a", missing)


def test_a_vertex_with_a_capacity_and_no_edge_is_left_over():
    for edges, capacity, left in [
        ((["a"], ["b"], [1]), {"a": 1, "b": 1, "c": 1, "d": 0}, ["c"]),
        (([0], [2], [1]), [1, 1, 1, 0, 2], [1, 4]),
    ]:
        with pytest.raises(bm.NoPerfectMatching) as error:
            bm.match(edges, "min-cost-perfect", capacity=capacity)
        assert error.value.unmatched == left


def test_a_sequence_of_capacities_follows_the_names():
    edges = ["hub", "hub"], ["a", "b"], [2, 3]
    result = bm.match(edges, capacity=[2, 1, 1])
    assert (result.weight, result.names) == (5, ["hub", "a", "b"])
    with pytest.raises(ValueError, match="2 capacities for 3"):
        bm.match(edges, capacity=[2, 1])


UNDER_A_CAP = """
import resource, sys
import numpy as np
import bgl_matching as bm
u = np.arange(400_000)
edges = u, u + 1, np.ones(len(u))
with open("/proc/self/statm") as sizes:
    cap = int(sizes.read().split()[0]) * resource.getpagesize() + (int(sys.argv[1]) << 20)
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
try:
    bm.DynamicMatching(edges)
except MemoryError:
    print("MemoryError")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the cap and the abort are Linux's")
@pytest.mark.parametrize("megabytes", [16, 24, 32])
def test_a_memory_cap_raises_memory_error(megabytes):
    call = [sys.executable, "-c", UNDER_A_CAP, str(megabytes)]
    done = subprocess.run(call, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (0, "MemoryError\n"), done.stderr

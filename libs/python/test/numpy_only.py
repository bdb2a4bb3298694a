# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Tries an installed wheel where NumPy is the only other package, so without pytest."""

from importlib.util import find_spec

import numpy as np

import bgl_matching as bm

assert not any(find_spec(name) for name in ["networkx", "pandas", "scipy"])

edges = (["A", "B", "C"], ["B", "C", "D"], [5, 7, 4])
assert bm.match(edges).pairs == [("A", "B"), ("C", "D")]
assert bm.match(edges, capacity=2).weight == 16
assert bm.pair_points([[0, 0], [9, 9], [3, 4], [9, 8]]).weight == 6

# Multiples of the same numbers cost least when they are paired in reverse order.
values = np.arange(1.0, 201.0)
assert list(bm.linear_sum_assignment(np.outer(values, values))[1]) == list(range(199, -1, -1))

changing = bm.DynamicMatching(edges)
changing.set_edge("B", "C", 12)
changing.update()
assert changing.mate("B") == "C"

# An exception must cross from the C++ library that is linked into the wheel.
try:
    bm.match((["A", "B"], ["B", "C"], [1, 1]), objective="min-cost-perfect")
except bm.NoPerfectMatching as error:
    assert error.most_pairs == 1
else:
    raise AssertionError("three vertices were matched perfectly")
print("The wheel works with NumPy alone.")

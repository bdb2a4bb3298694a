# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Exact and approximate weighted matching on graphs, tables of costs and points."""

from ._core import lapjv, linear_sum_assignment, linear_sum_assignment_batch
from ._dynamic import DynamicMatching
from ._match import match
from ._points import assign_points, pair_points
from ._result import Assignment, Certificate, Matching, NoPerfectMatching
from ._sides import assign
from ._sparse import min_weight_full_bipartite_matching

__all__ = [
    "Assignment",
    "Certificate",
    "DynamicMatching",
    "Matching",
    "NoPerfectMatching",
    "assign",
    "assign_points",
    "lapjv",
    "linear_sum_assignment",
    "linear_sum_assignment_batch",
    "match",
    "min_weight_full_bipartite_matching",
    "pair_points",
]

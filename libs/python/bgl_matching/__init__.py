# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Exact and approximate weighted matching on graphs, tables of costs and points."""

from ._dynamic import DynamicMatching
from ._match import match
from ._pairing import linear_sum_assignment, pair_points
from ._result import Certificate, Matching, NoPerfectMatching

__all__ = [
    "Certificate",
    "DynamicMatching",
    "Matching",
    "NoPerfectMatching",
    "linear_sum_assignment",
    "match",
    "pair_points",
]

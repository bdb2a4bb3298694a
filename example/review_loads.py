# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Give each paper exactly two reviewers, and each reviewer two or three papers."""

import bgl_matching as bm
import numpy as np

conflict = -np.inf
affinity = np.array([[9, 8, 1], [8, 7, 2], [7, conflict, 3], [9, 6, 1]])  # papers by reviewers

r = bm.assign(affinity, "max-weight", capacity=(2, 3), least=(2, 2))
print("reviews", r.pairs)
print("loads", np.bincount(r.columns), "affinity", r.weight)

try:
    bm.assign(affinity, "max-weight", capacity=(3, 4), least=(3, 0))
except bm.NoPerfectMatching as error:
    print("three reviews each: short are", error.unmatched)

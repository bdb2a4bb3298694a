# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Continue each track with a box of the next frame, if one overlaps it enough."""

import bgl_matching as bm
import numpy as np

tracks = np.array([[0, 0, 4, 4], [3, 0, 7, 4], [20, 20, 24, 24]])  # left, top, right, bottom
boxes = np.array([[4, 0, 8, 4], [1, 0, 5, 4], [40, 0, 44, 4]])

low = np.maximum(tracks[:, None, :2], boxes[:, :2])
high = np.minimum(tracks[:, None, 2:], boxes[:, 2:])
shared = np.clip(high - low, 0, None).prod(axis=2)
cost = 1 - shared / (16 + 16 - shared)  # Each box has an area of 16.

# A pair is made only where it costs less than leaving both unmatched.
r = bm.assign(cost, cost_limit=0.7)
print("continued", r.pairs)
print("lost", np.setdiff1d(range(len(tracks)), r.rows))
print("new", np.setdiff1d(range(len(boxes)), r.columns))

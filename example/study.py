# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Give each treated subject one to three controls of the same site, none too far away."""

import bgl_matching as bm
import numpy as np

treated = np.array([[61, 27.5], [45, 31.0], [52, 24.0]])  # age, body mass index
controls = np.array([[60, 28.0], [63, 26.5], [47, 30.0], [51, 24.5], [55, 23.5], [24, 19.0]])
sites = ["north", "north", "south"], ["north", "north", "north", "south", "south", "south"]

r = bm.assign_points(
    treated, controls, "mahalanobis", sites, capacity=(3, 1), least=(1, 0), caliper=1.0
)
for subject in range(len(treated)):
    print("treated", subject, "has controls", r.columns[r.rows == subject])
print(f"total distance {r.weight:.2f}")

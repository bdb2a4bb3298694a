# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The stand-in for SciPy's assignment on a sparse matrix."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._input import Graph


def min_weight_full_bipartite_matching(
    biadjacency: Any, maximize: bool = False
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Match all of the smaller side at the lowest total, as SciPy's function does.

    Args:
        biadjacency: A ``scipy.sparse`` matrix in CSR, CSC or COO format. An entry that is zero
            or infinitely bad is no pair.

    Returns:
        The rows, in ascending order, and their columns.

    Raises:
        ValueError: If there is no such matching, or an entry is NaN or infinitely good.
    """
    if not hasattr(biadjacency, "tocoo"):
        raise TypeError("graph must be sparse")
    if biadjacency.format not in ("csr", "csc", "coo"):
        raise TypeError("graph must be in CSC, CSR, or COO format.")
    if biadjacency.dtype.kind not in "biufc":
        raise ValueError(f"expected a matrix containing numerical entries, got {biadjacency.dtype}")
    if not biadjacency.data.all():
        warnings.warn("explicit zero weights are removed before matching", stacklevel=2)
    matrix = biadjacency
    if matrix.format == "coo" or not matrix.has_canonical_format:
        matrix = matrix.astype(np.float64).tocsr()
        matrix.sum_duplicates()
    n, m = matrix.shape

    major = np.repeat(np.arange(len(matrix.indptr) - 1), np.diff(matrix.indptr))
    minor = matrix.indices[: len(major)].astype(np.int64)
    rows, columns = (major, minor) if matrix.format == "csr" else (minor, major)
    costs = matrix.data[: len(major)].astype(np.float64) * (-1 if maximize else 1)
    costs[costs == 0] = np.inf
    options = _core.Options()
    options.goal = _core.Goal(_core.Objective.most_pairs_cheapest)
    ends = _core.match(Graph(n + m, rows, n + columns, costs).arrays(), options)[0]
    if len(ends) < 2 * min(n, m):
        raise ValueError("no full matching exists")
    return ends[::2].astype(np.intp), (ends[1::2] - n).astype(np.intp)

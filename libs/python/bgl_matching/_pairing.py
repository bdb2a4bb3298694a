# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Complete graphs that are never stored: points, and tables of costs."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core


def linear_sum_assignment(
    cost_matrix: ArrayLike, maximize: bool = False
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Assign columns to rows at the lowest total, as SciPy's function of this name does.

    Returns:
        The rows, in ascending order, and their columns.

    Raises:
        ValueError: If an entry is NaN or infinitely good, or if the infinitely bad ones
            leave no way to serve the smaller side.
    """
    cost = np.asarray(cost_matrix)
    if cost.dtype.kind == "O" and not isinstance(cost_matrix, np.ndarray):
        cost = cost.astype(np.float64)
    cost = np.require(cost.astype(np.float64, casting="safe", copy=False), requirements="A")
    if cost.ndim != 2:
        raise ValueError(f"expected a matrix (2-D array), got a {cost.ndim} array")
    if cost.size == 0:
        return np.empty(0, np.intp), np.empty(0, np.intp)
    try:
        column, _ = _core.assign(cost, bool(maximize))
    except OverflowError:
        # Only the total is too large, and a power of two changes no choice.
        return linear_sum_assignment(cost * 2.0**-64, maximize)
    except ValueError as error:
        raise ValueError("matrix contains invalid numeric entries") from error
    rows = np.flatnonzero(column >= 0)
    if len(rows) < min(cost.shape):
        raise ValueError("cost matrix is infeasible")
    return rows, column[rows]

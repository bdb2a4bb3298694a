# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""One set of points, or two, whose distances are never stored."""

import warnings
from collections.abc import Hashable
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._input import Array, as_array, check_choice, is_missing, labels_of
from ._limits import Counts, Objective, as_count, as_goal
from ._result import Assignment, Certificate, Matching, core_errors
from ._sides import KINDS, Sides, by_position, halves

Metric = Literal["euclidean", "sqeuclidean", "manhattan", "mahalanobis", "haversine"]


def _as_points(name: str, values: ArrayLike) -> Array:
    points = as_array(values)
    if points.dtype.kind not in "biufO":
        raise TypeError(f"the coordinates must be real numbers, not {points.dtype}")
    if points.ndim != 2:
        raise ValueError(f"{name} must have a row for each point, not the shape {points.shape}")
    return np.require(points, np.float64, ("C", "A"))


def _in_strata(group: _core.Group, strata: list[Any], codes: dict[Hashable, int]) -> _core.Group:
    """Numbers each stratum through ``codes``, which gains those that are new."""
    numbers = np.array([codes.setdefault(stratum, len(codes)) for stratum in strata], np.int64)
    if any(is_missing(x) for key in codes for x in (key if isinstance(key, tuple) else (key,))):
        raise ValueError("a stratum is NaN or missing")
    return group.strata(numbers)


def pair_points(
    X: ArrayLike,
    metric: Metric = "euclidean",
    *,
    caliper: float | None = None,
    max_pairs: int | None = None,
    strata: Any = None,
) -> Matching:
    """Make the most pairs of the rows of ``X``, at the lowest total distance.

    Args:
        X: A row of coordinates for each point.
        metric: ``"mahalanobis"`` uses the sample covariance of ``X``. ``"haversine"`` takes
            latitude and longitude in degrees, and gives kilometres.
        caliper: Points that lie further apart do not pair.
        max_pairs: No more pairs are made.
        strata: A value for each point, which pairs only with those of the same value: a
            sequence, a mapping or Series by label, or a table whose columns must all agree.
    """
    check_choice("metric", metric, get_args(Metric))
    goal = as_goal("most-pairs-cheapest", caliper, None, max_pairs)
    points = _as_points("X", X)
    group = _core.Group(len(points))
    if strata is not None:
        listed = by_position("strata", strata, "point", len(points), labels_of(X, 0))
        group = _in_strata(group, listed, {})
    with core_errors():
        mate, total, is_rounded, proof = _core.pair_points(points, metric, group, goal)
    first = np.flatnonzero(mate > np.arange(len(mate)))
    certificate = Certificate(*proof) if proof else None
    indices = np.column_stack((first, mate[first]))
    return Matching(total, total, indices, None, certificate, is_rounded)


def assign_points(
    A: Any,
    B: Any,
    metric: Metric = "euclidean",
    strata: tuple[Any, Any] | None = None,
    objective: Objective = "most-pairs-cheapest",
    capacity: tuple[Counts, Counts] = (1, 1),
    least: tuple[Counts, Counts] = (0, 0),
    caliper: float | None = None,
    cost_limit: float | None = None,
    max_pairs: int | None = None,
    *,
    threads: int = 1,
) -> Assignment:
    """Pair the points of ``A``, the rows, with those of ``B``, the columns.

    The limits, the result and the errors are those of ``assign``.

    Args:
        A, B: A row of coordinates for each point, or one score for each. The index of a
            DataFrame or Series comes back, and two DataFrames are aligned by their columns.
        metric: As in ``pair_points``. The covariance is that of both sets together.
        strata: Those of ``A``, and those of ``B``, each as in ``pair_points``.
        objective: ``"most-pairs-cheapest"`` or ``"min-cost-perfect"``.
        threads: They never change the result. 0 is one for each core.
    """
    check_choice("metric", metric, get_args(Metric))
    goal = as_goal(objective, caliper, cost_limit, max_pairs)
    names, other_names = labels_of(A, 1), labels_of(B, 1)
    if names is not None and other_names is not None and names != other_names:
        if set(names) != set(other_names):
            raise ValueError("A and B have different columns; to go by position, give arrays")
        B = B[names]
    a, b = (
        _as_points(name, x[:, None] if x.ndim == 1 else x)
        for name, x in (("A", as_array(A)), ("B", as_array(B)))
    )
    if a.shape[1] != b.shape[1]:
        raise ValueError(f"A has {a.shape[1]} coordinates, and B has {b.shape[1]}")
    sides = Sides((len(a), len(b)), (labels_of(A, 0), labels_of(B, 0)), capacity, least)
    groups = sides.groups()
    if strata is not None:
        codes: dict[Hashable, int] = {}
        used = []
        for side, half in enumerate(halves("strata", strata)):
            listed = by_position("strata", half, KINDS[side], sides.sizes[side], sides.labels[side])
            groups[side] = _in_strata(groups[side], listed, codes)
            used.append(set(listed))
        if all(used) and used[0].isdisjoint(used[1]):
            warnings.warn("A and B have no stratum in common, so nothing pairs", stacklevel=2)
    threads = as_count("threads", threads, 10)
    with core_errors(sides.name):
        found = _core.assign_points(np.vstack((a, b)), metric, groups[0], groups[1], goal, threads)
    return sides.result(*found)

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Rows against columns, with limits."""

from typing import Any

import numpy as np

from . import _core
from ._input import Array, Graph, as_array, as_compressed, as_weights, is_sparse, labels_of
from ._limits import Counts, Objective, as_count, as_goal
from ._result import Assignment, core_errors, total_of

KINDS = ("row", "column")
_OF_COSTS = ("min-cost-perfect", "most-pairs-cheapest")


def halves(name: str, value: Any) -> tuple[Any, Any]:
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise TypeError(
            f"{name} must be a pair, with one half for the rows and one for the columns"
        )
    return value[0], value[1]


def by_position(
    name: str, values: Any, kind: str, size: int, labels: list[Any] | None, default: Any = None
) -> list[Any]:
    """A value for each of so many members, from a sequence, or from a mapping or Series by label.

    A table gives a tuple for each. Members that a mapping leaves out get the default, if any.
    """
    if isinstance(values, str | bytes) or not hasattr(values, "__len__"):
        raise TypeError(f"{name} must have an entry for each {kind}, and cannot be {values!r}")
    keys = labels_of(values, 0)
    if keys is None and hasattr(values, "keys"):
        keys, listed = list(values.keys()), list(values.values())
    elif getattr(values, "ndim", 1) == 2:
        listed = list(map(tuple, np.asarray(values, object).tolist()))
    else:
        listed = values.tolist() if hasattr(values, "tolist") else list(values)
    # A Series goes by position if the members have no labels, or just the same ones.
    if keys is None or keys == labels or (labels is None and hasattr(values, "axes")):
        if len(listed) != size:
            raise ValueError(f"{name} has {len(listed)} entries for {size} {kind}s")
        return listed
    by_label, members = dict(zip(keys, listed, strict=True)), labels or range(size)
    if len(by_label) < len(keys):
        raise ValueError(f"{name} repeats a label; to go by position, give an array")
    if unknown := by_label.keys() - members:
        raise ValueError(f"{name} names {unknown.pop()!r}, which is no {kind}")
    if default is None and (missing := set(members) - by_label.keys()):
        raise ValueError(f"the {kind} {missing.pop()!r} has no {name}")
    return [by_label.get(label, default) for label in members]


class Sides:
    """The sizes, labels and loads of two sides. In one array the columns follow the rows."""

    def __init__(
        self, sizes: tuple[int, ...], labels: tuple[Any, Any], capacity: Any, least: Any
    ) -> None:
        self.sizes, self.labels = sizes, labels
        self.most = self._loads("capacity", capacity, None)
        self.least = self._loads("least", least, 0)
        if len(over := np.flatnonzero(self.least > self.most)):
            kind, label = self.name(int(over[0]))
            raise ValueError(f"the least load of {kind} {label!r} is above its capacity")

    def _loads(self, name: str, value: Any, default: int | None) -> Array:
        parts = []
        for counts, kind, size, labels in zip(
            halves(name, value), KINDS, self.sizes, self.labels, strict=True
        ):
            what = f"{name} for a {kind}"
            if hasattr(counts, "__len__"):
                listed = by_position(name, counts, kind, size, labels, default)
                parts.append(np.array([as_count(what, count) for count in listed], np.uint64))
            else:
                parts.append(np.full(size, as_count(what, counts), np.uint64))
        return np.concatenate(parts)

    def name(self, u: int) -> tuple[str, Any]:
        side, i = (0, u) if u < self.sizes[0] else (1, u - self.sizes[0])
        return KINDS[side], i if self.labels[side] is None else self.labels[side][i]

    def groups(self) -> list[_core.Group]:
        parts = slice(self.sizes[0]), slice(self.sizes[0], None)
        return [_core.Group(len(self.most[p])).capacity(self.least[p], self.most[p]) for p in parts]

    def result(
        self,
        weight: float,
        rows: Array,
        columns: Array,
        row_duals: Array,
        column_duals: Array,
        pair_dual: float,
        is_rounded: bool,
    ) -> Assignment:
        indices = np.column_stack((rows, columns)).astype(np.intp)
        rows, columns = (
            ends.copy() if labels is None else np.fromiter(labels, object, len(labels))[ends]
            for ends, labels in zip(indices.T, self.labels, strict=True)
        )
        return Assignment(
            weight, rows, columns, indices, row_duals, column_duals, pair_dual, is_rounded
        )


def _as_table(cost: Array) -> Array | None:
    """The costs as int64 or float64, in place if it can; or None if neither type holds them."""
    order: Any = "F" if cost.flags.f_contiguous else "C"
    try:
        table = as_weights(cost.ravel(order)).reshape(cost.shape, order=order)
    except ValueError:
        return None
    return None if table.dtype.kind == "O" else table


def _assign_edges(u: Array, v: Array, w: Array, sides: Sides, goal: _core.Goal) -> Assignment:
    n, m = sides.sizes
    if w.dtype.kind == "f" and len(bad := np.flatnonzero(np.isnan(w))):
        raise ValueError(f"cost({u[bad[0]]}, {v[bad[0]]}) is NaN")
    options = _core.Options()
    options.goal = goal
    arrays = Graph(n + m, u, v.astype(np.int64) + n, w).arrays()
    least = sides.least if sides.least.any() else sides.least[:0]
    ends, weights, _, is_rounded, _, duals, pair_dual = _core.b_match(
        arrays, options, sides.most, least
    )
    order = np.lexsort((ends[1::2], ends[::2]))
    rows, columns = ends[::2][order], ends[1::2][order] - n
    return sides.result(
        total_of(weights), rows, columns, duals[:n], duals[n:], pair_dual, is_rounded
    )


def assign(
    cost: Any,
    objective: Objective = "most-pairs-cheapest",
    capacity: tuple[Counts, Counts] = (1, 1),
    least: tuple[Counts, Counts] = (0, 0),
    caliper: float | None = None,
    cost_limit: float | None = None,
    max_pairs: int | None = None,
) -> Assignment:
    """Pair rows with columns, exactly. A row and a column pair at most once.

    Args:
        cost: A table, in which an infinitely bad entry forbids its pair; a ``scipy.sparse``
            matrix, whose stored entries are the pairs allowed; or a DataFrame, whose labels
            come back.
        objective: As in ``match``. ``"min-cost-perfect"`` fills every capacity.
        capacity: The most pairs of each row, and of each column. Each half is one number, a
            sequence, or a mapping or Series by label.
        least: The fewest, in the same forms.
        caliper, cost_limit, max_pairs: As in ``match``.

    Raises:
        NoPerfectMatching: If a least load, or under ``"min-cost-perfect"`` a capacity, cannot
            be reached.
        ValueError, TypeError: For bad input.
    """
    goal = as_goal(objective, caliper, cost_limit, max_pairs)
    labels = labels_of(cost, 0), labels_of(cost, 1)
    if not is_sparse(cost):
        cost = np.array(cost, object) if isinstance(cost, list) else as_array(cost)
    if cost.ndim != 2:
        raise ValueError(f"the costs must have rows and columns, not the shape {cost.shape}")
    sides = Sides(cost.shape, labels, capacity, least)
    with core_errors(sides.name):
        if is_sparse(cost):
            cells = as_compressed(cost).tocoo()
            return _assign_edges(cells.row, cells.col, as_weights(cells.data), sides, goal)
        if (table := _as_table(cost)) is not None:
            rows, columns = sides.groups()
            try:
                return sides.result(*_core.assign_table(table, rows, columns, goal))
            except OverflowError:
                if table.dtype.kind == "f":
                    raise
        # These are integers that need more than 64 bits, alone or in their total.
        i, j = np.nonzero(cost != (np.inf if objective in _OF_COSTS else -np.inf))
        return _assign_edges(i, j, as_weights(cost[i, j]), sides, goal)

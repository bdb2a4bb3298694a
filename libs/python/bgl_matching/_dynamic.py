# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""A matching that follows the changes to its graph."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import numpy as np

from . import _core
from ._input import as_float, as_graph, as_number, as_real, check_vertex


class DynamicMatching:
    """Keeps a maximum weight matching optimal, or within epsilon, while edges change.

    Edit the graph, then call :meth:`update`. The other methods answer for the last update.
    An edit that raises changes nothing. Threads that share one object need a lock.

    Args:
        graph: What to start from, in any form that :func:`match` takes. It is copied.
        epsilon: The share of the optimum that may be missed. With 0, an update keeps as
            many pairs as an optimal matching can.
        weight: The attribute of a networkx graph's edges.
        dtype: ``float``, or ``int`` for weights that are integers of up to 64 bits.
    """

    def __init__(
        self,
        graph: Any = None,
        epsilon: float = 0.0,
        *,
        weight: Hashable = "weight",
        dtype: type[float] | type[int] = float,
    ) -> None:
        if dtype not in (int, float):
            raise TypeError(f"dtype must be int or float, not {dtype!r}")
        g = as_graph(([], [], []) if graph is None else graph, weight)
        self._has_integers = dtype is int
        if self._has_integers and g.weights.dtype.kind == "f":
            raise TypeError("dtype is int, but the weights are floats")
        if g.weights.dtype.kind == "O":
            g = replace(g, weights=np.array(list(map(as_number, g.weights))))
        if not self._has_integers and g.weights.dtype.kind == "i":
            for large in g.weights[g.weights > 2**53].tolist():
                as_float(large)
            g = replace(g, weights=g.weights.astype(np.float64))
        solver = _core.DynamicIntegers if self._has_integers else _core.DynamicFloats
        self._solver = solver(g.arrays(), as_real("epsilon", epsilon))
        self._names: list[Hashable] = g.name_all(np.arange(g.n))
        self._index = {name: i for i, name in enumerate(self._names)}
        self._cleared: set[int] = set()
        self._unused: list[int] = []

    def _find_or_add(self, name: Hashable) -> int:
        if name not in self._index:
            if not self._unused:
                self._unused.append(self._solver.add_vertex())
                self._names.append(None)
            self._index[name] = self._unused.pop()
            self._names[self._index[name]] = name
        return self._index[name]

    def add_vertex(self, u: Hashable) -> None:
        """Add a vertex without edges, unless it is there. :meth:`set_edge` does this too."""
        check_vertex(u)
        self._cleared.discard(self._find_or_add(u))

    def set_edge(self, u: Hashable, v: Hashable, weight: float = 1) -> None:
        """Add the edge, or change its weight. A weight of 0 or less removes it."""
        w = as_number(weight)
        if not self._has_integers:
            w = as_float(w)
        elif isinstance(w, float):
            raise TypeError(f"dtype is int, but the weight is {weight!r}")
        if not w < np.inf:
            raise ValueError(f"the weight of edge ({u!r}, {v!r}) is {w}")
        hash((u, v))  # before either is added
        check_vertex(u)
        check_vertex(v)
        if w <= 0:
            return self.remove_edge(u, v)
        ends = self._find_or_add(u), self._find_or_add(v)
        self._solver.set_edge(*ends, w)
        self._cleared.difference_update(ends)

    def remove_edge(self, u: Hashable, v: Hashable) -> None:
        """Remove the edge, if there is one."""
        if u in self._index and v in self._index:
            self._solver.set_edge(self._index[u], self._index[v], 0)

    def clear_vertex(self, u: Hashable) -> None:
        """Remove the edges at ``u``. The next update forgets ``u``, unless it has new ones."""
        if u in self._index:
            self._solver.clear_vertex(self._index[u])
            self._cleared.add(self._index[u])

    def update(self) -> list[Any]:
        """Repair the matching, and return the vertices whose mates changed."""
        changed = [self._names[i] for i in self._solver.update()]
        while self._cleared:
            i = self._cleared.pop()
            del self._index[self._names[i]]
            self._names[i] = None
            self._unused.append(i)
        return changed

    def mate(self, u: Hashable) -> Any:
        """The mate of ``u``, or ``None``."""
        i = self._solver.mate(self._index[u]) if u in self._index else -1
        return None if i < 0 else self._names[i]

    def pairs(self) -> list[tuple[Any, Any]]:
        """All pairs. This takes time for every vertex."""
        mates = map(self._solver.mate, range(len(self._names)))
        return [(self._names[i], self._names[j]) for i, j in enumerate(mates) if i < j]

    def weight(self) -> float:
        """The weight of the matching. Raises ``OverflowError`` if ``dtype`` cannot hold it."""
        return self._solver.weight()

    def upper_bound(self) -> float:
        """A weight that no matching exceeds."""
        return self._solver.upper_bound()

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""What a call returns or raises."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core


def from_core(values: NDArray[Any]) -> NDArray[Any]:
    """The numbers in an array from the core, where unsigned words pair up as wide integers."""
    if values.dtype.kind != "u":
        return values
    low, high = values.view(np.int64).reshape(-1, 2).T
    if (high == low >> 63).all():
        return np.ascontiguousarray(low)
    wide: NDArray[Any] = high.astype(object) * 2**64 + values[::2].astype(object)
    return wide


def total_of(weights: NDArray[Any]) -> float:
    try:
        add = math.fsum if weights.dtype.kind == "f" else sum
        total: float = add(from_core(weights).tolist())
    except OverflowError:
        raise ValueError("the total weight does not fit in a float") from None
    return total


@dataclass(frozen=True, eq=False)
class Certificate:
    """The duals that prove a matching optimal, with costs taken as negative weights.

    The duals of an edge's ends, and of the odd sets that hold both, add up to at least its
    weight, and to exactly that if it is matched. A vertex in no pair has ``free_dual``, and
    none has less. Vertices are indices, as in ``Matching.indices``.

    Attributes:
        total: The dual objective, which is the matching's weight or cost.
        tiers: Ascending pairs ``(unit, closed_unit)``. There are none unless floats span more
            bits than the duals have. The duals then count a weight ``w`` as
            ``w / unit * closed_unit``, by the last unit that its magnitude reaches. That closes
            gaps which are too wide to change the optima.
    """

    total: float
    # The duals of the vertices, of the sets and of a free vertex are in units of 2**_exponent.
    _exponent: int = field(repr=False)
    _duals: NDArray[np.uint64] = field(repr=False)
    _set_of_vertex: NDArray[np.uint32] = field(repr=False)
    _parent_of_set: NDArray[np.uint32] = field(repr=False)
    tiers: Sequence[tuple[float, float]] = field(default=(), repr=False)

    @cached_property
    def _values(self) -> NDArray[Any]:
        units = from_core(self._duals)
        if self._exponent == -1 and np.abs(units).max() > 2**53:
            return np.array([Fraction(x, 2) for x in units.tolist()], object)
        values: NDArray[Any] = np.ldexp(units.astype(np.float64), self._exponent)
        return values

    @property
    def vertex_duals(self) -> NDArray[Any]:
        """Floats; or ``Fraction`` objects, if the weights are integers too wide for those."""
        return self._values[: -1 - len(self._parent_of_set)]

    @property
    def free_dual(self) -> Any:
        """The dual of each vertex that is in no pair."""
        return self._values[-1]

    @cached_property
    def odd_sets(self) -> list[tuple[Any, list[int]]]:
        """The dual and the vertices of each set, all but one of which are paired inside it."""
        parents = self._parent_of_set.tolist()
        members: list[list[int]] = [[] for _ in parents]
        for u, s in enumerate(self._set_of_vertex.tolist()):
            while s < len(parents):
                members[s].append(u)
                s = parents[s]
        return list(zip(self._values[-1 - len(parents) : -1].tolist(), members, strict=True))


@dataclass(frozen=True, eq=False)
class Matching:
    """A set of pairs.

    Attributes:
        weight: Their total weight or cost, an ``int`` if the weights were integers.
        bound: No matching is better. It is ``weight`` for an exact result, and ``None``
            if the algorithm proves nothing.
        indices: The pairs as an array of two columns, which are positions in ``names``.
        names: The vertices, or ``None`` if they are their own indices.
        certificate: The proof of an exact result. A graph with capacities or least loads has none.
        is_rounded: The weights span so many digits that the pairs are optimal only for
            weights that were rounded.
    """

    weight: float
    bound: float | None
    indices: NDArray[np.integer[Any]] = field(repr=False)
    names: Sequence[Hashable] | None = field(default=None, repr=False)
    certificate: Certificate | None = field(default=None, repr=False)
    is_rounded: bool = field(default=False, repr=False)

    @cached_property
    def pairs(self) -> list[tuple[Any, Any]]:
        """The pairs, by the names that the vertices came with."""
        u, v = self.indices.T.tolist()
        if self.names is None:
            return list(zip(u, v, strict=True))
        return [(self.names[i], self.names[j]) for i, j in zip(u, v, strict=True)]


@dataclass(frozen=True, eq=False)
class Assignment:
    """Pairs of a row and a column, in the order of the rows.

    A cost less the duals of its row, its column and a pair is at most 0 where a pair was made,
    and at least 0 wherever else one is allowed. A dual is below 0 only at a full capacity, and
    above 0 only at a least load. For weights, all those signs are reversed.

    Attributes:
        weight: Their total cost or weight, an ``int`` if the table held integers.
        rows, columns: The ends of the pairs: labels if the input had them, or else positions.
        indices: The pairs as an array of two columns of positions.
        row_duals, column_duals: One for each row, and for each column, by position.
        pair_dual: The dual of the number of pairs.
        is_rounded: As in ``Matching``.
    """

    weight: float
    rows: NDArray[Any]
    columns: NDArray[Any]
    indices: NDArray[np.intp] = field(repr=False)
    row_duals: NDArray[np.float64] = field(repr=False)
    column_duals: NDArray[np.float64] = field(repr=False)
    pair_dual: float = field(repr=False)
    is_rounded: bool = field(repr=False)

    @cached_property
    def pairs(self) -> list[tuple[Any, Any]]:
        return list(zip(self.rows.tolist(), self.columns.tolist(), strict=True))


class NoPerfectMatching(ValueError):
    """Not every vertex can be paired, not every capacity filled, or not every least load met.

    Attributes:
        most_pairs: The pairs of one matching that comes as near as any.
        unmatched: The vertices that it leaves short. Of two sides, each is ``("row", label)``
            or ``("column", label)``.
        is_least: They are short of their least loads.
        needs_more_pairs: The least loads could be met, but not within ``max_pairs``.
    """

    def __init__(
        self,
        most_pairs: int,
        unmatched: list[Any],
        is_least: bool = False,
        needs_more_pairs: bool = False,
    ) -> None:
        super().__init__(most_pairs, unmatched)
        self.most_pairs = most_pairs
        self.unmatched = unmatched
        self.is_least = is_least
        self.needs_more_pairs = needs_more_pairs

    def __str__(self) -> str:
        more = f" and {len(self.unmatched) - 5} more" if len(self.unmatched) > 5 else ""
        names = ", ".join(map(repr, self.unmatched[:5])) + more
        if self.is_least:
            cause = "need more pairs than max_pairs" if self.needs_more_pairs else "cannot be met"
            return f"the least loads {cause}; one best attempt leaves these short: {names}"
        return (
            f"there is no perfect matching; the most pairs possible are {self.most_pairs}, "
            f"with these vertices left over: {names}"
        )


@contextmanager
def core_errors(name: Callable[[int], Any] = int) -> Iterator[None]:
    """Raises the core's errors as the package documents them, with a name for each index."""
    try:
        yield
    except _core.Shortfall as error:
        pairs, short, *cause = error.args
        raise NoPerfectMatching(pairs, list(map(name, short)), *cause) from None
    except OverflowError as error:
        raise ValueError(str(error)) from None

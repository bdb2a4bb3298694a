# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""From what users have to the arrays that the C++ core reads."""

import numbers
import sys
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core

Array = NDArray[Any]


@dataclass(frozen=True)
class Graph:
    """Edges as (u, v, weight), or rows as (offsets, targets, weight)."""

    n: int
    first: Array
    second: Array
    weights: Array
    is_csr: bool = False
    is_directed: bool = False  # so that (u, v) and (v, u) are one edge
    names: Sequence[Hashable] | None = None
    has_gaps: bool = False  # an index that no edge names is not a vertex

    def arrays(self) -> _core.Arrays:
        narrow = self.first.dtype == self.second.dtype == np.int32
        dtype = np.int32 if narrow else np.int64
        first, second = (np.require(a, dtype, ("C", "A")) for a in (self.first, self.second))
        weights = self.weights
        if weights.dtype.kind == "O":
            words = np.column_stack((weights % 2**64, (weights >> 64) % 2**64))
            weights = words.astype(np.uint64).ravel()
        return _core.Arrays(self.n, first, second, weights, self.is_csr, self.is_directed)

    def vertices(self) -> Array:
        """The indices that are vertices."""
        is_vertex = np.full(self.n, not self.has_gaps)
        if self.has_gaps:
            is_vertex[self.first] = is_vertex[self.second] = True
        return np.flatnonzero(is_vertex)

    def name_all(self, indices: Array) -> list[Any]:
        return [i if self.names is None else self.names[i] for i in indices.tolist()]


def by_vertex(graph: Graph, values: Any, what: str = "capacities") -> dict[Any, Any]:
    """A value for each vertex, from a mapping or a sequence. It may name more than the edges do."""
    if hasattr(values, "keys"):
        return dict(values)
    names = range(graph.n) if graph.names is None else graph.names
    # Where edges name their ends by integers, those index the sequence.
    if graph.has_gaps and all(isinstance(name, numbers.Integral) for name in graph.names or ()):
        return dict(enumerate(values))
    if len(values) != graph.n:
        raise ValueError(f"there are {len(values)} {what} for {graph.n} vertices")
    return dict(zip(names, values, strict=True))


def check_choice(name: str, value: str, choices: Iterable[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


def as_real(name: str, value: object) -> float:
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a real number, not {value!r}")
    return float(value)


def as_number(value: object, bits: int = 64) -> int | float:
    """An int of so many bits, or a float, that is exactly the weight."""
    if isinstance(value, numbers.Integral | np.bool_):
        if not -(2 ** (bits - 1)) <= int(value) < 2 ** (bits - 1):
            raise ValueError(f"the weight {value} does not fit in {bits} bits")
        return int(value)
    if not isinstance(value, float | np.floating):
        raise TypeError(f"a weight must be an integer or a float, not {value!r}")
    return as_float(value)


def as_float(value: Any) -> float:
    if float(value) != value and value == value:
        raise ValueError(f"the weight {value!r} is among floats, and no float holds it exactly")
    return float(value)


def as_weights(values: Any) -> Array:
    """The values exactly, as an array of int64, float64 or wider ints; in place if it can be."""
    if isinstance(values, list | tuple):
        kinds = set(map(type, values))
        if kinds <= {int} and -(2**63) <= min(values, default=0) <= max(values, default=0) < 2**63:
            return np.array(values, np.int64)
        if kinds == {float}:
            return np.array(values, np.float64)
        exact = [as_number(value, 128) for value in values]
        if all(isinstance(x, int) for x in exact):
            return np.array(exact, object) if kinds == {int} else as_weights(exact)
        return np.array(list(map(as_float, exact)), np.float64)
    array = as_array(values)
    if array.ndim != 1:
        raise ValueError(f"the weights must have one dimension, not {array.ndim}")
    if array.dtype.kind not in "biufO":
        raise TypeError(f"the weights must be integers or floats, not {array.dtype}")
    if array.dtype.kind == "O" or array.dtype.itemsize > 8:
        return as_weights(list(array))
    if array.dtype.kind == "u" and array.max(initial=0) >= 2**63:
        return array.astype(object)
    return np.require(array, np.float64 if array.dtype.kind == "f" else np.int64, ("C", "A"))


def as_array(values: Any) -> Array:
    if np.ma.is_masked(values):
        raise TypeError("masked entries are not supported; fill them first")
    return np.asarray(values)


def from_networkx(graph: Any, weight: Hashable) -> Graph:
    names = list(graph)
    index = {name: i for i, name in enumerate(names)}
    is_directed, is_multigraph = graph.is_directed(), graph.is_multigraph()
    # graph.edges would leave a view in the graph that refers back to it, and so keep it alive.
    edges = [
        (index[u], index[v], data.get(weight, 1))
        for u, neighbours in graph.adjacency()
        for v, entry in neighbours.items()
        if is_directed or index[u] <= index[v]
        for data in (entry.values() if is_multigraph else (entry,))
    ]
    return Graph(
        len(names),
        np.array([e[0] for e in edges], np.int64),
        np.array([e[1] for e in edges], np.int64),
        as_weights([e[2] for e in edges]),
        is_directed=is_directed,
        names=names,
    )


def _check_square(shape: tuple[int, ...]) -> int:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(
            f"the matrix of a graph must be square, not of shape {shape}; give edges as a tuple "
            "(u, v, w), and rows against columns to assign or linear_sum_assignment"
        )
    return shape[0]


def is_sparse(matrix: Any) -> bool:
    # Whoever has one of SciPy's objects has imported it.
    sparse = sys.modules.get("scipy.sparse")
    return bool(sparse and sparse.issparse(matrix))


def as_compressed(matrix: Any) -> Any:
    """A sparse matrix in CSR or CSC, with repeated entries added up."""
    if matrix.format not in ("csr", "csc"):
        matrix = matrix.tocsr()
    # SciPy's own routines trust these.
    offsets = matrix.indptr
    if (
        len(offsets) != matrix.shape[matrix.format == "csc"] + 1
        or offsets[0] != 0
        or not offsets[-1] <= len(matrix.indices) == len(matrix.data)
        or (offsets[1:] < offsets[:-1]).any()
    ):
        raise ValueError("the sparse matrix has an indptr that does not fit its other arrays")
    if not matrix.has_canonical_format:
        matrix = matrix.copy()
        matrix.sum_duplicates()
    return matrix


def _from_sparse(matrix: Any) -> Graph:
    n = _check_square(matrix.shape)
    # Direction is ignored, so columns serve as rows.
    matrix = as_compressed(matrix)
    return Graph(n, matrix.indptr, matrix.indices, as_weights(matrix.data), True, True)


def _is_symmetric(matrix: Array) -> bool:
    return bool((matrix == matrix.T).all())


def _refuse_if_edges(matrix: Array, may_be_symmetric: bool) -> None:
    """Three rows (u, v, w), or two rows (u, v), are square by accident."""
    if matrix.shape not in ((2, 2), (3, 3)):
        return
    rows = matrix.tolist()
    has_fraction = any(isinstance(x, float) and x % 1 != 0 for row in rows for x in row[:2])
    has_loop = any(row[0] == row[1] for row in rows)
    is_hollow = all(row[i] == 0 for i, row in enumerate(rows))
    is_symmetric = may_be_symmetric and _is_symmetric(matrix)
    if not (has_fraction or has_loop or is_hollow or is_symmetric):
        raise ValueError(
            f"these {len(rows)} rows may be edges or a matrix; give edges as a tuple (u, v, w) "
            "of columns, and a matrix as a NumPy array"
        )


def _from_frame(frame: Any) -> Graph:
    """Vertex i is row i, and its column is the one with the same label."""
    n = _check_square(frame.shape)
    # read_csv gives the label 7 to a row, and "7" to its column.
    rows, columns = ([str(label) for label in axis] for axis in frame.axes)
    numbers = [str(i) for i in range(n)]
    matrix = np.asarray(frame)
    if rows == numbers and (columns == numbers or set(columns) != set(numbers)):
        _refuse_if_edges(matrix, may_be_symmetric=columns == numbers)
    elif rows == columns:
        pass
    elif set(rows) == set(columns) and len(set(rows)) == n:
        place = {label: j for j, label in enumerate(columns)}
        matrix = matrix[:, [place[label] for label in rows]]
    elif columns == numbers or _is_symmetric(matrix):
        _refuse_if_edges(matrix, may_be_symmetric=True)
    else:
        raise ValueError(
            "the DataFrame's rows and columns have different labels; give two sides to assign, "
            "edges as a tuple (u, v, w) of columns, and a matrix by position as a NumPy array"
        )
    return _from_dense(matrix)


def _from_dense(values: Any) -> Graph:
    matrix = np.array(values, object) if isinstance(values, list) else as_array(values)
    if matrix.ndim == 0:
        raise TypeError(
            "the graph must be a networkx graph, a sparse or dense matrix, or a tuple (u, v, w), "
            f"not {type(values).__name__}"
        )
    n = _check_square(matrix.shape)
    if isinstance(values, list):
        _refuse_if_edges(matrix, may_be_symmetric=not isinstance(values[0], tuple))
    index = np.arange(n + 1, dtype=np.int32 if n * n < 2**31 else np.int64)
    return Graph(n, index * n, np.tile(index[:n], n), as_weights(matrix.ravel("A")), True, True)


def labels_of(table: Any, axis: int) -> list[Any] | None:
    """The labels of the rows or columns of a DataFrame, or of the rows of a Series."""
    axes = getattr(table, "axes", ())
    return list(axes[axis]) if axis < len(axes) else None


def is_missing(name: Any) -> bool:
    """Whether NumPy or pandas put it in place of a missing value."""
    pandas = sys.modules.get("pandas")
    return bool(name is None or (pandas and name is pandas.NA) or name != name)


def check_vertex(name: Any) -> None:
    if is_missing(name):
        raise ValueError(f"a vertex is NaN or missing: {name!r}")


def _as_column(values: Any) -> Any:
    """An array of integers, or else a list of names."""
    if isinstance(values, list | tuple | range):
        are_indices = set(map(type, values)) <= {int} and max(map(abs, values), default=0) < 2**63
        return np.array(values, np.int64) if are_indices else list(values)
    array = as_array(values)
    if array.ndim != 1:
        raise ValueError(f"u and v must have one dimension, not {array.ndim}")
    return array if array.dtype.kind in "iu" else list(values)


def _from_columns(columns: tuple[Any, ...]) -> Graph:
    if len(columns) != 3:
        raise ValueError(f"a tuple must be (u, v, w), but this has {len(columns)} items")
    u, v, w = _as_column(columns[0]), _as_column(columns[1]), as_weights(columns[2])
    if not len(u) == len(v) == len(w):
        raise ValueError(f"u, v and w differ in length: {len(u)}, {len(v)} and {len(w)}")
    graph = Graph(0, u, v, w, has_gaps=True)
    if isinstance(u, np.ndarray) and isinstance(v, np.ndarray):
        if len(u) == 0:
            return graph
        n = 1 + max(int(u.max()), int(v.max()))
        # Integers that are far apart would cost memory as indices.
        if min(u.min(), v.min()) >= 0 and n <= 8 * len(u) + 2**16:
            return replace(graph, n=n)
    index: dict[Hashable, int] = {}
    first, second = (
        np.array([index.setdefault(name, len(index)) for name in column], np.int64)
        for column in (c.tolist() if isinstance(c, np.ndarray) else c for c in (u, v))
    )
    for name in index:
        check_vertex(name)
    return replace(graph, n=len(index), first=first, second=second, names=list(index))


def as_graph(graph: Any, weight: Hashable) -> Graph:
    # Whoever has one of their objects has imported them.
    if (networkx := sys.modules.get("networkx")) and isinstance(graph, networkx.Graph):
        return from_networkx(graph, weight)
    if is_sparse(graph):
        return _from_sparse(graph)
    if (pandas := sys.modules.get("pandas")) and isinstance(graph, pandas.DataFrame):
        return _from_frame(graph)
    return _from_columns(graph) if isinstance(graph, tuple) else _from_dense(graph)

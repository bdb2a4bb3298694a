# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Times the package beside the C++ call, networkx and rustworkx. Run it by ./run python bench."""

import os
import subprocess
from typing import Any

import networkx as nx
import numpy as np
import rustworkx as rx
from measure import publish, race
from scipy import sparse

import bgl_matching as bm


def beside_cpp(reference: str) -> None:
    rng = np.random.default_rng(1)
    n, m = 2**17, 2**20
    u, v = rng.integers(n, size=(2, m), dtype=np.int32)
    half = sparse.csr_array((rng.integers(1, 1001, m).astype(float), (u, v)), shape=(n, n))
    half = sparse.triu(half, 1) + sparse.tril(half, -1).T
    matrix = sparse.csr_array(half + half.T)
    arcs = matrix.tocoo()
    with subprocess.Popen([reference], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as cpp:
        assert cpp.stdin and cpp.stdout
        for indices in ([n, arcs.nnz], arcs.row, arcs.col):
            cpp.stdin.write(np.array(indices, np.uint32).tobytes())
        cpp.stdin.write(arcs.data.tobytes())
        ask, answers = cpp.stdin, cpp.stdout

        def by_cpp() -> float:
            ask.write(b".")
            ask.flush()
            return float(answers.readline())

        calls = {
            "optimal_matching in C++": by_cpp,
            "match": lambda: bm.match(matrix).weight,
            "match, and its list of pairs": lambda: (r := bm.match(matrix)).pairs and r.weight,
        }
        seconds, weights = race(calls, patience=2)
    assert len(set(weights.values())) == 1
    publish(
        "python_cpp",
        f"A CSR matrix of {arcs.nnz // 2:,} edges",
        ["", "Seconds", "Ratio"],
        ([name, t, t / seconds["optimal_matching in C++"]] for name, t in seconds.items()),
    )


def beside_networkx() -> None:
    g = nx.gnm_random_graph(1500, 12_000, seed=1)
    rng = np.random.default_rng(1)
    for _, _, data in g.edges(data=True):
        data["weight"] = int(rng.integers(1, 1001))
    nx.config.cache_converted_graphs = False

    def by_rustworkx() -> Any:
        converted: Any = rx.networkx_converter(g)
        return rx.max_weight_matching(converted, weight_fn=lambda data: int(data["weight"]))

    seconds, found = race(
        {
            "the backend": lambda: nx.max_weight_matching(g, backend="bgl_matching"),
            "rustworkx": by_rustworkx,
            "networkx": lambda: nx.max_weight_matching(g, backend="networkx"),
        }
    )
    assert len({g.edge_subgraph(pairs).size("weight") for pairs in found.values()}) == 1
    publish(
        "python_networkx",
        f"A networkx graph of {len(g):,} vertices and {g.size():,} edges, conversion included",
        ["", "Seconds", "Ratio"],
        ([name, t, t / seconds["the backend"]] for name, t in seconds.items()),
    )


if __name__ == "__main__":
    beside_cpp(os.environ["BGL_MATCHING_REFERENCE"])
    beside_networkx()

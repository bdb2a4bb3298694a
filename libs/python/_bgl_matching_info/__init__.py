# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""What networkx shows of our backend.

networkx loads this whenever it is imported, so it stands apart from bgl_matching, which would
bring in NumPy and the solvers.
"""


def backend_info() -> dict[str, object]:
    functions = ["max_weight_matching", "min_weight_matching", "minimum_weight_full_matching"]
    return {
        "backend_name": "bgl_matching",
        "project": "bgl_matching",
        "package": "bgl_matching",
        "short_summary": "Exact weighted matching in C++, for graphs with millions of edges.",
        "functions": {name: {} for name in functions},
    }

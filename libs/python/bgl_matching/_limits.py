# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https:#www.boost.org/LICENSE_1_0.txt)

"""What is asked for: the objective, and the limits on the pairs."""

import numbers
from collections.abc import Mapping, Sequence
from typing import Any, Literal, get_args

from . import _core
from ._input import Array, as_real, check_choice

Objective = Literal["max-weight", "min-cost-perfect", "most-pairs-heaviest", "most-pairs-cheapest"]
Counts = int | Mapping[Any, int] | Sequence[int] | Array


def as_count(name: str, value: object, bits: int = 63) -> int:
    if not isinstance(value, numbers.Integral) or isinstance(value, bool):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not 0 <= int(value) < 2**bits:
        raise ValueError(f"{name} must not be negative, and must be below 2**{bits}, not {value}")
    return int(value)


def _as_cost(name: str, value: Any) -> float | tuple[int, int]:
    """A float, or the low and the high word of an integer, which keeps all its digits."""
    if isinstance(value, numbers.Integral) and abs(int(value)) < 2**126:
        return int(value) % 2**64, (int(value) >> 64) % 2**64
    return as_real(name, value)


def as_goal(
    objective: str,
    caliper: float | None = None,
    cost_limit: float | None = None,
    max_pairs: int | None = None,
) -> _core.Goal:
    """Raises ``ValueError`` for a limit that has no meaning under the objective."""
    check_choice("objective", objective, get_args(Objective))
    goal = _core.Goal(_core.Objective[objective.replace("-", "_")])
    if caliper is not None:
        goal = goal.caliper(_as_cost("the caliper", caliper))
    if cost_limit is not None:
        goal = goal.cost_limit(_as_cost("the cost limit", cost_limit))
    if max_pairs is not None:
        goal = goal.max_pairs(as_count("max_pairs", max_pairs))
    return goal

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Timing and tables for the benchmarks in this folder.

Each benchmark prints its tables. Given a folder as its argument, it also writes them there for
the manual.
"""

import math
import sys
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

# A turn is long enough that reading the clock costs under a thousandth of it.
SECONDS_A_TURN = 0.002


def race(
    calls: Mapping[str, Callable[[], Any]], turns: int = 7, patience: float = 0.5
) -> tuple[dict[str, float], dict[str, Any]]:
    """Return the best time of each call in seconds, and its result.

    The calls take turns, so that a busy machine slows all alike. A call that has used `patience`
    seconds takes no more turns.
    """
    best = dict.fromkeys(calls, math.inf)
    used = dict.fromkeys(calls, 0.0)
    results = {}
    for _ in range(turns):
        for name, call in calls.items():
            if used[name] >= patience:
                continue
            repeats = max(1, int(SECONDS_A_TURN / best[name]))
            start = time.perf_counter()
            for _ in range(repeats):
                result = call()
            seconds = time.perf_counter() - start
            results[name] = result
            used[name] += seconds
            best[name] = min(best[name], seconds / repeats)
    return best, results


def figure(x: float, digits: int = 3) -> str:
    """Round to so many significant digits, and write no exponent."""
    return f"{x:,.{max(0, digits - 1 - math.floor(math.log10(abs(x) or 1)))}f}"


def judge(
    name: str, value: float, *, at_least: float = -math.inf, at_most: float = math.inf
) -> None:
    """Print a figure beside its target."""
    target = f"at least {at_least}" if at_most == math.inf else f"at most {at_most}"
    verdict = "met" if at_least <= value <= at_most else "MISSED"
    print(f"{verdict:7}{name}: {figure(value)}, {target}")


def publish(
    name: str, title: str, heading: Sequence[str], rows: Iterable[Sequence[str | float]]
) -> None:
    """Print a table whose first column names the rows, and write it to NAME.adoc if asked."""
    lines = [heading, *([c if isinstance(c, str) else figure(c) for c in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    print(f"\n{title}")
    for line in lines:
        print(line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:]), sep="  ")
    if len(sys.argv) > 1:
        licence = Path(__file__).read_text(encoding="ascii").splitlines()[:3]
        text = [
            *(line.replace("#", "//", 1) for line in licence),
            "",
            f"// Written by libs/python/bench/{Path(sys.argv[0]).name}. Do not edit.",
            "",
            f".{title}",
            f'[%header%autowidth,cols="1*<,{len(heading) - 1}*>"]',
            "|===",
            *("| " + " | ".join(line) for line in lines),
            "|===\n",
        ]
        Path(sys.argv[1], f"{name}.adoc").write_text("\n".join(text), encoding="ascii")

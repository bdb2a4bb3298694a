#!/usr/bin/env python3
# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""check_certificate.py EDGES CERTIFICATE, where EDGES has lines of `u v w`."""

import json
import math
import sys
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

Edge = tuple[str, str, float]  # or an int, which stays exact


def require(condition: bool, fault: str) -> None:
    if not condition:
        sys.exit(f"not proved: {fault}")


def closed(gain: Fraction, tiers: list[list[Fraction]], n: int, is_pair: bool) -> Fraction:
    """What a gain counts as. The tiers keep the order of all matchings of n vertices."""
    result = gain
    for i, (unit, closed_unit) in enumerate(tiers):
        if abs(gain) < unit:
            require(n * abs(gain) <= unit and n * abs(result) <= closed_unit, "a gap is not empty")
        elif i + 1 == len(tiers) or abs(gain) < tiers[i + 1][0]:
            may_round_up = i + 1 == len(tiers) and not is_pair
            require(gain % unit == 0 or may_round_up, "a weight is no multiple of its unit")
            result = math.ceil(gain / unit) * closed_unit
    return result


def check(edges: Iterable[Edge], proof: dict[str, Any]) -> tuple[int, Fraction]:
    """Returns the number of pairs and their total, if they are optimal."""
    require(proof["format_version"] in (1, 2), "an unknown version")
    objective, vertices = proof["objective"], proof["vertices"]
    sign = {"max-weight": 1, "most-pairs-heaviest": 1,
            "min-cost-perfect": -1, "most-pairs-cheapest": -1}[objective]  # fmt: skip
    unit = Fraction(2) ** proof["exponent"]
    free = int(proof["free_dual"]) * unit
    y = [int(v["dual"]) * unit for v in vertices]
    z = [int(s["dual"]) * unit for s in proof["odd_sets"]]
    require(all(d >= free for d in y) and all(d >= 0 for d in z), "a dual is too low")
    tiers = [[Fraction(float(t[key])) for key in ("unit", "closed_unit")]
             for t in proof.get("tiers", [])]  # fmt: skip
    require(tiers == sorted(tiers) and all(min(t) > 0 for t in tiers), "the tiers do not ascend")

    sets: list[set[int]] = []  # those that hold each vertex
    sizes = [0] * len(z)
    for vertex in vertices:
        sets.append(set())
        s = vertex["set"]
        while s is not None:
            require(s >= 0 and s not in sets[-1], "the sets are not nested")
            sets[-1].add(s)
            sizes[s] += 1
            s = proof["odd_sets"][s]["parent"]

    side = proof["first_side"]
    first = {v["name"]: i for i, v in enumerate(vertices) if side is None or i < side}
    second = {v["name"]: i for i, v in enumerate(vertices) if i >= (side or 0)}
    gains: dict[int, Fraction] = {}  # of each pair, at its lower vertex
    best: dict[tuple[int, int], tuple[Fraction, str]] = {}  # of parallel edges
    for a, b, w in edges:
        u, v = sorted((first[a], second[b]))
        if u != v and sign * w != -math.inf:
            edge = sign * Fraction(float(w) if proof["weight_type"] == "double" else w), f"{a} {b}"
            best[u, v] = max(edge, best.get((u, v), edge))
    covers = []
    for (u, v), (gain, name) in best.items():
        covers.append(y[u] + y[v] + sum(z[s] for s in sets[u] & sets[v]))
        require(covers[-1] >= closed(gain, tiers, len(y), False), f"the duals do not cover {name}")
        if vertices[u]["mate"] == v and vertices[v]["mate"] == u:
            gains[u] = gain
    pairs, total = len(gains), sum(gains.values(), Fraction(0))
    unmatched = sum(v["mate"] is None for v in vertices)
    require(2 * pairs + unmatched == len(y), "a pair is no edge")

    # No matching of so many pairs gains more, and one more pair adds 2 * free.
    bound = sum(y) - unmatched * free + sum(d * (n // 2) for d, n in zip(z, sizes))
    counted = [closed(gain, tiers, len(y), True) for gain in gains.values()]
    rounding = sum(map(abs, counted), Fraction(0)) / 2**52
    allowed = rounding if proof["weight_type"] == "double" else 0
    require(bound - sum(counted) <= allowed, "the pairs fall short of the bound")
    if objective == "max-weight":
        require(free == 0, "free_dual is not 0")
    elif objective == "min-cost-perfect":
        require(unmatched == 0, "the matching is not perfect")
    elif unmatched > 1 and covers:
        require((pairs + 1) * min(covers) > bound + 2 * free, "more pairs may exist")
    return pairs, sign * total


def read_edges(lines: Iterable[str]) -> Iterator[Edge]:
    for u, v, w in (line.split() for line in lines if line.strip()):
        yield u, v, int(w) if w.lstrip("+-").isdigit() else float(w)


if __name__ == "__main__":
    with open(sys.argv[1]) as lines, open(sys.argv[2]) as certificate:
        pairs, total = check(read_edges(lines), json.load(certificate))
    shown = total if total.denominator == 1 else float(total)
    print(f"optimal: {pairs} pairs, total {shown}")

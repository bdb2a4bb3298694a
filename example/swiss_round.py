# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Pair a round of a Swiss tournament, with ranked criteria packed into one integer."""

from itertools import combinations

import bgl_matching as bm

score = {"A": 2, "B": 2, "C": 1, "D": 1, "E": 0, "F": 0}
is_due_white = {"A": True, "B": False, "C": True, "D": True, "E": False, "F": False}
have_met = {("A", "C"), ("A", "E"), ("B", "D"), ("B", "F"), ("C", "F"), ("D", "E")}
seed = {player: i for i, player in enumerate(score)}


def penalty(a: str, b: str) -> int:
    """Each criterion has 35 bits, so no sum of the later ones outweighs an earlier one."""
    gap, clash = (score[a] - score[b]) ** 2, is_due_white[a] == is_due_white[b]
    return gap << 70 | clash << 35 | abs(seed[a] - seed[b])


games = [(a, b, penalty(a, b)) for a, b in combinations(score, 2) if (a, b) not in have_met]
print(bm.match(tuple(zip(*games, strict=True)), "min-cost-perfect").pairs)

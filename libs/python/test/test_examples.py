# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

import runpy
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[3] / "example"


@pytest.mark.parametrize("name", ["review_loads", "study", "swiss_round", "tracker"])
def test_the_manual_shows_what_an_example_prints(name, capsys):
    runpy.run_path(str(EXAMPLES / f"{name}.py"))
    shown = (EXAMPLES / f"{name}.txt").read_text().splitlines()[4:]
    assert capsys.readouterr().out.splitlines() == shown

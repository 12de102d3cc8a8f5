"""The script in the docs that decides a table's cases with GNU parallel."""

import os
import random
import re
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM

TABLE = "c28,c28"
CARDS = 1680
# Seeds of two decks so near the table's edge that only a search tells which of them it sorts.
FITS = 9
FAILS = 10


@pytest.fixture
def decide(root, tmp_path):
    """Runs the script on a deck. The shell command `mishap` runs in place of the first case."""
    page = (root / "docs/theory/choice.md").read_text()
    (tmp_path / "decide.sh").write_text(re.search(r"# decide\.sh.*?(?=```)", page, re.DOTALL)[0])

    def decide(seed, table=TABLE, mishap=None):
        deck = random.Random(seed).sample(range(CARDS), CARDS)
        (tmp_path / "my deck.txt").write_text(" ".join(map(str, deck)))
        program = tmp_path / "pileplan"
        spoil = f'case "$*" in sort*" $(head -n 1 cases.txt)") {mishap};; esac' if mishap else ""
        program.write_text(f'#!/bin/sh\n{spoil}\nexec "{Path(PROGRAM).resolve()}" "$@"\n')
        program.chmod(0o755)
        environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "HOME": str(tmp_path)}
        command = ["sh", "decide.sh", "my deck.txt", table]
        ended = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        return ended.returncode, ended.stdout.strip()

    return decide


def test_a_plan_is_told_from_a_table_that_is_ruled_out_at_once(decide, run, tmp_path):
    assert decide(FITS) == (0, "planned")
    assert run("check", "plan.json")[0] == 0
    assert decide(FITS, "c2,c2") == (1, "impossible")
    assert (tmp_path / "cases.txt").read_text() == "s2,s2\n"


def test_it_is_impossible_when_every_case_is(decide, tmp_path):
    assert decide(FAILS) == (1, "impossible")
    assert len((tmp_path / "cases.txt").read_text().split()) > 1


@pytest.mark.parametrize("mishap", ["exit 3", "kill -KILL $$"])
def test_one_case_that_is_undecided_or_killed_leaves_the_table_undecided(decide, mishap):
    assert decide(FAILS, mishap=mishap) == (3, "undecided")


def test_a_bad_table_is_not_taken_for_an_impossible_one(decide):
    assert decide(FITS, "x") == (2, "")

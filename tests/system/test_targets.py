"""Requests that combine options, with the answers of SAT models that share no code with Pileplan.

Each line of the files in `tests/targets` has the arguments of `sort`, the right status, and those
figures of the best plan that the request fixes.
"""

import json
from pathlib import Path

import pytest

FILES = sorted((Path(__file__).parents[1] / "targets").glob("*.jsonl"))
CASES = [
    pytest.param(json.loads(line), id=f"{file.stem}-{number}")
    for file in FILES
    for number, line in enumerate(file.read_text().splitlines(), 1)
]


def test_the_cases_are_all_there():
    assert len(CASES) == 214


@pytest.mark.parametrize("case", CASES)
def test_the_answer_is_right_and_proven(run, case):
    expected = {name: value for name, value in case.items() if name != "args"}
    _, file, _ = run("sort", *case["args"], "--time-limit", 0, "--format", "json")
    plan = json.loads(file)
    found = {"status": plan["status"]}
    if plan["status"] == "planned":
        _, verdict, _ = run("check", "-", input=file)
        assert plan["optimal"] and verdict.startswith("The plan works")
        found["rounds"] = len(plan["rounds"])
        found["piles"] = max((len(dealt["piles"]) for dealt in plan["rounds"]), default=0)
        found["tallest"] = plan.get("tallest")
    assert {name: found.get(name) for name in expected} == expected

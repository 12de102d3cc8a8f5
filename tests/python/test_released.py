"""The first release's names and keywords. Add to this file, but never change a line."""

import inspect

import pileplan
import pytest

TABLE = dict.fromkeys(
    ["piles", "rounds", "kind", "max_queues", "max_stacks", "table", "time_limit"]
)
INPUT = dict.fromkeys(["to", "key", "by", "count", "read_as", "to_read_as", "encoding"])
INPUT |= {"reverse": False, "positions": False, "no_count": False}


@pytest.mark.parametrize(
    ("function", "positional", "keywords"),
    [
        (pileplan.sort, ["deck"], {**INPUT, **TABLE, "any_order": False}),
        (pileplan.shuffle, ["cards"], {**TABLE, "seed": None}),
        (pileplan.analyze, ["deck"], {**INPUT, "time_limit": 2}),
        (pileplan.odds, ["cards"], {**TABLE, "samples": None, "seed": None}),
        (pileplan.simulate, ["deck", "table", "deals"], {}),
        (pileplan.virtual_piles, ["table"], {}),
        (pileplan.load, ["path"], {}),
        (pileplan.loads, ["text"], {}),
        (pileplan.Plan.apply, ["self", "cards"], {}),
        (pileplan.Plan.render, ["self", "format"], {"format": "text", "reveal": False}),
        (pileplan.Plan.save, ["self", "path", "format"], {"format": None}),
    ],
)
def test_arguments_keep_their_names_places_and_defaults(function, positional, keywords):
    parameters = inspect.signature(function).parameters
    assert list(parameters)[: len(positional)] == positional
    assert {name: parameters[name].default for name in keywords} == keywords


def test_results_keep_their_fields():
    row = pileplan.TradeOff(1, {"queue": 2, "stack": 1, "choice": 1}, [])
    assert pileplan.analyze("2 1") == pileplan.Analysis(2, 2, 1, row.fewest_piles, [row])
    chance = pileplan.odds(2, piles=1, kind="queue")
    assert (chance.probability, chance.method, chance.text) == (0.5, "exact", "50.0%")
    assert (chance.samples, chance.undecided, chance.interval) == (None, None, None)
    assert pileplan.ImpossibleError("why", "s2").working_table == "s2"


@pytest.mark.filterwarnings("ignore:.*names no form")
@pytest.mark.parametrize("name", ["plan", "deck.plan", "plan.json"])
def test_a_file_saved_under_any_other_name_loads(tmp_path, name):
    pileplan.sort([2, 1]).save(tmp_path / name)
    assert pileplan.load(tmp_path / name).ranks == [2, 1]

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


# The second release: splits, proofs, executors, heights, wildcards and free order.

NAMES = """Analysis Chance ImpossibleError InputError PileplanError Plan Proof Round Split SplitPile
SplitStep TradeOff UndecidedError __version__ analyze load loads odds shuffle simulate sort split
virtual_piles"""
READING = dict.fromkeys(["by", "order", "sheet", "count", "read_as", "encoding"])
READING |= {"positions": False, "no_count": False}
HEIGHTS = {"max_height": None, "even": False}


def test_the_package_keeps_its_names():
    assert set(NAMES.split()) <= set(pileplan.__all__) & set(dir(pileplan))


@pytest.mark.parametrize(
    ("function", "positional", "keywords"),
    [
        (pileplan.sort, ["deck"], {**READING, **HEIGHTS, "free_order": False, "proof": False}),
        (pileplan.sort, ["deck"], {"executor": None, "cases": 64}),
        (pileplan.split, ["deck"], {**READING, "to": None, "to_read_as": None}),
        (pileplan.split, ["deck"], {"piles": None, "hand": None}),
        (pileplan.shuffle, ["cards"], {**HEIGHTS, "proof": False}),
        (pileplan.analyze, ["deck"], READING),
        (pileplan.odds, ["cards"], {"max_height": None}),
        (pileplan.simulate, ["deck", "table", "deals"], READING),
        (pileplan.Plan.render, ["self", "format"], {"bom": False}),
        (pileplan.Plan.save, ["self", "path", "format"], {"bom": False}),
        (pileplan.Split.load, ["path"], {}),
        (pileplan.Split.loads, ["text"], {}),
        (pileplan.Split.render, ["self", "format"], {"format": "text", "bom": False}),
        (pileplan.Split.save, ["self", "path", "format"], {"format": None, "bom": False}),
        (pileplan.Proof.load, ["path"], {}),
        (pileplan.Proof.loads, ["text"], {}),
        (pileplan.Proof.save, ["self", "path"], {}),
    ],
)
def test_later_arguments_keep_their_names_places_and_defaults(function, positional, keywords):
    test_arguments_keep_their_names_places_and_defaults(function, positional, keywords)


def test_plans_keep_their_heights_and_bounds():
    plan = pileplan.sort([2, 1, 4, 3], piles=2, even=True)
    assert (plan.tallest, plan.tallest_at_least, plan.proof) == (2, 2, None)
    assert (plan.rounds_at_least, plan.piles_at_least) == (None, None)
    assert pileplan.sort(["a", "b", "c"], to=["?", "c", ...]).apply(["a", "b", "c"])[1] == "c"
    assert pileplan.analyze("2 1").notes == pileplan.sort("2 1").notes


def test_splits_keep_their_fields():
    split = pileplan.split(4, piles=2, hand=2)
    assert (split.hand, split.dealt, split.check()) == (2, 4, True)
    assert (split.cards, split.ranks) == (["1", "2", "3", "4"], [1, 2, 3, 4])
    assert isinstance(split.notes, list)
    [step] = split.steps
    low, high = step.piles
    assert step == pileplan.SplitStep("Number", "", (low, high))
    assert (step.column, step.heap, high.first, high.last) == ("Number", "", 3, 4)
    assert low == pileplan.SplitPile(1, 2, low.label)


def test_proofs_and_refusals_keep_their_fields():
    with pytest.raises(pileplan.ImpossibleError) as refusal:
        pileplan.sort([2, 1], table="q1", proof=True)
    proof = refusal.value.proof
    assert (proof.tables, proof.ranks, proof.check()) == (["q"], [2, 1], True)
    assert isinstance(proof.report(), str)
    undecided = pileplan.UndecidedError("why", working_table="s2", notes=["a note"])
    assert (undecided.notes, undecided.proof) == (["a note"], None)


# The third release: hands, and shuffles with no count.


def test_hands_and_shuffles_with_no_count_keep_their_keywords_and_fields():
    hands = pileplan.shuffle(7, hands=[2, 2], seed=1)
    assert (hands.hands, hands.up_to) == ([2, 2], False)
    assert hands.rounds[0].deal == [1, 2, 1, 3, 2, 3, 3]
    uncounted = pileplan.shuffle(6, up_to=True, seed=1)
    assert (uncounted.hands, uncounted.up_to) == (None, True)
    assert uncounted.apply([1, 2, 3, 4]) == [1, 2, 4, 3]


def test_mixed_splits_keep_their_keyword_and_field():
    table = "Set,Number\nNEO,7\nNEO,149\nNEO,160\nNEO,201\nAER,3\nZNR,12\n"
    split = pileplan.split(table, by="set,number", piles=4, hand=2, mixed=True)
    assert split.dealt == 6
    assert [pile.column for pile in split.steps[0].piles] == [None, "Number", "Number", None]

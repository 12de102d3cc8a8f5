"""The names, keywords and fields that the manual shows. A program that follows it keeps working.

Nothing here depends on which of several equally good plans is returned.
"""

import inspect

import pileplan
import pytest

NAMES = """Analysis Answer ImpossibleError InputError Inspection Machine PassEnd PileplanError Plan
Proof QuestionError Split SplitPile UndecidedError analyze inspect load loads odds shuffle simulate
sort split virtual_piles"""
TABLE = dict.fromkeys(
    ["piles", "rounds", "kind", "max_queues", "max_stacks", "table", "max_height", "time_limit"]
)
READING = dict.fromkeys(["by", "order", "sheet", "count", "read_as", "encoding"])
READING |= dict.fromkeys(["where", "locale", "header", "separator", "rows", "blank_count"])
READING |= {"positions": False, "as_listed": False, "no_count": False}
TARGET = {"to": None, "to_read_as": None}
SEQUENCE = {"key": None, "reverse": False}
PLANNING = {**TABLE, "even": False, "proof": False}


def test_the_package_keeps_its_names():
    assert set(NAMES.split()) <= set(pileplan.__all__) & set(dir(pileplan))


@pytest.mark.parametrize(
    ("function", "keywords"),
    [
        (pileplan.sort, {**READING, **TARGET, **SEQUENCE, **PLANNING}),
        (pileplan.sort, {"any_order": False, "free_order": False, "executor": None, "cases": 64}),
        (pileplan.split, {**READING, **TARGET}),
        (pileplan.split, {"piles": None, "hand": None, "mixed": True, "about": None}),
        (pileplan.shuffle, {**PLANNING, "seed": None, "hands": None, "up_to": False}),
        (pileplan.shuffle, {"rest_unused": False}),
        (pileplan.inspect, {**READING, **TARGET}),
        (pileplan.analyze, {**READING, **TARGET, **SEQUENCE, "time_limit": 2}),
        (pileplan.odds, {**TABLE, "samples": None, "seed": None}),
        (pileplan.simulate, READING),
        (pileplan.Machine, {**READING, **TARGET}),
        (pileplan.Machine, dict.fromkeys(["piles", "kind", "max_height", "about", "journal"])),
        (pileplan.Plan.render, {"format": "text", "bom": False}),
        (pileplan.Plan.save, {"bom": False}),
        (pileplan.Split.render, {"format": "text", "bom": False}),
        (pileplan.Split.save, {"bom": False}),
    ],
)
def test_keywords_keep_their_names_and_defaults(function, keywords):
    parameters = inspect.signature(function).parameters
    assert {name: parameters[name].default for name in keywords} == keywords


def test_questions_keep_their_fields():
    cheques = "Payee,Amount\nWater,120\nBakery,30\nGarage,45"
    with pytest.raises(pileplan.QuestionError) as caught:
        pileplan.sort(cheques, by="payee")
    for question in (caught.value, *pileplan.inspect(cheques, by="payee").questions):
        assert "Amount" in question.text and all(answer.label for answer in question.answers)
        keywords = [answer.keywords for answer in question.answers]
        assert {"no_count": True} in keywords and {"count": "Amount"} in keywords


def test_inspections_keep_their_fields():
    export = "Name,Quantity\nOpt,2\nFog,1\nTotal,3"
    reading = pileplan.inspect(export, by="name")
    assert (reading.questions, reading.cards, reading.ranks) == (
        [],
        ["Opt", "Opt", "Fog"],
        [2, 2, 1],
    )
    rows = [(row.row, row.copies, row.card) for row in reading.first + reading.last]
    assert rows == [(2, 2, "Opt"), (3, 1, "Fog")]
    [total], column = reading.left_out, reading.columns[0]
    assert total.row == 4 and total.text and total.why and reading.notes
    assert (column.text, column.name, column.samples[0]) == ("Name", "Name", "Opt")
    assert pileplan.split(export, **reading.keywords).ranks == reading.ranks


def test_analyses_and_chances_keep_their_fields():
    analysis = pileplan.analyze("2 1")
    assert analysis.fewest_piles == {"queue": 2, "stack": 1, "choice": 1}
    assert analysis.notes == pileplan.sort("2 1").notes
    chance = pileplan.odds(2, piles=1, kind="queue")
    assert (chance.fraction, str(chance)) == (0.5, "50.0%")


@pytest.mark.filterwarnings("ignore:.*names no form")
@pytest.mark.parametrize("name", ["plan", "deck.plan", "plan.json"])
def test_a_file_saved_under_any_other_name_loads(tmp_path, name):
    pileplan.sort([2, 1]).save(tmp_path / name)
    assert pileplan.load(tmp_path / name).ranks == [2, 1]
    assert pileplan.loads((tmp_path / name).read_text()).ranks == [2, 1]


def test_plans_keep_their_heights_and_bounds():
    plan = pileplan.sort([2, 1, 4, 3], piles=2, even=True)
    assert (plan.tallest, plan.tallest_at_least, plan.proof) == (2, 2, None)
    assert (plan.rounds_at_least, plan.piles_at_least) == (None, None)
    assert pileplan.sort(["a", "b", "c"], to=["?", "c", ...]).apply(["a", "b", "c"])[1] == "c"


def test_splits_keep_their_fields(tmp_path):
    split = pileplan.split(4, piles=2, hand=2)
    assert (split.hand, split.dealt, split.check()) == (2, 4, True)
    assert (split.cards, split.ranks) == (["1", "2", "3", "4"], [1, 2, 3, 4])
    assert isinstance(split.notes, list)
    [step] = split.steps
    assert (step.column, step.heap) == ("Number", "")
    assert [(pile.first, pile.last) for pile in step.piles] == [(1, 2), (3, 4)]
    assert all(pile.label for pile in step.piles)
    split.save(path := tmp_path / "split.json")
    assert pileplan.Split.load(path).steps == pileplan.Split.loads(path.read_text()).steps == [step]


def test_mixed_splits_name_the_column_that_cuts_a_value():
    table = "Set,Number\nNEO,7\nNEO,149\nNEO,160\nNEO,201\nAER,3\nZNR,12\n"
    split = pileplan.split(table, by="set,number", piles=4, hand=2, mixed=True)
    assert split.dealt == 6
    assert {pile.column for pile in split.steps[0].piles} == {None, "Number"}


def test_proofs_and_refusals_keep_their_fields(tmp_path):
    with pytest.raises(pileplan.ImpossibleError) as refusal:
        pileplan.sort([2, 1], table="q1", proof=True)
    assert pileplan.sort([2, 1], table=refusal.value.working_table).check()
    assert isinstance(refusal.value.notes, list)
    refusal.value.proof.save(path := tmp_path / "proof.json")
    for proof in (pileplan.Proof.load(path), pileplan.Proof.loads(path.read_text())):
        assert (proof.tables, proof.ranks, proof.check()) == (["q"], [2, 1], True)
        assert isinstance(proof.report(), str)


def test_a_seed_draws_the_same_hands_and_the_same_order():
    hands = pileplan.shuffle(7, hands=[2, 2], rest_unused=True, seed=1)
    assert (hands.hands, hands.up_to) == ([2, 2], False)
    assert hands.rounds[0].deal == [1, 2, 1, 3, 2, 3, 3]
    uncounted = pileplan.shuffle(6, up_to=True, seed=1)
    assert (uncounted.hands, uncounted.up_to) == (None, True)
    assert uncounted.apply([1, 2, 3, 4]) == [1, 2, 4, 3]

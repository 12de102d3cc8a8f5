"""Questions, `inspect`, and the keywords that say how a list is read."""

import ast
import copy
import json
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import get_args

import numpy as np
import openpyxl
import pandas as pd
import pileplan
import pytest

COLLECTION = Path(__file__).parents[2] / "examples/collection.csv"
CHEQUES = "Payee,Amount\nWater,120\nBakery,30\nGarage,45\n"
FILMS = "12 Angry Men\n3 Idiots\n28 Days Later\n12 Monkeys\n"
DATES = "Name,Set,Bought\nOpt,XLN,3/4/2020\nFog,M14,4/3/2020\nElf,XLN,5/2/2020\nAsh,DSK,1/6/2020\n"

IN_DOUBT = {
    "money or quantity": (CHEQUES, {"by": "payee"}),
    "a number in a name": (FILMS, {}),
    "a misspelt column": (CHEQUES, {"by": "paye"}),
    "no sort column": ("Name,Set\nElf,DSK\nAsh,XLN\n", {}),
    "a stale total": ("Name,Set,Qty\nShock,M21,2\nOpt,XLN,1\nFog,M14,3\nTotal,,5\n", {"by": "A"}),
    "a blank quantity": ("Name,Quantity\nShock,2\nOpt,\nFog,3\n", {"by": "name"}),
    "a maybeboard": ("Deck\n2 Shock\n1 Opt\n\nMaybeboard\n1 Fog\n", {}),
    "one word": ("8C-KH-3S-7D", {}),
    "dates beside an order": (DATES, {"by": "set,bought", "order": {"set": ["XLN", "M14"]}}),
    "dates among rules": (DATES, {"by": "name", "where": ["set!=M14", "bought>=2/3/2020"]}),
}
in_doubt = pytest.mark.parametrize(("deck", "given"), IN_DOUBT.values(), ids=IN_DOUBT)


def question_of(call, *arguments, **keywords):
    with pytest.raises(pileplan.QuestionError) as caught:
        call(*arguments, **keywords)
    return caught.value


def outcomes(call, deck, given, most_questions=4):
    """The keywords and the result at the end of every path of answers, the likeliest first."""
    try:
        return [(given, call(deck, **given))]
    except pileplan.QuestionError as question:
        assert most_questions and question.answers, question
        return [
            outcome
            for answer in question.answers
            for outcome in outcomes(call, deck, {**given, **answer.keywords}, most_questions - 1)
        ]


@in_doubt
def test_every_answer_gives_the_cards_that_its_label_counts(deck, given):
    answers = question_of(pileplan.sort, deck, **given).answers
    assert len(answers) > 1
    for answer in answers:
        _, plan = outcomes(pileplan.sort, deck, {**given, **answer.keywords})[0]
        assert plan.check() and f": {len(plan.cards)} card" in answer.label


@in_doubt
@pytest.mark.filterwarnings("ignore:.*left out")
def test_every_job_that_reads_a_list_asks_and_takes_the_answers(deck, given):
    expected = question_of(pileplan.sort, deck, **given)
    simulate = partial(pileplan.simulate, table="s", deals=[[1]])
    for call in (pileplan.split, pileplan.analyze, pileplan.Machine, simulate):
        assert question_of(call, deck, **given).answers == expected.answers
    for keywords, split in outcomes(pileplan.split, deck, given):
        size = len(split.cards)
        assert pileplan.analyze(deck, **keywords).cards == size
        assert f"{size} " in " ".join(pileplan.Machine(deck, **keywords).notes)
        assert len(pileplan.simulate(deck, "s", [[1] * size], **keywords)) == size


@in_doubt
def test_the_message_has_each_answer_as_it_is_typed_in_a_call(deck, given):
    question = question_of(pileplan.sort, deck, **given)
    first, *lines = str(question).split("\n  ")
    assert first == f"deck: {question.text}"
    for line, answer in zip(lines, question.answers, strict=True):
        call = ast.parse("sort" + line.removeprefix(answer.label), mode="eval").body
        typed = [(keyword.arg, ast.literal_eval(keyword.value)) for keyword in call.keywords]
        assert typed == list(answer.keywords.items())


@in_doubt
def test_inspect_returns_the_question_and_no_deck(deck, given):
    raised, reading = question_of(pileplan.sort, deck, **given), pileplan.inspect(deck, **given)
    assert reading.questions == [pileplan.Question(raised.text, raised.answers)]
    assert reading.cards is reading.ranks is reading.keywords is None
    assert reading.first and str(reading).endswith(str(raised))


@in_doubt
def test_inspects_keywords_repeat_each_reading(deck, given):
    for keywords, plan in outcomes(pileplan.sort, deck, {**given, "as_listed": True}):
        reading = pileplan.inspect(deck, **keywords)
        assert (reading.questions, reading.cards, reading.ranks) == ([], plan.cards, plan.ranks)
        again = pileplan.sort(deck, **reading.keywords)
        assert (again.cards, again.ranks) == (plan.cards, plan.ranks)
        assert pileplan.inspect(deck, **reading.keywords).keywords == reading.keywords


def test_an_answer_keeps_the_rules_and_orders_that_were_given():
    deck, given = IN_DOUBT["dates among rules"]
    plans = [plan for _, plan in outcomes(pileplan.sort, deck, given)]
    assert sorted(plan.cards for plan in plans) == [["Opt", "Ash"], ["Opt", "Elf"]]
    deck, given = IN_DOUBT["dates beside an order"]
    plans = [plan for _, plan in outcomes(pileplan.sort, deck, given)]
    assert sorted(plan.ranks for plan in plans) == [[1, 3, 2, 4], [2, 3, 1, 4]]


def test_a_list_with_quantities_asks_how_the_cards_lie():
    question = question_of(pileplan.sort, COLLECTION, by="name")
    assert [each.keywords for each in question.answers] == [
        {"any_order": True},
        {"as_listed": True},
    ]
    assert "pileplan.split" in str(question)
    plans = [plan for _, plan in outcomes(pileplan.sort, COLLECTION, {"by": "name"})]
    assert [(plan.any_order, len(plan.cards)) for plan in plans] == [(True, 27), (False, 27)]


def test_a_machine_with_no_list_learns_the_game_from_its_cards():
    machine = pileplan.Machine(by="rarity", piles=4)
    assert [machine.deal(card) for card in ["mythic", "common", "rare"]] == [4, 1, 3]
    machine = pileplan.Machine(by="rarity")
    machine.deal("epic")
    with pytest.raises(pileplan.InputError, match='by="rarity:lorcana"'):
        machine.deal("legendary")


def test_questions_and_inspections_cross_to_another_process():
    question = question_of(pileplan.sort, CHEQUES, by="payee")
    assert isinstance(question, pileplan.InputError)
    with ProcessPoolExecutor(1) as pool:
        remote = pool.submit(pileplan.sort, CHEQUES, by="payee").exception()
    for again in (remote, pickle.loads(pickle.dumps(question)), copy.deepcopy(question)):
        assert type(again) is pileplan.QuestionError and str(again) == str(question)
        assert (again.text, again.answers) == (question.text, question.answers)
    for reading in (pileplan.inspect(FILMS), pileplan.inspect(COLLECTION, by="name")):
        again = pickle.loads(pickle.dumps(reading))
        assert again == reading and str(again) == str(reading)


def test_inspect_shows_the_rows_at_each_end_and_those_left_out():
    names = [f"Card {letter}" for letter in "abcdefghijkl"]
    deck = "\n".join(["Name,Quantity", *(f"{name},2" for name in names), "Total,24"])
    reading = pileplan.inspect(deck, by="name")
    rows = [pileplan.ReadRow(row, 2, name) for row, name in enumerate(names, 2)]
    assert (reading.first, reading.last) == (rows[:5], rows[-5:])
    [total] = reading.left_out
    assert (total.row, total.text) == (14, "Total") and "total" in total.why
    assert reading.columns[0] == pileplan.Column("Name", "Name", names[:3])
    assert "row 13: 2 × Card l" in str(reading) and "header=1" in str(reading)  # noqa: RUF001


def test_inspect_agrees_with_the_command():
    command = [sys.executable, "-m", "pileplan", "inspect", COLLECTION, "--format", "json"]
    options = ["--by", "set,number", "--where", "rarity!=common"]
    printed = json.loads(subprocess.check_output([*command, *options]))
    reading = pileplan.inspect(COLLECTION, by="set,number", where="rarity!=common")
    assert (reading.cards, reading.ranks) == (printed["cards"], printed["ranks"])
    assert [vars(row) for row in reading.left_out] == printed["left_out"] != []


@pytest.mark.parametrize(
    ("deck", "given"),
    [
        ("new-deck", {"to": "mnemonica"}),
        ("a b c", {"to": ["c", "a", "b"]}),
        (["AS", "KH", "2D"], {"to": "2D AS KH"}),
        ("2 3 1", {"positions": True}),
        ("52-1", {}),
        ("456123", {}),
    ],
)
def test_inspects_keywords_hold_the_target_and_the_form(deck, given):
    reading = pileplan.inspect(deck, **given)
    assert reading.ranks == pileplan.sort(deck, **given).ranks != sorted(reading.ranks)
    assert pileplan.sort(deck, **reading.keywords).ranks == reading.ranks


def test_a_workbook_asks_for_its_sheet(tmp_path):
    book = openpyxl.Workbook()
    for title, names in (("Old", ["Elf", "Ash"]), ("New", ["Opt", "Fog", "Imp"])):
        sheet = book.create_sheet(title)
        for row in (["Name", "Set"], *([name, "DSK"] for name in names)):
            sheet.append(row)
    book.save(path := tmp_path / "cards.xlsx")
    found = outcomes(pileplan.sort, path, {"by": "name"})
    assert [(given["sheet"], plan.ranks) for given, plan in found] == [
        ("Old", [2, 1]),
        ("New", [3, 1, 2]),
    ]
    assert pileplan.inspect(path, by="name", sheet="new").keywords["sheet"] == "New"


def test_the_keywords_combine_in_every_job(tmp_path):
    lines = [
        "Members:spring:list:",
        "Name:Club:Fee:Tickets",
        "Åsa Öberg:red:10:2",
        "Zoe Åkesson:blue:12:",
        "Bo Zetter:red:30:1",
        "Al Berg:green:15:1",
        "Cy Dahl:red:2:1",
        "Ed Falk:red:20:1",
    ]
    path = tmp_path / "members.txt"
    path.write_text("\n".join(lines), encoding="cp1252")
    given = {
        "encoding": "windows-1252",
        "separator": ":",
        "header": 2,
        "rows": range(3, 8),
        "where": ["club=red,blue", "C>=10"],
        "count": "tickets",
        "blank_count": 3,
        "by": "name:surname",
        "locale": "sv",
        "as_listed": True,
    }
    ranks = [3, 3, 2, 2, 2, 1]
    reading = pileplan.inspect(path, **given)
    assert reading.ranks == ranks
    for keywords in (given, reading.keywords):
        assert pileplan.sort(path, **keywords).ranks == ranks
        assert pileplan.split(path, **keywords).ranks == ranks
        assert pileplan.analyze(path, **keywords) == pileplan.analyze(ranks)
        machine = pileplan.Machine(path, **keywords)
        assert [machine.deal(card) for card in reading.cards] == ranks
        with pytest.warns(UserWarning, match="left out"):
            assert pileplan.simulate(path, "s", [[1] * 6], **keywords) == reading.cards[::-1]


@pytest.mark.parametrize(
    "rows",
    [
        "2-4",
        range(2, 5),
        range(4, 1, -1),
        [4, 2, 3, 3],
        {2, 3, 4},
        np.arange(2, 5),
        iter([2, 3, 4]),
    ],
)
def test_rows_are_text_a_range_or_numbers(rows):
    reading = pileplan.inspect("e\nd\nc\nb\na", rows=rows)
    assert (reading.cards, reading.keywords["rows"]) == (["d", "c", "b"], "2-4")


def test_rows_may_have_gaps_and_run_past_the_end():
    assert pileplan.sort("e\nd\nc\nb\na", rows=range(1, 6, 2)).cards == ["e", "c", "a"]
    assert pileplan.sort("e\nd\nc\nb\na", rows=range(4, 10**9)).cards == ["b", "a"]


def test_a_header_is_a_number_or_none():
    deck = "Name,Set\nOpt,XLN\nFog,M14"
    for header in (1, np.int64(1), "1"):
        assert pileplan.inspect(deck, by="A", header=header).keywords["header"] == 1
    reading = pileplan.inspect(deck, by="A", header="none")
    assert (reading.ranks, reading.keywords["header"]) == ([2, 3, 1], "none")


def test_where_is_one_rule_or_several():
    for where in ("set=XLN", ["set=XLN"], ("set!=M14", "set!=DSK"), pd.Series(["B=xln"])):
        assert pileplan.sort(DATES, by="name", where=where).cards == ["Opt", "Elf"]
    assert len(pileplan.sort(DATES, by="name", where=[]).cards) == 4


def test_a_blank_may_count_as_no_card():
    deck, given = IN_DOUBT["a blank quantity"]
    assert "Opt" not in pileplan.split(deck, **given, blank_count=0).cards


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"header": 0}, "header: .* counted from 1"),
        ({"header": True}, "header: .* counted from 1"),
        ({"header": False}, 'header="none"'),
        ({"header": "first"}, "header: .* or none"),
        ({"rows": range(3)}, "rows: .* counted from 1, not 0"),
        ({"rows": [2, 2.5]}, "rows: .* not 2.5"),
        ({"rows": [True, True]}, "rows: .* not True"),
        ({"rows": np.array([True, True])}, "rows: .*True"),
        ({"rows": np.ones((2, 2), int)}, "rows: .* not array"),
        ({"rows": 3}, "rows must be"),
        ({"rows": []}, "rows is empty"),
        ({"rows": range(3, 3)}, "rows is empty"),
        ({"rows": "3-2"}, "rows: "),
        ({"where": {"set": "XLN"}}, "where takes rules as text"),
        ({"where": [True]}, "where takes rules as text"),
        ({"where": "set"}, "where: .* a rule such as"),
        ({"blank_count": -1}, "blank_count must be a whole number"),
        ({"separator": "ab"}, "separator: "),
        ({"locale": "?"}, "locale: "),
    ],
)
def test_a_bad_value_names_its_keyword(keywords, words):
    with pytest.raises(pileplan.InputError, match=words):
        pileplan.sort(DATES, by="name", **keywords)


def test_a_sequence_is_not_read():
    for keywords in ({"blank_count": 0}, {"rows": np.arange(1, 3)}):
        with pytest.raises(pileplan.InputError, match="is for text and files"):
            pileplan.sort([2, 1], **keywords)
    with pytest.raises(pileplan.InputError, match="inspect is for text and files"):
        pileplan.inspect([2, 1])
    assert pileplan.sort(FILMS.splitlines(), as_listed=True).cards == FILMS.splitlines()


def test_the_type_of_read_as_lists_the_forms_that_it_takes():
    forms = ", ".join(get_args(pileplan._options.Form))
    with pytest.raises(pileplan.InputError, match=f'one of {forms}, not "poem"'):
        pileplan.sort("2 1", read_as="poem")

"""The Python module, against independent libraries and a plain dealer."""

import doctest
import inspect
import itertools
import json
import math
import os
import pickle
import random
import signal
import threading
import time
from fractions import Fraction
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pandas as pd
import pileplan
import polars as pl
import pytest
from permuta import Perm
from scipy.stats import irwinhall
from sympy.combinatorics import Permutation

ROOT = Path(__file__).parents[2]


def follow(plan, cards):
    for round in plan.rounds:
        piles = [[] for _ in round.piles]
        for card, pile in zip(cards, round.deal, strict=True):
            piles[pile - 1].append(card)
        steps = [1 if kind == "q" else -1 for kind in round.piles]
        cards = [card for pile, step in zip(piles, steps, strict=True) for card in pile[::step]]
    return list(cards)


def shuffled(cards, seed=0):
    return random.Random(seed).sample(range(cards), cards)


def test_the_help_of_sort_explains_every_parameter():
    for name in inspect.signature(pileplan.sort).parameters:
        assert f"\n    {name}: " in inspect.getdoc(pileplan.sort), name


def test_a_files_name_as_a_string_gets_a_warning(tmp_path):
    path = tmp_path / "deck.txt"
    path.write_text("2 1 3")
    with pytest.warns(UserWarning, match="pass Path"), pytest.raises(pileplan.QuestionError):
        pileplan.sort(str(path))


def test_the_documented_examples():
    for result in (
        doctest.testmod(pileplan),
        doctest.testmod(pileplan._errors),
        doctest.testmod(pileplan._jobs),
        doctest.testmod(pileplan._machine),
        doctest.testmod(pileplan._proof),
        *(
            doctest.testfile(str(page), module_relative=False, encoding="utf-8")
            for page in (ROOT / "docs/guide/python.md", ROOT / "docs/reference/python.md")
        ),
    ):
        assert result.attempted and not result.failed


@pytest.mark.parametrize("order", [*itertools.permutations(range(5)), shuffled(60)])
def test_descents_are_those_of_the_inverse_in_permuta_and_sympy(order):
    permuta, sympy = Perm(order), Permutation(list(order))
    for deck in (permuta, sympy):
        analysis = pileplan.analyze(deck)
        assert analysis.descents == permuta.inverse().count_descents() == len((~sympy).descents())
        assert analysis.ascents == permuta.inverse().count_ascents() == len((~sympy).ascents())
        assert pileplan.analyze(deck, positions=True).descents == permuta.count_descents()


@pytest.mark.parametrize(
    ("cards", "piles"), [(5, 2), (52, 20), (52, 31), (700, 340), (10_200, 5120)]
)
def test_odds_match_scipy(cards, piles):
    chance = pileplan.odds(cards, piles=piles, rounds=1, kind="queue")
    assert float(chance) == pytest.approx(irwinhall(cards).cdf(piles), rel=1e-9)
    assert (chance.fraction is None) == (chance.method == "numeric") == (cards > 10_000)


def test_exact_odds_are_fractions_of_any_size():
    chance = pileplan.odds(3000, piles=1, kind="queue")
    assert chance.fraction == Fraction(1, math.factorial(3000))
    assert str(chance) == "2.4e-9131" and "exact" in repr(chance)
    sampled = pileplan.odds(52, table="c5,c5", samples=200, seed=1)
    assert sampled.samples == 200 and sampled.interval[0] < float(sampled) < sampled.interval[1]


@pytest.mark.parametrize(
    ("cards", "options"),
    [
        (["pear", "Fig", "apple", "fig"], {}),
        (["pear", "Fig", "apple", "fig"], {"key": str.lower}),
        ([(2, "a"), (1, "z"), (2, "a"), (1, "b")], {"reverse": True}),
        ([2.5, -1, Fraction(1, 3), 2**70, math.inf], {}),
        ([[2], [1, 5], []], {"key": len, "reverse": True}),
        ([], {}),
        (np.array([0.5, -2, 0.5, 9]), {}),
        (np.array([2**40, -5, 7]), {"reverse": True}),
        (np.array(["b", "c", "a"]), {}),
        (np.array(shuffled(50), dtype=">i2")[::2], {}),
        (np.array([], dtype=int), {}),
    ],
)
def test_sequences_end_as_sorted_would_leave_them(cards, options):
    key = options.get("key", lambda card: card)
    plan = pileplan.sort(cards, piles=2, **options)
    assert list(map(key, follow(plan, cards))) == list(map(key, sorted(cards, **options)))
    assert plan.apply(cards) == follow(plan, cards)
    assert plan.optimal and plan.check() and plan.cards == [str(card) for card in cards]


def test_arrays_and_lists_give_the_same_plan_and_are_copied():
    array = np.array(shuffled(1000))
    for options in ({}, {"positions": True}, {"to": array[::-1]}):
        plan = pileplan.sort(array, rounds=3, **options)
        assert plan.render("json") == pileplan.sort(array.tolist(), rounds=3, **options).render(
            "json"
        )
        assert plan.rounds[-1].deal_array().tolist() == plan.rounds[-1].deal
    plan, first = pileplan.sort(array), str(array[0])
    array[0] = -1
    assert plan.cards[0] == first


def test_targets_text_and_files():
    assert follow(pileplan.sort(list("abab"), to=list("bbaa")), "abab") == list("bbaa")
    assert follow(pileplan.sort(list("aabb"), to=list("abab")), "aabb") == list("abab")
    stack = pileplan.sort("new-deck", to="mnemonica")
    assert follow(stack, stack.cards)[:3] == ["4C", "2H", "7D"]
    assert pileplan.sort(stack.cards, to="mnemonica").ranks == stack.ranks
    export = pileplan.sort(ROOT / "examples/collection.csv", by="set,number", as_listed=True)
    assert len(export.cards) == 27 and "27 cards in 14 rows" in export.notes[0]
    charts = pileplan.sort(["b", "c", "a"], any_order=True, kind="queue")
    assert charts.any_order and charts.rounds[0].chart == [2, 3, 1]


def test_ordered_categories_keep_their_order():
    values, order = ["mythic", "common", "rare", "common"], ["common", "rare", "mythic"]
    ordered = pd.Categorical(values, order, ordered=True)
    for deck in (
        ordered,
        pd.Series(ordered),
        pd.Index(ordered),
        pl.Series(values, dtype=pl.Enum(order)),
    ):
        assert pileplan.sort(deck).ranks == [3, 1, 2, 1]
        assert pileplan.sort(deck, reverse=True).ranks == [1, 3, 2, 3]
        assert pileplan.sort(deck, key=len).ranks == [2, 2, 1, 2]
    assert pileplan.sort(pd.Categorical(values, order)).ranks == [2, 1, 3, 1]
    rows = pd.MultiIndex.from_frame(pd.DataFrame({"rarity": ordered, "number": [1, 9, 5, 2]}))
    assert pileplan.sort(rows).ranks == [4, 2, 3, 1]


def test_objects_that_define_only_less_than_can_tie():
    class Card:
        def __init__(self, value):
            self.value = value

        def __lt__(self, other):
            return self.value < other.value

    assert pileplan.sort([Card(2), Card(1), Card(2)]).ranks == [2, 1, 2]


@pytest.mark.parametrize(
    "job", ["sort", "split", "pull", "merge", "shuffle", "inspect", "analyze", "odds", "simulate"]
)
def test_the_keywords_are_the_options_of_the_job(job):
    parameters = inspect.signature(getattr(pileplan, job)).parameters.values()
    keywords = {each.name for each in parameters if each.kind == each.KEYWORD_ONLY}
    # That one is spelled `mixed=False`.
    options = {name for name, _, _ in pileplan._native.options(job)} - {"no_mixed"}
    assert keywords - {"to", "key", "reverse", "proof", "executor", "cases"} | {
        "table"
    } == options | {"table"}
    assert options <= {each.name for each in parameters}


CALLS = [
    partial(pileplan.sort, [2, 3, 1]),
    partial(pileplan.sort, "2 3 1"),
    partial(pileplan.split, "2 3 1"),
    partial(pileplan.inspect, "2 3 1"),
    partial(pileplan.shuffle, 3, seed=1),
    partial(pileplan.analyze, [2, 3, 1]),
    partial(pileplan.simulate, [2, 3, 1], "s", [[1, 1, 1]]),
    partial(pileplan.sort([2, 3, 1]).render, "csv"),
    partial(pileplan.sort([2, 3, 1]).save, "saved.csv"),
    partial(pileplan.split(3).render, "csv"),
    partial(pileplan.split(3).save, "saved.csv"),
]
SWITCHES = [
    pytest.param(call, name, id=f"{call.func.__qualname__}-{name}")
    for call in CALLS
    for name, parameter in inspect.signature(call).parameters.items()
    if parameter.default is False
]


@pytest.mark.parametrize(("call", "name"), SWITCHES)
def test_a_switch_takes_only_what_is_plainly_on_or_off(call, name, tmp_path, monkeypatch):
    def outcome(value):
        try:
            result = call(**{name: value})
        except pileplan.InputError as error:
            return str(error)
        return str(result), repr(getattr(result, "proof", None))

    monkeypatch.chdir(tmp_path)
    assert outcome(True) == outcome(1) == outcome(np.True_) == outcome(np.int64(1))
    assert outcome(False) == outcome(0) == outcome(np.False_) == outcome(None)
    assert "True or False" not in str([outcome(True), outcome(False)])
    for value in ("no", "False", "", 2, [False], np.array([True, False]), pd.NA):
        with pytest.raises(pileplan.InputError, match=f"^{name} must be True or False"):
            call(**{name: value})


def test_a_sequence_refuses_just_the_options_for_reading_text():
    refused = {name for name, _, is_for_text in pileplan._native.options("sort") if is_for_text}
    assert {
        "by",
        "where",
        "rows",
        "header",
        "order",
        "sheet",
        "count",
        "no_count",
        "read_as",
        "encoding",
    } <= refused
    for name in refused:
        with pytest.raises(pileplan.InputError, match=f"^{name} is for text and files"):
            pileplan.sort([2, 1], **{name: True})
    assert pileplan.sort([2, 3, 1], positions=True, piles=2).ranks == [3, 1, 2]


def test_messages_name_keywords():
    with pytest.raises(pileplan.ImpossibleError, match=r'\(piles=2, rounds=2, kind="queue"\)'):
        pileplan.sort([2, 4, 1, 3], piles=1, kind="queue")
    with pytest.raises(pileplan.InputError, match=r"^table: .* Leave out max_queues\.$"):
        pileplan.sort([2, 1], table="s", max_queues=1)
    with pytest.raises(pileplan.InputError, match='use read_as="list"'):
        pileplan.sort("(1, 3, 2)")
    with pytest.raises(pileplan.QuestionError, match=r"\(any_order=True\)"):
        pileplan.sort(ROOT / "examples/collection.csv", by="name")


def test_the_readers_notes_are_kept(tmp_path):
    path = tmp_path / "deck"
    path.write_bytes(b"Ogre\n\xc9lan\nWisp")
    with pytest.raises(pileplan.ImpossibleError) as refusal:
        pileplan.sort(path, piles=1)
    for result in (pileplan.sort(path), pileplan.analyze(path), refusal.value):
        assert "3 named cards, one to a line, read as windows-1252" in result.notes[0]


def test_orders_sheets_and_the_mark_for_excel(tmp_path):
    book = openpyxl.Workbook()
    for title, rows in (("Old", [["Elf", "A, B"]]), ("New", [["É", "XLN"], ["Ash", "A, B"]])):
        sheet = book.create_sheet(title)
        for row in (["Name", "Set"], *rows):
            sheet.append(row)
    path, sets = tmp_path / "cards.xlsx", tmp_path / "sets.txt"
    book.save(path)
    sets.write_text("xln\nA, B\n")
    for order in ({"set": ["xln", "A, B"]}, {"set": sets}, 'set=xln,"A, B"', ["set=xln"]):
        assert pileplan.sort(path, by="set", sheet="new", order=order).ranks == [1, 2]
    with pytest.raises(pileplan.InputError, match="values in order"):
        pileplan.sort(path, by="set", order={"set": {"XLN"}})
    plan = pileplan.sort(path, by="set", sheet="New")
    plan.save(tmp_path / "plan.csv", bom=True)
    assert (tmp_path / "plan.csv").read_bytes() == plan.render("csv").encode("utf-8-sig")
    with pytest.warns(UserWarning, match="quantity of 0"):
        assert pileplan.simulate("0 Elf\n1 Ash", "s", [[1]]) == ["Ash"]


def test_saving_spares_what_the_command_line_spares(tmp_path):
    plan, old, pipe = pileplan.sort([2, 1]), tmp_path / "old.json", tmp_path / "pipe"
    old.write_text("an earlier plan")
    old.chmod(0o444)
    with pytest.raises(PermissionError):
        plan.save(old)
    assert old.read_text() == "an earlier plan"
    with pytest.raises(FileNotFoundError) as error:
        plan.save(tmp_path / "missing/plan.json")
    assert error.value.filename == str(tmp_path / "missing/plan.json")
    os.mkfifo(pipe)
    threading.Thread(target=plan.save, args=[pipe, "text"]).start()
    assert pipe.read_text() == str(plan) and pipe.is_fifo()
    with pytest.warns(UserWarning, match="names no form"):
        plan.save(tmp_path / "plan.pdf")


def test_names_too_large_to_hold_are_refused():
    plan = pileplan.sort(f"Name,Quantity\n{'x' * 2000},999999\nElf,1\n", by="name", as_listed=True)
    for hold in (lambda: plan.cards, lambda: plan.render("json"), lambda: plan.render("csv")):
        with pytest.raises(pileplan.InputError, match="1 GiB"):
            hold()


def test_simulate_and_virtual_piles():
    assert pileplan.simulate([4, 5, 6, 1, 2, 3], "s4", [[2, 4, 2, 4, 2, 1]]) == [3, 2, 6, 4, 1, 5]
    assert pileplan.simulate("AS KS", "s", [np.array([1, 1])]) == ["KS", "AS"]
    assert pileplan.simulate("(1, 2)", "s", [[1, 1]], read_as="list") == ["2", "1"]
    assert pileplan.virtual_piles("qss,qssq") == "qssqqsqqsqss"


def test_plan_files_are_the_command_lines(tmp_path):
    stored = ROOT / "crates/pileplan-cli/tests/plans/v1"
    drawn, kept = pileplan.shuffle(12, seed=1, piles=3), pileplan.load(stored / "shuffle.json")
    assert drawn.ranks == kept.ranks and drawn.check()
    for name in ("sort", "shuffle", "any-order", "any-order-keys", "ties-table", "no-rounds"):
        plan = pickle.loads(pickle.dumps(pileplan.load(stored / f"{name}.json")))
        plan.save(tmp_path / "plan.json")
        assert plan.check()
        assert json.loads((tmp_path / "plan.json").read_bytes()) == json.loads(
            (stored / f"{name}.json").read_bytes()
        )
    assert os.listdir(tmp_path) == ["plan.json"]


def test_a_notebook_shows_the_tableau_but_not_a_shuffle():
    picture = ElementTree.fromstring(pileplan.sort(["<b>", "&a"])._repr_svg_())
    assert {"<b>", "&a"} <= set(picture.itertext())
    assert pileplan.shuffle(5)._repr_svg_() is None


def test_each_way_of_failing_has_its_own_exception():
    with pytest.raises(pileplan.ImpossibleError) as refusal:
        pileplan.sort([2, 4, 1, 3], piles=1)
    assert pileplan.sort([2, 4, 1, 3], table=refusal.value.working_table).check()
    with pytest.raises(pileplan.UndecidedError, match="time ran out"):
        pileplan.sort(shuffled(22_000), table="c100,c100", time_limit=0.05)


@pytest.mark.parametrize(
    ("deck", "options", "words"),
    [
        ([1, "a"], {}, "cannot be compared"),
        ([1.0, math.nan], {}, "index 1 is NaN"),
        (np.array([1.0, math.nan]), {}, "index 1 is NaN"),
        (np.zeros((2, 2)), {}, "one dimension"),
        ([(1, math.nan), (1, 0.5), (1, float("nan"))], {}, "neither equal nor in order"),
        ([[float("nan"), 2], [float("nan"), 1]], {}, "neither equal nor in order"),
        ([{2}, {1}], {}, "neither equal nor in order"),
        ([(math.nan,), (1,)], {"to": [(1,), (math.nan,)]}, "neither equal nor in order"),
        (pd.DataFrame({"b": [2, 1], "a": [1, 2]}), {}, "is a table"),
        (pd.DataFrame({"b": [2, 1], "a": [1, 2]}), {"by": "a"}, "is a table"),
        (pl.DataFrame({"b": [2, 1], "a": [1, 2]}), {}, "is a table"),
        ("a b", {"to": pd.DataFrame({"b": [2, 1], "a": [1, 2]})}, "is a table"),
        (pd.Categorical(["a", None], ordered=True), {}, "index 1 is NaN"),
        ({1, 2}, {}, "a sequence of cards"),
        (52, {}, "a sequence of cards"),
        (range(10**12), {}, "20,000,000"),
        ([1, 2], {"to": [1, 3]}, "Missing from the deck: 3. Extra in the deck: 2"),
        ([1, 1], {"positions": True}, "exactly once"),
        ([1], {"piles": -1}, "piles"),
        ([1], {"piles": 2.5}, "piles"),
        ([1], {"kind": "heap"}, "heap"),
        ([1], {"table": 8}, "option"),
        ([1], {"time_limit": math.nan}, "time_limit"),
        ([1], {"by": "name"}, "use key"),
        ("(1 3)(2 4)", {}, "cycle notation"),
    ],
)
def test_bad_input(deck, options, words):
    with pytest.raises(pileplan.InputError, match=words):
        pileplan.sort(deck, **options)


def test_other_threads_run_during_a_search_and_ctrl_c_ends_it():
    deck = shuffled(22_000)

    def interrupt():
        # This thread could not get here if the endless search held the GIL.
        time.sleep(0.3)
        os.kill(os.getpid(), signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        pileplan.sort(deck, table="c100,c100", time_limit=0)
    signal.signal(signal.SIGINT, previous)


def test_a_split_matches_the_command_line_and_survives_saving(tmp_path):
    export = Path(__file__).parents[2] / "examples/collection.csv"
    split = pileplan.split(export, by="set,number", piles=3, hand=4)
    assert split.check() and split.hand == 4 and len(split.cards) == len(split.ranks) == 27
    first, second = split.steps[:2]
    assert (first.column, first.heap, second.heap) == ("Set code", "", "Set code: DSK")
    assert first.piles[0] == pileplan.SplitPile(1, 5, "up to D")
    assert f"This takes {split.dealt} moves" in split.notes[0] and "27 cards" in split.notes[1]
    split.save(tmp_path / "box.json")
    for again in (pileplan.Split.load(tmp_path / "box.json"), pickle.loads(pickle.dumps(split))):
        assert again.steps == split.steps and str(again) == str(split)
    with pytest.raises(pileplan.InputError, match=r"Split\.load"):
        pileplan.load(tmp_path / "box.json")
    flawed = pileplan.Split.loads(split.render("json").replace('"hand": 4', '"hand": 1'))
    assert not flawed.check()
    with pytest.raises(pileplan.InputError, match="does not reach its order"):
        flawed.render("html")


def test_a_split_takes_a_count_a_range_or_a_sequence():
    decks = [120, "1-120", range(120, 0, -1), np.arange(1, 121), np.int64(120)]
    assert len({str(pileplan.split(deck)) for deck in decks}) == 1
    names = pileplan.split(["pear", "Fig", "apple"], hand=1)
    assert [pile.label for pile in names.steps[0].piles] == ["up to A", "B to F", "G onward"]
    for bad, cause in [([("DSK", 1)], "one name"), (-1, "whole number"), ([], "no cards")]:
        with pytest.raises(pileplan.InputError, match=cause):
            pileplan.split(bad)
    with pytest.raises(pileplan.InputError, match=r"^piles: a split needs at least 2"):
        pileplan.split(20, piles=1)


def test_a_split_with_no_list_makes_up_no_card():
    guess = pileplan.split("A-Z", about=120, mixed=True)
    for split in (guess, pileplan.Split.loads(guess.render("json"))):
        assert split.check() and split.guessed and split.cards == [] and split.ranks == []
        assert split.steps[0].piles[0].label.startswith("A")
    assert pileplan.split("US1-US330").cards[-1] == "US330"
    for deck, about, cause in [
        ("A-Z", None, "about=120"),
        (0, None, "no cards"),
        (9, 9, "no list"),
    ]:
        with pytest.raises(pileplan.InputError, match=cause):
            pileplan.split(deck, about=about)


def test_heights_free_order_and_their_bounds():
    even = pileplan.sort("new-deck", to="mnemonica", table="s7,s4", even=True)
    assert (even.tallest, even.tallest_at_least, even.piles_at_least) == (14, 14, None)
    assert pileplan.shuffle(100, max_height=13).tallest == 13
    assert pileplan.odds(5, piles=2, max_height=2).fraction == Fraction(1, 120)
    with pytest.raises(pileplan.ImpossibleError, match=r"2 batches.*piles=10"):
        pileplan.sort(range(100, 0, -1), max_height=10)

    cards = random.Random(1).choices(range(100), k=400)
    free = pileplan.sort(cards, free_order=True, rounds=1, time_limit=0.01)
    assert len(list(itertools.groupby(free.apply(cards)))) == len(set(cards))
    assert free.check() and not free.optimal and free.piles_at_least < len(free.rounds[0].piles)
    with pytest.raises(pileplan.InputError, match=r"free_order: .* no wanted order"):
        pileplan.sort([1, 2, 1], to=[2, 1, 1], free_order=True)


def test_wildcards_in_sequences_and_text():
    cards = ["elf", "ash", "imp", "orc", "elf"]
    for to in (["?", "orc", ..., "elf"], ["?", "orc", "...", "elf"], "?, orc, ..., elf"):
        result = pileplan.sort(cards, to=to).apply(cards)
        assert (result[1], result[4]) == ("orc", "elf")
    assert pileplan.sort(np.arange(9), to=[..., 0]).apply(range(9))[8] == 0
    assert pileplan.sort(["a", "?"], to=["?", "a"]).ranks == [2, 1]
    for to, cause in [(["bat", ...], "lacks 'bat'"), (["?"], "1 places"), ([..., ...], "once")]:
        with pytest.raises(pileplan.InputError, match=cause):
            pileplan.sort(cards, to=to)


def test_a_heap_follows_what_is_found():
    whole = pileplan.split(by="set,number", order={"set": ["ORE", "DSK"]}, about=90, piles=3).heap
    assert [pile.label for pile in whole.piles] == ["ORE", "DSK", "any other"]
    ore, _, other = whole.piles
    assert (ore.name, ore.column, ore.size, len(ore.piles)) == ("Set: ORE", "Number", 44, 3)
    assert ore.told("small").piles == ore.told(4).piles == ore.told("alike").piles == other.piles
    assert other.told("big").by_marker and other.told("same").column == "Number"
    assert pileplan.split(30).heap is None
    with pytest.raises(pileplan.InputError, match="huge"):
        ore.told("huge")


def test_a_walk_is_data_and_outlives_its_file():
    box = "Name,Set,Number\nShock,M21,159\nSanctum,M21,158\nShock,M20,160\n"
    pull = pileplan.pull(["shock", "Fog"], box, by="set,number")
    for walk in (pull, pileplan.Walk.loads(pull.render("json"))):
        assert (walk.stops, walk.missing) == ([pileplan.Stop("Shock", 1, None)], ["Fog"])
        assert walk.stops[0].others == [("M21 159", 3)] and walk.split is None

    new = "Name,Set,Number,Amount\nOpt,M21,59,2\nElf,M21,160,3\n"
    with pytest.raises(pileplan.QuestionError):
        pileplan.merge(new, box, by="set,number")
    merge = pileplan.merge(new, box, by="set,number", list_option="count=Amount", hand=1)
    assert [stop.position for stop in merge.stops] == [2, 3, 6, 7, 8] and merge.split.check()


def test_a_pickle_equals_its_original():
    box = ROOT / "examples/collection.csv"
    plans = [
        pileplan.sort([3, 1, 2], piles=2, proof=True),
        pileplan.sort([3, 1, 2], piles=3, any_order=True),
        pileplan.sort([30, 10, 20], piles=2),
        pileplan.shuffle(52, even=True),
        pileplan.shuffle(52, hands="4x13"),
    ]
    others = [plans[0].proof, pileplan.split(50), pileplan.pull("Amber Golem", box, by="name")]
    for result in plans + others:
        again = pickle.loads(pickle.dumps(result))
        assert again == result and hash(again) == hash(result)
        assert (plans + others).count(again) == 1 and again != "text"
    assert pickle.loads(pickle.dumps(plans[3])).rounds == plans[3].rounds != plans[0].rounds

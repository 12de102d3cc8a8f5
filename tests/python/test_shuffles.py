"""Hands, and shuffles with no count."""

import json
import pickle
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import pileplan
import pytest
from scipy.stats import chisquare

# The draws are seeded, so a fair one that passes once passes always.
SIGNIFICANCE = 1e-4


def test_hands_are_text_or_a_list_of_sizes() -> None:
    skat = pileplan.shuffle(32, hands="3x10,2", seed=1)
    assert skat.hands == [10, 10, 10, 2]
    assert Counter(skat.rounds[0].deal) == {1: 10, 2: 10, 3: 10, 4: 2}
    for sizes in ([10, 10, 10, 2], (10, 10, 10, 2), np.array([10, 10, 10, 2])):
        assert pileplan.shuffle(32, hands=sizes, seed=1).render("json") == skat.render("json")
    assert pileplan.shuffle(32).hands is None


def test_apply_gives_one_hand_after_another() -> None:
    plan = pileplan.shuffle(12, hands="2x4", rest_unused=True, seed=2)
    piles: list[list[int]] = [[], [], []]
    for card, pile in enumerate(plan.rounds[0].deal):
        piles[pile - 1].insert(0, card)
    assert plan.apply(range(12)) == piles[0] + piles[1] + piles[2]
    assert plan.check()


def test_cards_left_over_are_said_not_to_be_shuffled() -> None:
    plan = pileplan.shuffle(540, hands="24x15", rest_unused=True)
    assert "Put pile 25 away: it is not shuffled." in str(plan)


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"hands": 4}, "hands must be text"),
        ({"hands": {13, 12}}, "hands must be text"),
        ({"hands": [13, 2.5]}, "the size of a hand must be a whole number"),
        ({"hands": [13, -1]}, "the size of a hand must be a whole number"),
        ({"hands": []}, "is not a size of hand"),
        ({"hands": [30, 30]}, "the hands take 60 cards, but the deck has 52"),
        ({"hands": "4x13", "piles": 4}, "Leave out piles"),
        ({"hands": "4x13", "up_to": True}, "Leave out up_to"),
        ({"hands": "4x13", "proof": True}, "nothing to prove"),
        ({"hands": "4x5"}, "32 cards over.*use rest_unused=True.*4x5,1"),
        ({"rest_unused": True}, "only hands leave a rest"),
        ({"up_to": 100}, "up_to must be True or False"),
    ],
)
def test_bad_requests_are_input_errors(keywords: dict[str, Any], words: str) -> None:
    with pytest.raises(pileplan.InputError, match=words):
        pileplan.shuffle(52, **keywords)


def test_both_kinds_survive_a_file_and_a_pickle() -> None:
    for plan in (
        pileplan.shuffle(9, hands="2x3", rest_unused=True),
        pileplan.shuffle(9, up_to=True),
    ):
        for copy in (pileplan.loads(plan.render("json")), pickle.loads(pickle.dumps(plan))):
            assert (copy.hands, copy.up_to, copy.ranks) == (plan.hands, plan.up_to, plan.ranks)
            assert copy._repr_svg_() is None


def test_a_shuffle_with_no_count_is_saved_as_a_guide(tmp_path: Path) -> None:
    plan = pileplan.shuffle(100, up_to=True)
    assert str(plan).startswith("Shuffle up to 100 cards")
    assert json.loads(plan.render("json"))["up_to"] is True
    plan.save(tmp_path / "shuffle.html")
    assert '"upTo":true' in (tmp_path / "shuffle.html").read_text(encoding="utf-8")
    with pytest.raises(pileplan.InputError, match="needs a guide"):
        plan.save(tmp_path / "shuffle.txt")
    assert not (tmp_path / "shuffle.txt").exists()


def test_a_shuffle_with_no_count_is_fair_for_a_smaller_deck() -> None:
    plans = (pileplan.shuffle(7, up_to=True, piles=2, seed=seed) for seed in range(1200))
    orders = Counter(tuple(plan.apply(["a", "b", "c", "d"])) for plan in plans)
    assert len(orders) == 24
    assert chisquare(list(orders.values())).pvalue > SIGNIFICANCE


def test_only_a_shuffle_with_no_count_takes_fewer_cards_and_none_takes_more() -> None:
    with pytest.raises(pileplan.InputError, match="the plan is for 5 cards, not 4"):
        pileplan.shuffle(5).apply(range(4))
    with pytest.raises(pileplan.InputError, match="the plan is for 5 cards, not 6"):
        pileplan.shuffle(5, up_to=True).apply(range(6))

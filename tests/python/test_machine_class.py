"""The class `Machine`."""

import inspect
import random

import numpy as np
import pileplan
import pytest


def sort(machine, deck):
    """Deals onto stacks until the deck is finished."""
    while True:
        piles = {}
        for card in deck:
            piles.setdefault(machine.deal(card), []).insert(0, card)
        end = machine.end_pass()
        deck = [card for pile in end.pick_up for card in piles[pile]]
        if end.done:
            return deck, end


def test_the_keywords_are_the_options_of_the_job():
    keywords = set(inspect.signature(pileplan.Machine).parameters) - {"deck", "to", "journal"}
    assert keywords == {name for name, _, _ in pileplan._native.options("machine")}


@pytest.mark.parametrize("listed", [None, 100, range(1, 101), np.arange(1, 101), "1-100"])
def test_numbers_end_in_order(listed):
    machine = pileplan.Machine(listed, piles=6, about=100)
    deck, end = sort(machine, random.Random(1).sample(range(1, 101), 100))
    assert (deck, machine.pass_number) == (list(range(1, 101)), 3)
    assert end.unseen == end.rejected == []


def test_several_columns_are_tuples():
    machine = pileplan.Machine("Set,Number\nORE,9\nDSK,12\nDSK,2", by="set,number", piles=2)
    deck, end = sort(machine, [("ORE", 9), ("DSK", 5), None, ["DSK", "2"]])
    assert deck == [["DSK", "2"], ("ORE", 9)]
    assert end.unseen == [("DSK", "12")]
    assert end.rejected == [pileplan.Rejected(("DSK", "5"), 2, ("DSK", "2"))]
    assert any("not on the list" in note for note in machine.notes)


def test_a_journal_goes_on_from_the_last_answer(tmp_path):
    journal = tmp_path / "journal"
    with pileplan.Machine(journal=journal) as machine:
        assert machine.last is None
        pile = machine.deal("Shock")
        with pytest.raises(pileplan.InputError, match="another session"):
            pileplan.Machine(journal=journal)
    with pytest.raises(pileplan.InputError, match="closed"):
        machine.deal("Elf")
    with pileplan.Machine(journal=str(journal)) as machine:
        assert (machine.pass_number, machine.dealt, machine.last) == (1, 1, ("Shock", pile))
        end = machine.end_pass()
    with pileplan.Machine(journal=journal) as machine:
        assert machine.last == end == machine.end_pass()


def test_bad_input_changes_nothing():
    machine = pileplan.Machine()
    machine.deal("Elf")
    for card in [b"Elf", True, float("nan"), {}, [], ["a", "b"], [None], "\ud800", "x" * 5000]:
        with pytest.raises(pileplan.InputError):
            machine.deal(card)
    assert machine.dealt == 1
    with pytest.raises(pileplan.InputError, match=r"^kind: "):
        pileplan.Machine(kind="choice")
    with pytest.raises(pileplan.ImpossibleError, match="piles=4"):
        pileplan.Machine(100, piles=3, max_height=30)


def test_rules_take_a_card_by_column():
    machine = pileplan.Machine(piles=3, bin=["price>=10", "price>=2"], max_height=1)
    prices = [12, "2.10", 0.5, float("nan"), np.float64(30)]
    cards = [{"name": "Shock", "price": price, "foil": True} for price in prices]
    assert [machine.deal(card) for card in cards] == [3, 2, 1, 0, 0]
    assert machine.last == ({"name": "Shock", "price": "30.0", "foil": "True"}, 0)
    end = machine.end_pass()
    assert (end.done, end.pick_up) == (True, [1])
    assert [rejected.pile for rejected in end.rejected] == [None, 3]

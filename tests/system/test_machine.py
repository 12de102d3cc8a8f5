"""The example's simulated machine, with each of its faults, through the real pipe."""

import bisect
import importlib.util
import json
import random
import re
import shlex
import subprocess
import sys
from collections import Counter
from contextlib import suppress
from pathlib import Path

import pytest
from conftest import PROGRAM, ROOT

spec = importlib.util.spec_from_file_location("machine", ROOT / "examples/machine.py")
example = importlib.util.module_from_spec(spec)
spec.loader.exec_module(example)


@pytest.fixture(autouse=True)
def program(monkeypatch, tmp_path):
    monkeypatch.setenv("PILEPLAN", PROGRAM)
    monkeypatch.chdir(tmp_path)
    random.seed(1)


def shuffled(cards, copies=1):
    return [str(1 + card // copies) for card in random.sample(range(cards), cards)]


def faults_at(moves):
    """A `next_fault` that gives `moves[n]` for the nth card that is fed."""
    fed = iter(range(10**9))
    return lambda: moves.get(next(fed))


def sort(machine, *options):
    session = example.Session(["--kind", machine.kind, *map(str, options)])
    try:
        return example.sort(machine, session)
    finally:
        session.close()


def misplaced(deck):
    """The fewest cards that must move to put the deck in order."""
    ends = []
    for card in map(int, deck):
        length = bisect.bisect_right(ends, card)
        ends[length : length + 1] = [card]
    return len(deck) - len(ends)


def is_in_order_but_for(unseen, deck):
    cards = iter(deck)
    others = sorted((Counter(deck) - Counter(unseen)).elements(), key=int)
    return all(card in cards for card in others)


@pytest.mark.parametrize("kind", ["stack", "queue"])
@pytest.mark.parametrize("has_list", [False, True])
@pytest.mark.parametrize("copies", [1, 4])
@pytest.mark.parametrize("height", [None, 60])
@pytest.mark.parametrize("faults", [*([fault] for fault in example.FAULTS), example.FAULTS])
def test_each_fault_harms_at_most_two_cards(kind, has_list, copies, height, faults):
    deck = shuffled(300, copies)
    moves = {move: random.choice(faults) for move in random.sample(range(850), 6)}
    machine = example.SimulatedMachine(deck, kind, faults_at(moves))
    options = ["--cards", " ".join(sorted(deck))] if has_list else ["--about", 300]
    end = sort(machine, "--piles", 6, *options, *(["--max-height", height] if height else []))
    finished = list(machine.feeder)
    assert sorted(finished + machine.bins[0]) == sorted(deck)
    assert len(machine.bins[0]) + misplaced(finished) <= 2 * len(moves)
    assert is_in_order_but_for(end["unseen"], finished)


def test_missing_and_unlisted_cards_harm_no_other():
    deck = [card for card in shuffled(200) if card not in ("7", "150")]
    deck[50:50] = ["999", "0"]
    machine = example.SimulatedMachine(deck, "stack", faults_at({}))
    end = sort(machine, "1-200", "--piles", 6)
    assert (misplaced(machine.feeder), machine.bins[0]) == (0, ["999", "0"])
    assert end["unseen"] == ["7", "150"]
    assert end["rejected"] == [
        {"card": "0", "position": 1, "after": None},
        {"card": "999", "position": 200, "after": "200"},
    ]


def test_a_garbled_reading_costs_the_example_one_card(capfd):
    deck = shuffled(30)
    deck.insert(10, "1,5")
    machine = example.SimulatedMachine(deck, "stack", faults_at({}))
    sort(machine, "--about", 30)
    assert (list(machine.feeder), machine.bins[0]) == ([str(n) for n in range(1, 31)], ["1,5"])
    assert "1,5" in capfd.readouterr().err


class PowerCut(Exception):
    pass


class UnsteadySession(example.Session):
    """Loses its power at random: before a question, or after an answer that it never hears."""

    def ask(self, question):
        chance = 0.3 if "end" in question else 0.02
        if random.random() > chance:
            answer = super().ask(question)
            if "done" in answer or random.random() > chance:
                return answer
        self.process.kill()
        raise PowerCut


class UnsteadyMachine(example.SimulatedMachine):
    """Loses its power just after a move."""

    def feed(self):
        return self.perhaps_cut(super().feed())

    def drop(self, pile):
        self.perhaps_cut(super().drop(pile))

    def perhaps_cut(self, result):
        if random.random() < 0.02:
            raise PowerCut
        return result


@pytest.mark.parametrize(("kind", "copies"), [("stack", 1), ("stack", 12), ("queue", 2)])
@pytest.mark.parametrize(
    "options",
    [["--about", "60"], ["1-60", "--max-height", "22"], ["--by", "n", "--bin", "n<2"]],
)
def test_power_cuts_change_no_answer(options, kind, copies):
    deck = shuffled(60, copies)
    results = []
    starts = 0
    for machine_type, session_type, journal in [
        (example.SimulatedMachine, example.Session, "steady"),
        (UnsteadyMachine, UnsteadySession, "cut"),
    ]:
        moves = {10: "double feed", 70: "unreadable", 130: "double feed"}
        machine = machine_type(deck, kind, faults_at(moves))
        end = None
        while end is None:
            starts += 1
            session = session_type([*options, "--piles", "3", f"--journal={journal}"])
            with suppress(PowerCut):
                end = example.sort(machine, session)
            session.close()
        results.append((end, machine.feeder, machine.bins, Path(journal).read_text()))
    assert results[0] == results[1] and starts > 6
    assert ('"handling": {"kind": "queue"' in results[0][-1]) == (kind == "queue")


def test_the_example_does_not_take_a_finished_journal_for_a_sorted_deck():
    options = ["--journal", "journal", "--about", 9]
    sort(example.SimulatedMachine(shuffled(9), "stack", faults_at({})), *options)
    with pytest.raises(SystemExit, match="was finished"):
        sort(example.SimulatedMachine(shuffled(9), "stack", faults_at({})), *options)


def test_a_power_cut_in_the_last_pick_up_loses_neither_deck_nor_report(capfd):
    options = ["--journal", "journal", "--to", "3-1"]
    machine = example.SimulatedMachine(["1", "777", "3", "2"], "stack", faults_at({}))
    machine.pick_up = lambda piles: None
    sort(machine, *options)
    del machine.pick_up
    with pytest.raises(SystemExit, match="was finished"):
        sort(machine, *options)
    assert list(machine.feeder) == ["3", "2", "1"]
    assert "Rejected as 777, which has no place in the deck." in capfd.readouterr().out


def test_two_sessions_cannot_share_a_journal(run):
    session = example.Session(["--journal", "journal"])
    code, _, err = run("machine", "--journal", "journal")
    session.close()
    assert code == 2 and "another session" in err


def test_a_card_is_not_answered_unless_it_is_in_the_journal(run):
    cards = '{"card": "Lantern Fox"}\n' * 100
    code, out, _ = run("machine", "--journal", "journal", input=cards, file_bytes=1000)
    _, *answers, error = map(json.loads, out.splitlines())
    assert code == 2 and "cannot keep the journal" in error["error"]
    _, out, _ = run("machine", "--journal", "journal")
    assert json.loads(out)["dealt"] == len(answers)


def with_slip(machine, slip):
    pick_up = machine.pick_up
    machine.pick_up = lambda piles: pick_up(slip(piles))
    return machine


@pytest.mark.parametrize(("cards", "copies"), [(500, 1), (200, 10), (60, 6)])
@pytest.mark.parametrize("has_list", [False, True])
@pytest.mark.parametrize(("kind", "step"), [("queue", 1), ("stack", -1), ("queue", -1)])
def test_a_wrong_setting_is_noticed_and_costs_no_card(capfd, cards, copies, has_list, kind, step):
    deck = shuffled(cards, copies)
    machine = example.SimulatedMachine(deck, kind, faults_at({}))
    options = ["--cards", " ".join(deck)] if has_list else ["--about", str(cards)]
    session = example.Session(["--piles", "6", *options])
    end = example.sort(with_slip(machine, lambda piles: piles[::step]), session)
    session.close()
    assert list(machine.feeder) == sorted(deck, key=int)
    assert end["unseen"] == end["rejected"] == []
    assert end["handling"] == {"kind": kind, "reversed": step < 0}
    err = capfd.readouterr().err
    assert (err.count("--kind queue"), err.count("last on top")) == (kind == "queue", step < 0)


@pytest.mark.parametrize(
    ("slip", "note"),
    [
        (lambda piles: [*piles[:-2], piles[-1], piles[-2]], "reads them afresh"),
        (lambda piles: piles[:2] + piles[3:], "cards for pass 2,"),
        (lambda piles: piles[:-1], "cards for pass 2,"),
    ],
)
def test_one_slip_with_the_bins_is_pointed_out_and_mended(capfd, slip, note):
    slips = [slip]
    machine = example.SimulatedMachine(shuffled(100), "stack", faults_at({}))
    with_slip(machine, lambda piles: slips.pop()(piles) if slips else piles)
    end = sort(machine, "--piles", 6, "--about", 100)
    assert note in capfd.readouterr().err
    assert len(machine.feeder) + len(machine.bins[0]) == 100 and len(machine.bins[0]) <= 10
    assert (misplaced(machine.feeder), end["unseen"]) == (0, [])


@pytest.mark.parametrize(("kind", "stated"), [("stack",) * 2, ("queue",) * 2, ("queue", "stack")])
def test_a_collection_larger_than_the_hopper_and_the_bins(kind, stated):
    deck = shuffled(2000)
    machine = example.SmallMachine(deck, kind, faults_at({}), hopper=300, bin_size=150)
    fullest = {"hopper": 0, "bin": 0}
    drop = machine.drop

    def drop_and_measure(pile):
        drop(pile)
        fullest["hopper"] = max(fullest["hopper"], len(machine.feeder) + 1)
        fullest["bin"] = max(fullest["bin"], len(machine.bins[pile]))

    machine.drop = drop_and_measure
    session = example.Session(["--piles", "6", "--about", "2000", "--kind", stated])
    example.sort(machine, session)
    session.close()
    assert list(machine.waiting) == sorted(deck, key=int)
    assert fullest == {"hopper": 300, "bin": 150}


def test_an_endless_line_is_refused(start):
    with open("/dev/zero") as zeros:
        process = start("machine", stdin=zeros, mib=64)
        out, err = process.communicate(timeout=300)
    assert process.returncode == 2
    assert b"4,096 bytes" in out and b"1 GiB" in err


def test_an_endless_feed_is_refused(run):
    code, out, _ = run("machine", input='{"card": "Shock"}\n' * 1_000_100)
    assert code == 2 and out.count('"pile"') == 1_000_000
    assert "limit of 1,000,000" in out.splitlines()[-1]


def test_the_example_prints_what_the_guide_shows():
    command = [sys.executable, ROOT / "examples/machine.py"]
    out = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert f"```text\n{out}```" in (ROOT / "docs/guide/machine.md").read_text()


@pytest.mark.parametrize("section", ["Try it by hand", "Pull out the valuable cards"])
def test_the_guides_sessions_get_the_answers_shown(run, section):
    guide = (ROOT / "docs/guide/machine.md").read_text().split(f"## {section}")[1].split("## ")[0]
    command = shlex.split(re.search(r"^pileplan (.*)", guide, re.MULTILINE)[1])
    typed, answers = zip(*re.findall(r"\| `(\{.*\})` \| `(\{.*\})` \|", guide), strict=True)
    _, out, _ = run(*command, input="\n".join(typed))
    assert tuple(out.splitlines()[1:]) == answers

"""The terminal guide keeps a dealer from wasting a deal, or losing their place in one."""

import json
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest
from emulator import HOME, LEFT, UNDO, Terminal

Command = Callable[..., Any]
# Where the progress of the stored plan is kept.
PROGRESS = "state/pileplan/ba7860fdd79d1bd21ababf9824a4e53b.json"


@pytest.fixture
def plan(root: Path) -> Path:
    return root / "crates/pileplan-cli/tests/plans/v1/sort.json"


def leave(terminal: Terminal) -> None:
    terminal.expect("Stopped in", "\x03")
    terminal.process.wait(timeout=30)


def test_a_blind_sort_begins_with_a_spot_check_and_the_layout(start: Command, run: Command) -> None:
    run("sort", "new-deck", "--to", "mnemonica", "-o", "plan.json")
    terminal = Terminal(start, "deal", "plan.json")
    terminal.expect("Top card: AH.*Card 2: 2H.*Card 15: 2C.*Card 30: 10D.*Bottom card: AS.*leave")
    assert "optimal" not in "".join(terminal.screen.display)
    terminal.expect(r"Lay out the piles.*Make room for \d piles.*pile +1 +2 +3", " ")
    terminal.expect("move 1 of 52", " ")
    terminal.expect("Lay out the piles", " " + LEFT + LEFT + " ")


def test_a_failed_spot_check_leads_to_a_chart(start: Command, plan: Path) -> None:
    terminal = Terminal(start, "deal", plan)
    terminal.expect("check your deck")
    terminal.expect("do not deal this plan.*a: Finish by chart.*pileplan split", "n")
    terminal.expect("Chart 1 of 1.*Gather the cards in any order", "  a")


def test_each_move_shows_the_next_ones_in_order_and_the_hand(start: Command, plan: Path) -> None:
    moves = json.loads(plan.read_text())["rounds"][0]["deal"]
    terminal = Terminal(start, "deal", plan).begin()
    for dealt in range(5):
        ahead = " → ".join(map(str, moves[dealt + 1 : dealt + 4]))
        terminal.expect(f"move {dealt + 1} of.*Then: pile {ahead}.*In your hand: {8 - dealt} cards")
        os.write(terminal.keyboard, b" ")
    terminal.expect("move 6 of")
    leave(terminal)
    Terminal(start, "deal", plan).expect("You should be holding 3 cards.*move 6 of")


def test_every_jump_can_be_undone_even_after_leaving(start: Command, plan: Path) -> None:
    terminal = Terminal(start, "deal", plan).begin()
    terminal.expect("Jump from move 3 to move 7", "  7")
    terminal.expect(r"move 7 of.*Ctrl-Z:\sback\sto\sround\s1\sof\s2,\smove\s3", "\r")
    terminal.expect("move 5 of", "?4\r")
    terminal.expect("Chart 1 of 1", "?a")
    terminal.expect("check your deck", HOME)
    leave(terminal)

    terminal = Terminal(start, "deal", plan)
    terminal.expect("check your deck")
    for place in ("Chart 1 of 1", "move 5 of", "move 7 of", "move 3 of", "move 1 of", "Chart 1"):
        terminal.expect(place, UNDO)


@pytest.mark.parametrize(("file_at", "winner", "loser"), [(3000, 6, 3), (1000, 3, 6)])
def test_the_later_of_a_files_place_and_the_computers_wins(
    start: Command, plan: Path, tmp_path: Path, file_at: int, winner: int, loser: int
) -> None:
    place = {"format": "pileplan-progress/1", "round": 1}
    carrier = json.loads(plan.read_text()) | {"progress": place | {"dealt": 5, "at": file_at}}
    (tmp_path / "plan.json").write_text(json.dumps(carrier))
    terminal = Terminal(start, "deal", "plan.json")
    terminal.expect("Round 2 of 2, move 6 of")
    leave(terminal)

    (tmp_path / PROGRESS).parent.mkdir(parents=True)
    (tmp_path / PROGRESS).write_text(json.dumps(place | {"dealt": 2, "at": 2000}))
    terminal = Terminal(start, "deal", "plan.json")
    terminal.expect(f"Round 2 of 2, move {winner} of")
    terminal.expect(f"Round 2 of 2, move {loser} of", UNDO)


def test_control_keys_erase_and_never_type(start: Command, run: Command) -> None:
    run("sort", "--any-order", "-o", "plan.json", input="Elf\nAsh\nOgre")
    terminal = Terminal(start, "deal", "plan.json").begin()
    terminal.expect("card: og_", "ogr\x08")
    terminal.expect("card: el_", "\x15el")
    # Ctrl-C and Ctrl-D leave, Ctrl-H and Ctrl-U erase, and the others are Enter and Escape.
    idle = "".join(chr(code) for code in range(32) if chr(code) not in "\x03\x04\x08\x15\n\r\x1b")
    alt_x = "\x1bx"
    terminal.expect("card: elf_", idle + alt_x + "f")


def deal_round(terminal: Terminal, title: str, deck: list[int]) -> tuple[dict[int, list[int]], int]:
    """Follows the screen with `deck`, for the piles, top first, and the pile of the last card."""
    piles: dict[int, list[int]] = {}
    for move, card in enumerate(deck, 1):
        pile = int(terminal.expect(rf"{title} of \d, move {move} of.*to pile (\d+).*leave")[1])
        piles.setdefault(pile, []).insert(0, card)
        os.write(terminal.keyboard, b" ")
    return piles, pile


def picked_up(piles: dict[int, list[int]]) -> list[int]:
    return [card for pile in sorted(piles) for card in piles[pile]]


def answer_truly(terminal: Terminal, piles: dict[int, list[int]], keys: str) -> int:
    """Presses `keys`, and then gives the height of each pile asked about. Returns the count."""
    while True:
        found = terminal.expect(r"are on pile\s(\d+)\? _|That makes (\d+) card", keys)
        if found[2]:
            return int(found[2])
        # The same pile may be asked for twice, so wait until this answer shows.
        height = len(piles.get(int(found[1]), []))
        terminal.expect(rf"\? {height}_", str(height))
        keys = "\r"


@pytest.mark.parametrize("total", [12, 16, 17, 18, 25])
def test_a_wrong_total_is_put_right_by_the_piles(start: Command, total: int) -> None:
    terminal = Terminal(start, "shuffle", "--up-to", 30, "--piles", 3, "--seed", 1).begin()
    piles, _ = deal_round(terminal, "Round 1", list(range(17)))
    assert answer_truly(terminal, piles, f"ec{total}\r") == 17


def test_a_miscount_is_caught_where_the_last_two_moves_share_a_pile(
    start: Command, run: Command, tmp_path: Path
) -> None:
    run("shuffle", "--up-to", 100, "--seed", 1, "-o", "plan.json")
    moves = json.loads((tmp_path / "plan.json").read_text())["rounds"][0]["deal"]
    cards = next(cards for cards in range(10, 100) if moves[cards - 2] == moves[cards - 1])
    terminal = Terminal(start, "deal", "plan.json").begin()
    piles, last = deal_round(terminal, "Round 1", list(range(cards)))
    terminal.expect(rf"How many cards are on pile\s{last}", f"e{last}\r")
    keys = f"{len(piles[last]) - 1}"
    while True:
        terminal.expect(rf"\? {keys}_", keys)
        found = terminal.expect(r"are on pile\s(\d+)\? _|do not add up|That makes", "\r")
        if not found[1]:
            break
        keys = str(len(piles.get(int(found[1]), [])))
    assert found[0] == "do not add up"
    assert answer_truly(terminal, piles, f"{last}\r") == cards


@pytest.mark.parametrize("late_presses", [0, 3, 30])
def test_a_shuffle_with_no_count_ends_in_the_drawn_order(
    start: Command, run: Command, tmp_path: Path, late_presses: int
) -> None:
    run("shuffle", "--up-to", 30, "--piles", 3, "--seed", 1, "-o", "plan.json")
    drawn = json.loads((tmp_path / "plan.json").read_text())
    terminal = Terminal(start, "deal", "plan.json").begin()
    piles, last = deal_round(terminal, "Round 1", list(range(17)))
    terminal.expect("Which pile got your last card", " " * late_presses + "e")
    # With late presses, the dealer has also forgotten the last pile.
    named = last % len(piles) + 1 if late_presses else last
    assert answer_truly(terminal, piles, f"{named}\r") == 17
    terminal.expect("Round 2 of ., move 1 of 17", " ")
    leave(terminal)
    (saved,) = (tmp_path / "state/pileplan").iterdir()
    assert json.loads(saved.read_text())["cards"] == 17

    terminal = Terminal(start, "deal", "plan.json")
    for number in range(2, len(drawn["rounds"]) + 1):
        piles, _ = deal_round(terminal, f"Round {number}", picked_up(piles))
        terminal.expect("is dealt")
        os.write(terminal.keyboard, b" ")
    terminal.expect("The deck is shuffled")
    assert picked_up(piles) == sorted(range(17), key=lambda card: drawn["ranks"][card])


def test_the_count_refuses_what_cannot_be_and_going_back_asks_again(start: Command) -> None:
    terminal = Terminal(start, "shuffle", "--up-to", 100, "--seed", 1).begin()
    piles, last = deal_round(terminal, "Round 1", [0, 1])
    terminal.expect("move 4 of at most 100.*Hand empty. Press e", " ")
    terminal.expect("On the table: 2 ", "?2")
    terminal.expect("move 3 of", "\r")
    terminal.expect("No card goes to pile 99", "e99\r")
    terminal.expect("Pile 1 cannot hold 99", "1\r99\r")
    terminal.expect("for 1 to 100 cards", "c101\r")
    # Five cards on one pile, with the piles dealt to just before and after it empty.
    terminal.expect(rf"on pile\s(?!{last}\?)", LEFT + f"{last}\r5\r")
    terminal.expect("The piles do not add up.*Which pile got", "0\r")
    assert answer_truly(terminal, piles, f"{last}\r") == 2
    terminal.expect(r"That makes 2 cards.*Skip\sany\sempty\spile")
    terminal.expect("Which pile got your last card", LEFT)
    terminal.expect("move 3 of at most 100", LEFT)
    answer_truly(terminal, piles, "ec2\r")
    terminal.expect("Round 2 of ., move 1 of 2", " ")
    terminal.expect("Lay out the piles", HOME)
    terminal.expect("Round 2 of ., move 1 of 2", UNDO)


def test_a_shuffle_that_opened_the_guide_can_be_resumed(start: Command, tmp_path: Path) -> None:
    terminal = Terminal(start, "shuffle", "--up-to", 100, size=(200, 24)).begin()
    terminal.expect("move 3 of", "  ")
    path = terminal.expect('To go on: pileplan deal "(.*)"', "q")[1]
    Terminal(start, "deal", path).expect("should be 2 cards on the table.*move 3 of")


def test_25_piles_of_hands_fit_the_usual_terminal(start: Command, run: Command) -> None:
    run("shuffle", 540, "--hands", "24x15", "--rest-unused", "--seed", 1, "-o", "plan.json")
    terminal = Terminal(start, "deal", "plan.json")
    for pattern, keys in (
        ("Lay out the piles.*pile 25 takes the cards left over", ""),
        ("move 1 of 540.*█", " "),
        ("move 540 of 540.*█", "540\r"),
        ("Piles 1 to 24 are the hands.*Put pile 25 away", " "),
    ):
        terminal.expect(pattern + ".*leave", keys)
        rows = [row for row in terminal.screen.display if re.match(r"pile[ \d\[\]]+$", row)]
        assert re.findall(r"\d+", " ".join(rows)) == [str(pile) for pile in range(1, 26)]
        assert "Tab: more" not in "".join(terminal.screen.display)

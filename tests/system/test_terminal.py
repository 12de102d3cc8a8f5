"""`pileplan deal` in a real terminal, read through a terminal emulator."""

import json
import os
import re
import signal
import termios

import pytest
from emulator import ESCAPE, HOME, LEFT, RIGHT, Terminal


@pytest.fixture
def plan(root):
    return root / "crates/pileplan-cli/tests/plans/v1/sort.json"


def test_following_the_screen_sorts_the_deck(start, plan):
    terminal, deck = Terminal(start, "deal", plan).begin(), list("73148526")
    for round in (1, 2):
        piles = [[], []]
        for move, card in enumerate(deck, 1):
            found = terminal.expect(
                rf"Round {round} of 2, move {move} of 8.*\n{card} to pile (\d).*face up.*leave"
            )
            piles[int(found[1]) - 1].append(card)
            os.write(terminal.keyboard, b" ")
        terminal.expect(
            rf"is dealt.*cards +{len(piles[0])} +{len(piles[1])} .*Turn over every pile"
        )
        deck = piles[0] + piles[1]
        os.write(terminal.keyboard, b"\r")
    terminal.expect("The deck is ready")
    assert deck == list("12345678")


def test_stepping_back_jumping_and_resuming(start, plan):
    terminal = Terminal(start, "deal", plan).begin()
    terminal.expect("move 1 of")
    terminal.expect("move 7 of", "7\r")
    terminal.expect("move 6 of", LEFT)
    terminal.expect("Stopped in round 1", "q")
    assert terminal.is_restored() and terminal.process.returncode == 0
    assert Terminal(start, "deal", plan).expect("move 6 of")


def test_version_1_progress_opens_and_a_later_version_is_left_alone(start, plan, tmp_path):
    saved = tmp_path / "state/pileplan/ba7860fdd79d1bd21ababf9824a4e53b.json"
    saved.parent.mkdir(parents=True)
    saved.write_text('{"format":"pileplan-progress/1","round":1,"dealt":4}')
    Terminal(start, "deal", plan).expect("Round 2 of 2, move 5 of")
    saved.write_text('{"format":"pileplan-progress/2"}')
    terminal = Terminal(start, "deal", plan).begin()
    terminal.expect("Round 1 of 2, move 1 of")
    terminal.expect("not saved", " q")
    assert json.loads(saved.read_text()) == {"format": "pileplan-progress/2"}


@pytest.mark.parametrize(
    "ending", ["\x03", ESCAPE, signal.SIGTERM, signal.SIGHUP, signal.SIGINT, signal.SIGQUIT]
)
def test_the_terminal_is_restored_however_it_ends(start, plan, ending):
    terminal = Terminal(start, "deal", plan).begin()
    terminal.expect("leave")
    assert termios.tcgetattr(terminal.line) != terminal.modes
    if isinstance(ending, str):
        os.write(terminal.keyboard, ending.encode())
    else:
        terminal.process.send_signal(ending)
    assert terminal.is_restored()


@pytest.mark.parametrize("ignoring", [[], [signal.SIGHUP]])
@pytest.mark.parametrize("hang_up", [True, False])
def test_closing_the_terminal_ends_the_guide_and_keeps_the_place(start, plan, ignoring, hang_up):
    terminal = Terminal(start, "deal", plan, ignoring=ignoring, seconds=10).begin()
    terminal.expect("leave")
    terminal.expect("move 2 of", " ")
    os.close(terminal.keyboard)
    if hang_up:
        terminal.process.send_signal(signal.SIGHUP)
    assert terminal.process.wait(timeout=30) == 130
    assert Terminal(start, "deal", plan).expect("move 2 of")


def test_the_searches_that_both_guides_must_agree_on(start, run, root):
    for case in json.loads((root / "tests/searches.json").read_text()):
        run("sort", "--any-order", "--rounds", 1, "-o", "plan.json", "--cards", case["cards"])
        terminal = Terminal(start, "deal", "plan.json").begin()
        for typed, names in case["finds"].items():
            terminal.expect("card: _.*leave")
            listed = "".join(rf"pile +\d+, face down: {re.escape(name)} *\n" for name in names)
            chosen = "█" if typed in case["chooses"] else "_"
            terminal.expect(rf"{chosen}[ \n]*{listed or 'No card matches.'} *\n *\n?Enter", typed)
            os.write(terminal.keyboard, b"\r")


def test_looking_cards_up_keeps_their_names_as_text(start, run):
    run(
        "sort",
        "--any-order",
        "--kind",
        "queue",
        "-o",
        "plan.json",
        input='["Elf", "quail \\u001b[2J"]',
    )
    terminal = Terminal(start, "deal", "plan.json").begin()
    terminal.expect("Type the card")
    terminal.expect(r"card: qu_.*pile +2, face up: quail \\u\{1b\}\[2J", "qu")
    assert terminal.expect("is dealt", RIGHT)


def test_a_long_search_shows_progress(start):
    assert Terminal(
        start, "shuffle", 22_000, "--seed", 1, "--table", "c100,c100", "--time-limit", 0
    ).expect("Searching.*%")


def test_a_split_shows_labels_finds_cards_and_resumes(start, run, tmp_path):
    run("split", "1-792", "--piles", "24", "-o", "split.json")
    terminal = Terminal(start, "deal", tmp_path / "split.json")
    terminal.expect(r"Get ready.*\d+\sslips.*leave")
    terminal.expect(
        r"Step 1 of.*0 of 792 cards done.*pile  1: up to \d+.*pile 2\d: \d+ and up.*leave", " "
    )
    pile = terminal.expect(r"pile +(\d+): 700", "700")[1]
    terminal.expect(rf"pile +{pile}: 700 (to|and up)", "\r")
    terminal.expect("Clear the table.*waiting box", " ")
    terminal.expect(r"Step 3 of.*front waiting heap — Number", "3\r")
    terminal.expect("another heap, so set it aside: 792", "792")
    terminal.expect("Step 3 of.*set it aside: 11 ", "\r" + HOME + "11")
    os.write(terminal.keyboard, b"\x03")
    assert terminal.is_restored()
    Terminal(start, "deal", tmp_path / "split.json").expect("Step 3 of")


def test_a_card_finds_a_lost_place_in_a_split(start, run, tmp_path):
    run("split", "1-792", "--piles", "10", "-o", "split.json")
    terminal = Terminal(start, "deal", tmp_path / "split.json")
    terminal.expect("Get ready")
    terminal.expect("Step 1 of.*This takes about 26 min. To stop partway", " ")
    terminal.expect("Lost your place", "?")
    terminal.expect("No listed card matches", "900")
    terminal.expect("> Number: 130 to 139.*Number: 100 to 199.*All the cards", "\x15137")
    terminal.expect("> Number: 100 to 199", RIGHT)
    terminal.expect("Step 3 of.*Number: 100 to 199.*Only if the table is clear", "\r")
    terminal.expect("Clear the table.*Skip any pile.*Arrange piles 1 to 10", " ")
    terminal.expect("Step 4 of.*front waiting heap — Number: 200 to 299", " ")
    terminal.expect("Step 1 of.*Take all the cards", "\x1a")
    terminal.expect("Step 3 of.*Skip any pile.*Arrange piles 4 to 10", "?137\r")


def test_with_no_list_the_steps_follow_what_the_dealer_says(start, run, tmp_path):
    run("split", "--by", "set,number", "--about", "30", "--piles", "4", "-o", "split.json")
    terminal = Terminal(start, "deal", tmp_path / "split.json")
    terminal.expect("Get ready")
    terminal.expect("Take all the cards.*pile  4", " ")
    terminal.expect("Finish pile 1, 2, 3, 4:", " ")
    terminal.expect("Finish pile 1:.*Put pile 4, 2 at", "2b3e")
    terminal.expect("Step 2.*Deal by Set", " ")
    terminal.expect("Step 2.*Deal by Number", "t")
    terminal.expect("Step 2.*Arrange it", "7\r")

    again = Terminal(start, "deal", tmp_path / "split.json")
    again.expect("Step 2.*Arrange it")
    again.expect("Step 3.*Arrange it", " ")
    again.expect("Done", "e")


def test_an_earlier_guess_finds_a_lost_place_by_a_heap(start, root):
    stored = root / "crates/pileplan-cli/tests/plans/split-v1-guessed/papers.json"
    terminal = Terminal(start, "deal", stored)
    terminal.expect("Get ready")
    terminal.expect("Step 1 of", " ")
    terminal.expect("> All the papers.*Name: F to M.*Name: N ", "?")
    terminal.expect("> Name: F to M", RIGHT)
    terminal.expect("Step 2 of.*Name: F to M.*Only if the table is clear", "\r")
    terminal.expect("> Name: F to M", "?")


def test_the_last_round_of_charts_shows_ranges(start, run, root, tmp_path):
    export = root / "examples/collection.csv"
    run("sort", export, "--by", "set,number", "--any-order", "--piles", "4", "-o", "charts.json")
    terminal = Terminal(start, "deal", tmp_path / "charts.json").begin()
    terminal.expect("Round 1 of 2")
    terminal.expect("Round 2 of 2.*pile  1: from DSK · 2  to  DSK · 77", RIGHT + RIGHT)


@pytest.mark.parametrize("table", ["s8,s8", "qsqsqsqs,s8", "s14,s14"])
def test_a_small_terminal_shows_every_pile(start, run, table):
    run("sort", "new-deck", "--to", "mnemonica", "--table", table, "-o", "plan.json")
    terminal = Terminal(start, "deal", "plan.json", size=(40, 15)).begin()
    for pattern, keys in (
        ("move 1 of", ""),
        ("move 52 of", "52\r"),
        (r"is dealt.*Pick\s+up:", " "),
    ):
        terminal.expect(pattern + ".*leave", keys)
        rows = [row for row in terminal.screen.display if re.match(r"pile[ \d^\[\]]+$", row)]
        piles = 14 if "14" in table else 8
        assert re.findall(r"\d+", " ".join(rows)) == [str(pile + 1) for pile in range(piles)]


def test_a_slip_is_mended_in_place_or_finished_by_chart(start, plan):
    terminal, hand, piles = Terminal(start, "deal", plan).begin(), list("73148526"), [[], []]
    for move in range(1, 6):
        pile = terminal.expect(rf"move {move} of.*to pile (\d).*leave")[1]
        piles[int(pile) - 1].insert(0, hand.pop(0))
        os.write(terminal.keyboard, b" ")
    lists = [rf"\({len(cards)} cards?\): {', '.join(cards)} " for cards in (*piles, hand)]
    terminal.expect("Pile 1 {}.*Pile 2 {}.*Hand {}".format(*lists), "?")
    terminal.expect("move 6 of", ESCAPE)
    terminal.expect("In your hand: 12. The deck has only 8", "?12\r")
    terminal.expect("move 8 of", "\x7f\r")
    terminal.expect("a: Finish by chart: 1 round on 8 piles.*b: Finish by chart: 3 rounds", "?")
    terminal.expect("Chart 1 of 1", "a")
    terminal.expect("move 8 of", LEFT)
    terminal.expect("is dealt", "?0\r")
    terminal.expect("Chart 1 of 3.*Gather the cards", "?b")
    terminal.expect("Stopped in chart 1 of 3", ESCAPE)

    terminal, deck = Terminal(start, "deal", plan), list("28417365")
    for chart in (1, 2, 3):
        piles = [[], []]
        for card in deck:
            terminal.expect(rf"Chart {chart} of 3.*card: _.*leave")
            pile = terminal.expect(rf"pile +(\d), face down: {card}", card)[1]
            piles[int(pile) - 1].insert(0, card)
            os.write(terminal.keyboard, b"\r")
        deck = piles[0] + piles[1]
        terminal.expect("is dealt", RIGHT)
        os.write(terminal.keyboard, b" ")
    terminal.expect(f"final order, top first: {', '.join(deck)}")
    assert deck == sorted(deck)


def test_the_end_of_a_chart_claims_no_order_among_ties(start, run):
    run("sort", "--to-cards", "AS AH AC AD ...", "--any-order", "-o", "plan.json")
    terminal = Terminal(start, "deal", "plan.json").begin()
    terminal.expect(r"top first: AS, AH, AC, AD, \[In any order: ", RIGHT + RIGHT)


def test_a_shuffle_says_that_dealing_it_again_repeats_it(start, run):
    run("shuffle", 6, "--seed", 1, "--table", "s6", "-o", "plan.json")
    terminal = Terminal(start, "deal", "plan.json").begin()
    terminal.expect("move 1 of")
    terminal.expect(r"perfectly fair from any order.*Hand \(4 cards\) ", "  ?")
    terminal.expect("repeats the very same.*Lay out", " " + HOME)
    terminal.begin()
    terminal.expect("The deck is shuffled.*repeats the very same", " " * 7)
    assert "final order" not in "".join(terminal.screen.display)
    os.write(terminal.keyboard, b"q")
    terminal.process.wait(timeout=30)
    Terminal(start, "deal", "plan.json").expect("The deck is shuffled.*repeats the very same")


def test_what_does_not_fit_is_shown_in_parts(start, run):
    run("sort", "new-deck", "--to", "mnemonica", "-o", "plan.json")
    terminal = Terminal(start, "deal", "plan.json", size=(40, 15)).begin()
    terminal.expect("move 1 of")
    terminal.expect(r"Tab: more \(1 of 2\)", "?")
    terminal.expect(r"2S, AS.*Tab: more \(2 of 2\)", "\t")


def test_a_pull_ticks_off_its_stops_and_lists_what_was_not_there(start, run, root, tmp_path):
    box = root / "examples/collection.csv"
    run("pull", root / "examples/order.txt", "--from", box, "--by", "set,number", "-o", "pull.json")
    terminal = Terminal(start, "deal", tmp_path / "pull.json")
    terminal.expect(r"\[>\] Iron Moth")
    terminal.expect(r"\[-\] Iron Moth.*\[>\] 2 . Amber Golem", "n")
    terminal.expect("1 of 2 stops done, ")
    again = Terminal(start, "deal", tmp_path / "pull.json")
    again.expect("stop 2")
    again.expect("Not there: Iron Moth.*Missing: 1 . Fog", " ")

"""In a terminal, a question about the input is asked on the spot. Anywhere else it is an error."""

import json
import os
import shlex

import pytest
from emulator import Terminal

PROMPT = r"Type a number, or q to stop"
END_OF_INPUT = "\x04"
CHEQUES = "Payee,Amount\nAnn,50\nBo,120\nCy,25\n"
STOCK = "Bought on,nb\n01/02/2024,2\n03/01/2024,1\n"


@pytest.fixture
def ask(start, tmp_path):
    """Runs a command on a list in a terminal, as far as its first prompt."""

    def ask(text, command, *options):
        (tmp_path / "list.csv").write_text(text)
        terminal = Terminal(start, command, "list.csv", *options, size=(200, 60))
        terminal.expect(PROMPT)
        return terminal

    return ask


def saved(tmp_path):
    return json.loads((tmp_path / "out.json").read_text())


def pick(terminal, answer):
    """Types the number of the answer that starts with these words."""
    number = terminal.expect(rf"(\d)\. {answer}(?:(?!{PROMPT}).)*{PROMPT}[^\n]*:\s*$")[1]
    os.write(terminal.keyboard, f"{number}\r".encode())


@pytest.mark.parametrize(
    ("keys", "cards", "options"),
    [("1\r", 3, "--no-count"), (" 2 \r", 195, "--count Amount"), ("\r", 3, "--no-count")],
)
def test_an_answer_is_used_and_printed_for_next_time(ask, tmp_path, keys, cards, options):
    terminal = ask(CHEQUES, "split", "--by", "payee", "-o", "out.json")
    terminal.expect(r'Is "Amount" a number of cards\?\s+1\. No: 3 cards.*2\. Yes: 195 cards')
    terminal.expect(rf"Next time, add: {options} *\n", keys)
    assert terminal.process.wait() == 0 and len(saved(tmp_path)["cards"]) == cards


@pytest.mark.parametrize("slip", ["0", "3", "-1", "yes", "1 2", "9" * 30])
def test_a_slip_picks_nothing_and_is_asked_again(ask, tmp_path, slip):
    terminal = ask(CHEQUES, "split", "--by", "payee", "-o", "out.json")
    terminal.expect(f"{PROMPT}.*{PROMPT}", f"{slip}\r")
    terminal.expect("Next time, add: --count Amount", "2\r")
    assert terminal.process.wait() == 0 and len(saved(tmp_path)["cards"]) == 195


@pytest.mark.parametrize("keys", [END_OF_INPUT, "q\r"])
def test_stopping_leaves_the_question_and_writes_nothing(ask, tmp_path, keys):
    terminal = ask(CHEQUES, "split", "--by", "payee", "-o", "out.json")
    terminal.expect(r"\nerror: .*Yes: 195 cards \(--count Amount\)", keys)
    assert terminal.process.wait() == 2 and not (tmp_path / "out.json").exists()
    assert not terminal.find("Next time")


def test_after_several_questions_the_printed_options_ask_none(ask, run, tmp_path):
    terminal = ask(STOCK, "sort", "--by", "bought on", "-o", "out.json")
    for answer in ("Yes: 3 cards", "Month first", "Yes, with the first on top"):
        pick(terminal, answer)
    options = shlex.split(terminal.expect(r"Next time, add: ([^\n]*)\n.*3 cards in")[1])
    assert terminal.process.wait() == 0 and saved(tmp_path)["ranks"] == [1, 1, 2]
    code, out, err = run("sort", "list.csv", "--by", "bought on", *options, "--format", "json")
    assert code == 0 and json.loads(out) == saved(tmp_path), err


def test_an_inventory_gets_a_chart_unless_it_is_said_to_lie_as_listed(ask, tmp_path):
    terminal = ask("Name,Quantity\nElf,2\nAsh,1\n", "sort", "--by", "name", "-o", "out.json")
    terminal.expect("Next time, add: --any-order", "\r")
    assert terminal.process.wait() == 0 and "chart" in saved(tmp_path)["rounds"][0]


def test_enter_does_not_take_a_lone_answer(ask):
    terminal = ask("Name,Quantity\nElf,2\nAsh,1\n", "sort", "--by", "name", "--free-order")
    terminal.expect(f"{PROMPT}: .*{PROMPT}: ", "\r")
    terminal.expect("Next time, add: --as-listed", "1\r")
    assert terminal.process.wait() == 0


def test_inspect_shows_the_reading_that_was_chosen(ask):
    terminal = ask(CHEQUES, "inspect", "--by", "payee")
    terminal.expect(r"row 3: 120 . Bo.*To read it this way again:.*--count Amount", "2\r")
    assert terminal.process.wait() == 0


def test_a_machine_takes_its_cards_after_the_answer(ask):
    terminal = ask(CHEQUES, "machine", "--by", "payee")
    terminal.expect('"pass": 1', "1\r")
    terminal.expect(r'\{"pile": [1-8]\}', '{"card": "Bo"}\r')
    terminal.expect("The input ended", END_OF_INPUT)
    assert terminal.process.wait() == 0


def test_a_list_typed_at_the_keyboard_is_asked_about_too(start, tmp_path):
    terminal = Terminal(start, "split", "--by", "payee", "-o", "out.json")
    terminal.expect("End with Ctrl-D")
    terminal.expect(PROMPT, CHEQUES + END_OF_INPUT)
    terminal.expect("Next time, add: --count Amount", "2\r")
    assert terminal.process.wait() == 0 and len(saved(tmp_path)["cards"]) == 195


def test_json_from_inspect_holds_the_question_even_in_a_terminal(start):
    terminal = Terminal(start, "inspect", "--cards", CHEQUES, "--by", "payee", "--format", "json")
    terminal.expect(r'"questions".*error: .*\(--count Amount\)')
    assert terminal.process.wait() == 2 and not terminal.find(PROMPT)


def test_a_list_with_no_doubt_gets_no_prompt(start):
    terminal = Terminal(start, "sort", "--cards", "3 1 2", size=(100, 60))
    terminal.expect("Sort 3 cards")
    assert terminal.process.wait() == 0 and not terminal.find(f"{PROMPT}|Next time")


@pytest.mark.parametrize("at_the_terminal", ["stdin", "stderr"])
def test_there_is_no_prompt_if_input_or_errors_are_piped(start, at_the_terminal):
    keyboard, line = os.openpty()
    os.write(keyboard, b"1\r")
    process = start("split", "--cards", CHEQUES, "--by", "payee", **{at_the_terminal: line})
    out, err = process.communicate(b"1\n" if process.stdin else None, timeout=60)
    while b"(--count Amount)" not in (err := err or b""):
        err += os.read(keyboard, 1 << 16)
    assert (process.returncode, out) == (2, b"") and PROMPT.encode() not in err

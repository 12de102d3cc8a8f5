"""The example for a serial port, with a simulated board on a pseudo-terminal."""

import importlib
import json
import os
import pty
import random
import select
import threading
import time
import tty

import pytest
from conftest import PROGRAM, ROOT


@pytest.fixture
def example(monkeypatch):
    monkeypatch.setenv("PILEPLAN", PROGRAM)
    monkeypatch.syspath_prepend(ROOT / "examples")
    return importlib.import_module("serial_machine")


class Board(threading.Thread):
    """As after a reset, it misses the first lines, and then greets. It ignores `jams_on`."""

    def __init__(self, machine, jams_on=None):
        super().__init__(daemon=True)
        self.machine, self.jams_on = machine, jams_on
        self.end, self.other_end = pty.openpty()
        tty.setraw(self.other_end)
        self.port = os.ttyname(self.other_end)
        self.heard = []
        self.is_on = True

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.is_on = False
        self.join()
        os.close(self.end)
        os.close(self.other_end)

    def lines(self):
        text = b""
        while self.is_on:
            if select.select([self.end], [], [], 0.05)[0]:
                *whole, text = (text + os.read(self.end, 1000)).split(b"\n")
                yield from (line.decode().split() for line in whole)

    def run(self):
        for count, (number, command, *pile) in enumerate(self.lines(), 1):
            self.heard.append(command)
            if count == 3:
                os.write(
                    self.end, f"\xff\0Sorter ready\r\n{int(number) - 1} OK\r\n".encode("latin1")
                )
            if count < 4 or command == self.jams_on:
                continue
            reply = f"{number} {self.obey(command, pile)}\r\n".encode()
            if count == 10:
                # Half a line, and then a pause that outlasts one read.
                os.write(self.end, reply[:1])
                reply = reply[1:]
                time.sleep(0.4)
            os.write(self.end, reply)

    def obey(self, command, pile):
        if command == "DROP":
            self.machine.drop(int(pile[0]))
        if command == "READ":
            return json.dumps({"name": self.machine.read()})
        answer = {"HOLDS": self.machine.holds_card, "FEED": self.machine.feed}.get(command)
        return "OK" if answer is None else "YES" if answer() else "NO"


def simulated(cards):
    deck = [str(number) for number in random.Random(1).sample(range(1, cards + 1), cards)]
    return importlib.import_module("machine").SimulatedMachine(deck, "stack", lambda: None)


def test_a_board_that_resets_sorts_a_deck(example, monkeypatch, capsys):
    machine = simulated(40)

    def person(question):
        if question.startswith("Gather"):
            machine.pick_up([int(sign) for sign in question if sign.isdigit()])
        return "end"

    monkeypatch.setattr("builtins.input", person)
    with Board(machine) as board:
        monkeypatch.setattr("sys.argv", ["example", board.port, "--piles", "4", "--about", "40"])
        example.main()
    assert list(machine.feeder) == [str(number) for number in range(1, 41)]
    assert "finished" in capsys.readouterr().out


@pytest.mark.parametrize(("jams_on", "cause"), [("PING", "No board"), ("DROP", "not answer DROP")])
def test_a_silent_board_ends_the_run_and_no_move_is_repeated(example, monkeypatch, jams_on, cause):
    monkeypatch.setattr(example, "SECONDS_TO_START" if jams_on == "PING" else "SECONDS_TO_MOVE", 2)
    with Board(simulated(5), jams_on) as board:
        monkeypatch.setattr("sys.argv", ["example", board.port, "--about", "5"])
        with pytest.raises(SystemExit, match=cause):
            example.main()
    assert board.heard.count("DROP") == (jams_on == "DROP")

"""Sorts a simulated deck through `pileplan machine`, on a feeder and a camera that make mistakes.

Run it with `python examples/machine.py`. For a real machine, write the five methods of
`SimulatedMachine` for your own hardware, and keep the rest. Over a serial port, each sends a
command and waits for the reply, as in `port.write(b"DROP 3\\n")` and then `port.readline()`.
In `main`, make your machine in place of the simulated one.
"""

from __future__ import annotations

import json
import os
import random
import subprocess
import sys
from collections import defaultdict, deque
from collections.abc import Callable
from typing import Any

FAULTS = ["double feed", "unreadable", "misread"]


class Refused(Exception):
    """A line got an error for its answer, and changed nothing."""


class Session:
    """The command, with a line of JSON each way for each question."""

    def __init__(self, options: list[str]) -> None:
        command = [os.environ.get("PILEPLAN", "pileplan"), "machine", *options]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, encoding="utf-8")
        self.first_line = self.hear()

    def hear(self) -> Any:
        assert self.process.stdout
        line = self.process.stdout.readline()
        if not line:
            raise SystemExit(f"pileplan stopped, with exit code {self.process.wait()}")
        return json.loads(line)

    def ask(self, question: dict[str, Any]) -> Any:
        print(json.dumps(question), file=self.process.stdin, flush=True)
        answer = self.hear()
        if "error" in answer:
            raise Refused(answer["error"])
        return answer

    def close(self) -> None:
        self.process.communicate()


class SimulatedMachine:
    """A feeder, a camera and some bins. `next_fault` names what goes wrong with a card, if any."""

    def __init__(self, deck: list[str], kind: str, next_fault: Callable[[], str | None]) -> None:
        self.names = list(deck)
        self.kind = kind
        self.next_fault = next_fault
        self.feeder = deque(deck)
        self.bins: dict[int, list[str]] = defaultdict(list)
        self.held: list[str] = []
        self.fault: str | None = None

    def holds_card(self) -> bool:
        """Whether a card is in front of the camera, as one may be after a power cut."""
        return bool(self.held)

    def feed(self) -> bool:
        """Takes the next card, and says whether there was one."""
        if not self.feeder:
            return False
        self.held = [self.feeder.popleft()]
        self.fault = self.next_fault()
        if self.fault == "double feed" and self.feeder:
            self.held.append(self.feeder.popleft())
        return True

    def read(self) -> str | None:
        """The name of the card in front of the camera, or `None` if it cannot be read.

        With several sort columns, return a list with a value for each. With one, keep to plain
        text: a journal gives the card back in that form, and `go_on` compares the two.
        """
        if self.fault == "unreadable":
            return None
        return random.choice(self.names) if self.fault == "misread" else self.held[0]

    def drop(self, pile: int) -> None:
        """Puts the card into a bin. Bin 0 holds the rejects."""
        self.bins[pile] += self.held
        self.held = []

    def pick_up(self, piles: list[int]) -> None:
        """Moves these bins to the feeder, so that the first of them is fed first."""
        for pile in piles:
            cards = self.bins.pop(pile, [])
            self.feeder.extend(reversed(cards) if self.kind == "stack" else cards)


def report(end: Any) -> None:
    """Says what is left to do by hand."""
    for rejected in end["rejected"]:
        if rejected["position"] is None:
            place = "is not on the list"
        elif rejected["after"] is None:
            place = "goes on top"
        else:
            place = f"goes under {rejected['after']}"
        print(f"Rejected as {rejected['card']}, which {place}.")
    print("Lost from sight:", *end["unseen"])


def go_on(machine: SimulatedMachine, last: Any) -> None:
    """After a power cut, carries out the journal's last answer, if the machine has not."""
    if "pick_up" in last and not machine.holds_card():
        machine.pick_up(last["pick_up"])
    elif "pile" in last and machine.holds_card() and machine.read() == last["card"]:
        machine.drop(last["pile"])
    if "done" in last:
        report(last)
        raise SystemExit("This journal's deck was finished. For another deck, name a new journal.")


def pile_for(card: str | None, session: Session) -> Any:
    """A garbled reading is refused, and then counts as a card that cannot be read."""
    try:
        return session.ask({"card": card})["pile"]
    except Refused as error:
        print(error, file=sys.stderr)
        return session.ask({"card": None})["pile"]


def sort(machine: SimulatedMachine, session: Session) -> Any:
    """Runs passes until the deck is finished, and returns the last answer."""
    go_on(machine, session.first_line.get("last", {}))
    while True:
        while machine.holds_card() or machine.feed():
            machine.drop(pile_for(machine.read(), session))
        end = session.ask({"end": True})
        machine.pick_up(end["pick_up"])
        if "done" in end:
            return end


def main() -> None:
    random.seed(4)
    deck = [str(number) for number in random.sample(range(1, 501), 500)]

    def one_in_400() -> str | None:
        fault = random.choice(FAULTS) if random.randrange(400) == 0 else None
        if fault:
            print(f"Fault: {fault}")
        return fault

    machine = SimulatedMachine(deck, "stack", one_in_400)
    session = Session(["--piles", "6", "--kind", "stack", "--about", "500"])
    end = sort(machine, session)
    session.close()
    print("The deck begins:", *list(machine.feeder)[:10])
    print("The reject bin holds:", *machine.bins[0])
    report(end)


if __name__ == "__main__":
    main()

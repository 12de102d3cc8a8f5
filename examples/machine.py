"""Sorts a simulated deck through `pileplan machine`, on a feeder and a camera that make mistakes.

Run it with `python examples/machine.py`. For a real machine, write the five methods of `Machine`
for your own hardware, as serial_machine.py does, and keep the rest.
"""

from __future__ import annotations

import argparse
import json
import os
import random
import subprocess
import sys
from collections import defaultdict, deque
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol

FAULTS = ["double feed", "unreadable", "misread"]


class Machine(Protocol):
    """What the controller needs of the hardware."""

    def holds_card(self) -> bool:
        """Whether a card is in front of the camera, as one may be after a power cut."""

    def feed(self) -> bool:
        """Takes the next card, and says whether this pass had one left."""

    def read(self) -> Any:
        """The card's name, or its values in a list or a dict, or `None` if it cannot be read."""

    def drop(self, pile: int) -> None:
        """Puts the card into a bin. Bin 0 holds the rejects."""

    def pick_up(self, piles: list[int]) -> None:
        """Moves these bins to the feeder, so that the first of them is fed first."""


class Refused(Exception):
    """A line got an error for its answer, and changed nothing."""


class Session:
    """The command, with a line of JSON each way for each question."""

    def __init__(self, options: list[str]) -> None:
        command = [os.environ.get("PILEPLAN", "pileplan"), "machine", *options]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, encoding="utf-8")
        self.first_line = self.hear()
        self.pass_number = self.first_line["pass"]
        self.dealt = self.first_line.get("dealt", 0)
        # The journal has the answers that were given. This file has the last that was carried out.
        parser = argparse.ArgumentParser(add_help=False)
        parser.add_argument("--journal")
        journal = parser.parse_known_args(options)[0].journal
        self.mark = Path(journal + ".done") if journal else None
        if "last" not in self.first_line:
            self.carried_out()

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
        if "pile" in answer:
            self.dealt += 1
        else:
            self.pass_number, self.dealt = self.pass_number + 1, 0
        return answer

    def place(self) -> str:
        return f"pass {self.pass_number}, card {self.dealt}\n"

    def carried_out(self) -> None:
        """Saves that the machine has done what the last answer said. Call it before a new feed."""
        if self.mark:
            with self.mark.open("w") as file:
                file.write(self.place())
                file.flush()
                os.fsync(file.fileno())

    def is_carried_out(self) -> bool:
        return bool(self.mark and self.mark.exists() and self.mark.read_text() == self.place())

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
        return bool(self.held)

    def feed(self) -> bool:
        if not self.feeder:
            return False
        self.held = [self.feeder.popleft()]
        self.fault = self.next_fault()
        if self.fault == "double feed" and self.feeder:
            self.held.append(self.feeder.popleft())
        return True

    def read(self) -> str | None:
        if self.fault == "unreadable":
            return None
        return random.choice(self.names) if self.fault == "misread" else self.held[0]

    def drop(self, pile: int) -> None:
        self.bins[pile] += self.held
        self.held = []

    def pick_up(self, piles: list[int]) -> None:
        for pile in piles:
            cards = self.bins.pop(pile, [])
            self.feeder.extend(reversed(cards) if self.kind == "stack" else cards)


class SmallMachine(SimulatedMachine):
    """One with a small hopper and small bins, and a person who serves it.

    The session knows nothing of this: a pass is one pass, however many loads it takes.
    """

    def __init__(self, *machine: Any, hopper: int, bin_size: int) -> None:
        super().__init__(*machine)
        self.hopper, self.bin_size = hopper, bin_size
        self.waiting, self.feeder = self.feeder, deque()
        self.trays: dict[int, list[str]] = defaultdict(list)

    def feed(self) -> bool:
        """An empty hopper gets the next load. Only when none is left is the pass over."""
        if not self.feeder:
            load = min(self.hopper, len(self.waiting))
            self.feeder.extend(self.waiting.popleft() for _ in range(load))
        return super().feed()

    def drop(self, pile: int) -> None:
        if len(self.bins[pile]) + len(self.held) > self.bin_size:
            self.empty(pile)
        super().drop(pile)

    def empty(self, pile: int) -> None:
        """Puts a bin's cards on top of its tray, the same way up. The tray is then one tall bin."""
        self.trays[pile] += self.bins.pop(pile, [])

    def pick_up(self, piles: list[int]) -> None:
        for pile in piles:
            self.empty(pile)
            cards = self.trays.pop(pile, [])
            self.waiting.extend(reversed(cards) if self.kind == "stack" else cards)


def report(end: Any) -> None:
    """Says what is left to do by hand."""
    for rejected in end["rejected"]:
        if "pile" in rejected:
            place = f"belongs in bin {rejected['pile']}"
        elif rejected["position"] is None:
            place = "has no place in the deck"
        elif rejected["after"] is None:
            place = "goes on top"
        else:
            place = f"goes under {rejected['after']}"
        print(f"Rejected as {rejected['card']}, which {place}.")
    if end["unseen"]:
        print("Lost from sight:", *end["unseen"])


def go_on(machine: Machine, session: Session) -> None:
    """After a power cut, carries out the journal's last answer, if the machine has not."""
    last = session.first_line.get("last", {})
    if "done" in last or (last and not session.is_carried_out()):
        # Nothing has been fed since that answer, so a card that is still held is the one it is for.
        if "pile" in last and machine.holds_card():
            machine.drop(last["pile"])
        elif "pick_up" in last:
            machine.pick_up(last["pick_up"])
    if "done" in last:
        report(last)
        raise SystemExit("This journal's deck was finished. For another deck, name a new journal.")
    session.carried_out()


def pile_for(card: Any, session: Session) -> Any:
    """A garbled reading is refused, and then counts as a card that cannot be read."""
    try:
        return session.ask({"card": card})["pile"]
    except Refused as error:
        print(error, file=sys.stderr)
        return session.ask({"card": None})["pile"]


def sort(machine: Machine, session: Session) -> Any:
    """Runs passes until the deck is finished, and returns the last answer."""
    go_on(machine, session)
    while True:
        while machine.holds_card() or machine.feed():
            machine.drop(pile_for(machine.read(), session))
            session.carried_out()
        end = session.ask({"end": True})
        machine.pick_up(end["pick_up"])
        if "done" in end:
            return end
        session.carried_out()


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

"""Drives a machine whose board is on a serial port. It needs `pip install pyserial`.

    python examples/serial_machine.py /dev/ttyACM0 --piles 6 --journal box.journal

The board gets one numbered command to a line. When it has done, it replies with the same number:

    7 PING      7 OK
    8 HOLDS     8 YES or 8 NO: is a card in front of the camera?
    9 FEED      9 YES, or 9 NO if the hopper is empty
    10 READ     10 Shock, or just 10 if the card cannot be read
    11 DROP 3   11 OK

For several values, answer READ with JSON, as in 10 {"name": "Shock", "price": "2.10"}.
If your camera is on the computer, change `read`. A person loads the hopper and empties the bins.
"""

from __future__ import annotations

import json
import sys
import time
from typing import Any

import serial
from machine import Refused, Session, report, sort

BAUD = 115_200
# Opening the port resets many boards, and an Arduino then hears nothing for about two seconds.
SECONDS_TO_START = 10.0
# Longer than any move takes. A board that is silent for so long is jammed or unplugged.
SECONDS_TO_MOVE = 10.0
# How long one read may block, and so how often a starting board is called.
SECONDS_TO_LISTEN = 0.25


class SerialMachine:
    def __init__(self, port: str) -> None:
        self.port = serial.Serial(
            port, BAUD, timeout=SECONDS_TO_LISTEN, write_timeout=SECONDS_TO_MOVE
        )
        self.number = 0
        self.awaits_first_card = False
        deadline = time.monotonic() + SECONDS_TO_START
        while self.try_command("PING", SECONDS_TO_LISTEN) is None:
            if time.monotonic() > deadline:
                raise TimeoutError(f"No board answers on {port}.")

    def try_command(self, command: str, seconds: float) -> str | None:
        """The reply, unless none comes in time. Greetings and late replies have other numbers."""
        self.number += 1
        self.port.write(f"{self.number} {command}\n".encode())
        deadline = time.monotonic() + seconds
        line = b""
        while time.monotonic() < deadline:
            line += self.port.readline()
            if line.endswith(b"\n"):
                number, _, reply = line.decode(errors="replace").strip().partition(" ")
                if number == str(self.number):
                    return reply
                line = b""
        return None

    def command(self, command: str, *replies: str) -> str:
        """The reply, which must be one of `replies` if any are given.

        A move is never sent twice, since the board may have made it.
        """
        reply = self.try_command(command, SECONDS_TO_MOVE)
        if reply is None:
            raise TimeoutError(f"The board did not answer {command}.")
        if replies and reply not in replies:
            raise serial.SerialException(f"The board answered {command} with {reply!r}.")
        return reply

    def holds_card(self) -> bool:
        return self.command("HOLDS", "YES", "NO") == "YES"

    def feed(self) -> bool:
        while self.command("FEED", "YES", "NO") == "NO":
            question = "Load more cards and press Enter, or type end if this pass has no more: "
            if self.awaits_first_card:
                input("The hopper is empty. Load the gathered cards, and press Enter: ")
            elif input(question).strip().lower() == "end":
                return False
        self.awaits_first_card = False
        return True

    def read(self) -> Any:
        reply = self.command("READ")
        try:
            return json.loads(reply) if reply.startswith(("[", "{")) else reply
        except ValueError:
            return None

    def drop(self, pile: int) -> None:
        self.command(f"DROP {pile}", "OK")

    def pick_up(self, piles: list[int]) -> None:
        self.awaits_first_card = True
        if piles:
            input(f"Gather bins {piles} in that order, the same way each time. Then press Enter: ")


def main() -> None:
    if len(sys.argv) < 2:
        raise SystemExit(__doc__)
    session = Session(sys.argv[2:])
    try:
        end = sort(SerialMachine(sys.argv[1]), session)
    except (TimeoutError, serial.SerialException, Refused) as error:
        raise SystemExit(f"{error}\nWith --journal, the same command goes on from here.") from None
    finally:
        session.close()
    print("The deck is finished.")
    report(end)


if __name__ == "__main__":
    main()

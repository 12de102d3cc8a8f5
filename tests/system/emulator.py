"""Runs `pileplan` in a real terminal, which is read through a terminal emulator."""

import os
import re
import select
import termios
import time

import pyte

LEFT, RIGHT, HOME, ESCAPE = "\x1b[D", "\x1b[C", "\x1b[H", "\x1b"
UNDO = "\x1a"

BEGIN_DRAWING = b"\x1b[?2026h"
END_DRAWING = b"\x1b[?2026l"


class Terminal:
    def __init__(self, start, *args, size=(80, 24), **options):
        self.keyboard, self.line = os.openpty()
        self.modes = termios.tcgetattr(self.line)
        self.screen = pyte.Screen(*size)
        termios.tcsetwinsize(self.line, size[::-1])
        self.stream = pyte.ByteStream(self.screen)
        self.received = b""
        self.process = start(
            *args,
            stdin=self.line,
            stdout=self.line,
            stderr=self.line,
            start_new_session=True,
            **options,
        )

    def expect(self, pattern, keys=""):
        os.write(self.keyboard, keys.encode())
        deadline = time.monotonic() + 30
        while not (found := self.find(pattern)):
            assert time.monotonic() < deadline, "\n".join(self.screen.display)
            if select.select([self.keyboard], [], [], 0.1)[0]:
                data = os.read(self.keyboard, 1 << 16)
                self.received += data
                self.stream.feed(data)
        return found

    def find(self, pattern):
        """A screen that is half drawn has parts of the last one, so it matches nothing."""
        if self.received.rfind(BEGIN_DRAWING) > self.received.rfind(END_DRAWING):
            return None
        return re.search(pattern, "\n".join(self.screen.display), re.DOTALL)

    def begin(self) -> "Terminal":
        """Passes the screens that come before the first move."""
        if self.expect("check your deck|Lay out the piles")[0] == "check your deck":
            self.expect("Lay out the piles", " ")
        self.expect(r"Round 1 of \d", " ")
        return self

    def is_restored(self):
        self.expect("Stopped in (round|step)|Done")
        self.process.wait()
        return (
            termios.tcgetattr(self.line) == self.modes
            and b"\x1b[?1049l" in self.received
            and not self.screen.cursor.hidden
        )

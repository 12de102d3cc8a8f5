"""Runs the cases of a search on any `concurrent.futures` executor.

The planner takes a table for impossible only when every case has said so. Here a case that is lost
is tried again, and then left unanswered.
"""

from __future__ import annotations

import math
import time
import uuid
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from typing import NamedTuple

from . import _native
from ._errors import InputError
from ._options import whole

_TRIES = 2
_MOMENT = 0.05
"""Seconds between the planner's looks at its clock and at Ctrl-C."""
_MOST_CASES = 100_000


_interrupted_searches: set[str] = set()
"""In a worker, the searches that Ctrl-C has reached."""


class _TimeLeft(NamedTuple):
    """How long a case may run, in a form that another machine can read."""

    seconds: float
    """Counted from its start, which may be long after it was sent."""
    until: float
    """The deadline as a time of day, by `time.time`: the only clock that machines share."""


def _decide(
    ranks: bytes, table: str, left: _TimeLeft | None, search: str, _tries: int
) -> tuple[str, str]:
    """What a worker runs: the case's status, and the types of its plan if it has one.

    The last argument keeps Dask from reusing the result of a lost try.
    """
    # A process pool hands out a few cases in advance, and those cannot be cancelled.
    if search in _interrupted_searches:
        raise KeyboardInterrupt
    try:
        if left is None:
            return _native.decide(ranks, table, None)
        return _decide_in_time(ranks, table, left)
    except KeyboardInterrupt:
        _interrupted_searches.add(search)
        raise


def _decide_in_time(ranks: bytes, table: str, left: _TimeLeft) -> tuple[str, str]:
    """The status is "late" if the deadline passes first, by this machine's clock."""
    seconds = min(left.seconds, left.until - time.time())
    if seconds <= 0:
        return "late", ""
    status, types = _native.decide(ranks, table, seconds)
    if status == "undecided" and time.time() >= left.until:
        return "late", ""
    return status, types


class Spreader:
    """An executor, as the native module uses it for each table that needs a search."""

    def __init__(self, executor: Executor, cases: int) -> None:
        if not isinstance(executor, Executor):
            hint = "; use its get_executor()" if hasattr(executor, "get_executor") else ""
            raise InputError(f"executor must be a concurrent.futures.Executor{hint}")
        self.executor = executor
        self.cases = whole("cases", cases)
        if not 1 <= self.cases <= _MOST_CASES:
            raise InputError(f"cases must be from 1 to {_MOST_CASES:,}, not {cases}")
        self.losses: list[str] = []

    def begin(self, ranks: bytes, tables: list[str], seconds: float | None) -> _Search:
        return _Search(self, ranks, tables, seconds)

    @property
    def notes(self) -> list[str]:
        if not self.losses:
            return []
        return [f"Cases lost by the executor: {len(self.losses)}. The first: {self.losses[0]}"]


class _Search:
    """The cases of one table, on their way."""

    def __init__(
        self, spreader: Spreader, ranks: bytes, tables: list[str], seconds: float | None
    ) -> None:
        self._spreader = spreader
        self._name = uuid.uuid4().hex
        self._ranks = ranks
        self._deadline = None if seconds is None else time.monotonic() + seconds
        self._running: dict[Future[tuple[str, str]], tuple[str, int]] = {}
        self._plan: str | None = None
        self._impossible: set[str] = set()
        for table in tables:
            self._submit(table, _TRIES)

    def _time_left(self, clocks_agree: bool) -> _TimeLeft | None:
        if self._deadline is None:
            return None
        seconds = self._deadline - time.monotonic()
        return _TimeLeft(seconds, time.time() + seconds if clocks_agree else math.inf)

    def _submit(self, table: str, tries: int, clocks_agree: bool = True) -> None:
        """Sends a case off, unless time is up."""
        left = self._time_left(clocks_agree)
        if left is not None and left.seconds <= 0:
            return
        try:
            future = self._spreader.executor.submit(
                _decide, self._ranks, table, left, self._name, tries
            )
        except Exception as error:
            self._spreader.losses.append(f"{table}, with {error!r}")
        else:
            self._running[future] = (table, tries - 1)

    def wait_a_moment(self) -> bool:
        """Takes in what has ended, and says whether there is more to wait for."""
        wait(self._running, _MOMENT, FIRST_COMPLETED)
        # `wait` overlooks a future that was cancelled before it began.
        for future in [future for future in self._running if future.done()]:
            table, tries = self._running.pop(future)
            try:
                status, types = future.result()
            except BaseException as error:
                # This is never the main thread, so even a KeyboardInterrupt is the worker's.
                if tries and not isinstance(error, KeyboardInterrupt):
                    self._submit(table, tries)
                else:
                    self._spreader.losses.append(f"{table}, with {error!r}")
                continue
            if status == "planned":
                self._plan = types
            elif status == "impossible":
                self._impossible.add(table)
            elif status == "late":
                # If there is still time here, the worker's clock is ahead. That costs no try.
                self._submit(table, tries + 1, clocks_agree=False)
        return bool(self._running) and self._plan is None

    def end(self) -> tuple[str | None, set[str]]:
        """Calls off the cases that have not begun, and gives what is known."""
        for future in self._running:
            future.cancel()
        return self._plan, self._impossible

"""Runs the cases of a search on any `concurrent.futures` executor.

The planner takes a table for impossible only when every case has said so. Here a case that is lost
is tried again, and then left unanswered.
"""

from __future__ import annotations

import time
import uuid
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait

from . import _native
from ._errors import InputError
from ._options import whole

_TRIES = 2
_MOMENT = 0.05
"""Seconds between the planner's looks at its clock and at Ctrl-C."""
_MOST_CASES = 100_000


_interrupted_searches: set[str] = set()
"""In a worker, the searches that Ctrl-C has reached."""


def _decide(
    ranks: bytes, table: str, seconds: float | None, search: str, _tries: int
) -> tuple[str, str]:
    """What a worker runs. The last argument keeps Dask from reusing the result of a lost try."""
    # A process pool hands out a few cases in advance, and those cannot be cancelled.
    if search in _interrupted_searches:
        raise KeyboardInterrupt
    try:
        return _native.decide(ranks, table, seconds)
    except KeyboardInterrupt:
        _interrupted_searches.add(search)
        raise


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

    def _submit(self, table: str, tries: int) -> None:
        left = None if self._deadline is None else max(0, self._deadline - time.monotonic())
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
        return bool(self._running) and self._plan is None

    def end(self) -> tuple[str | None, set[str]]:
        """Calls off the cases that have not begun, and gives what is known."""
        for future in self._running:
            future.cancel()
        return self._plan, self._impossible

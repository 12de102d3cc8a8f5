"""A walk through a sorted box, to take cards out or to file new ones."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from . import _native
from ._decks import Deck, as_names, read_file
from ._options import Form, Header, Orders, Rows, Rules, encode, range_if_number, switch
from ._split import Format, Split
from ._stored import Stored


@dataclass(frozen=True)
class Stop:
    """One card of a walk."""

    card: str
    position: int
    """From 1: in the box as it stands for a pull, and in the finished box for a merge."""
    after: str | None
    """The sort columns of the card in front."""
    detail: str = field(default="", compare=False, repr=False)
    """What the name leaves open, such as "M21 159"."""
    others: list[tuple[str, int]] = field(default_factory=list, compare=False, repr=False)
    """Other printings that would do, each with its position."""


class Walk(Stored):
    """Get one from `pull`, `merge`, `Walk.load` or `Walk.loads`. `str(walk)` is the checklist."""

    def __init__(self, walk: _native.Walk, notes: Sequence[str] = ()) -> None:
        self._walk = walk
        self.missing = walk.missing()
        """A name for each wanted copy that the box lacks."""
        self.notes = list(notes)
        """What the command line would print: how the two lists were read."""

    @staticmethod
    def loads(text: str | bytes) -> Walk:
        """The walk in the text of a walk file."""
        return Walk(_native.Walk.read(text.encode() if isinstance(text, str) else text))

    @staticmethod
    def load(path: str | os.PathLike[str]) -> Walk:
        """The walk in a walk file."""
        return Walk.loads(read_file(path))

    @cached_property
    def stops(self) -> list[Stop]:
        """One for each card, from the front of the box."""
        return [Stop(*stop) for stop in self._walk.stops()]

    @cached_property
    def split(self) -> Split | None:
        """For a merge: how to put the new cards in order first."""
        split = self._walk.split()
        return None if split is None else Split(split)

    def render(self, format: Format = "text", *, bom: bool = False) -> str:
        """The walk in one of the command line's forms. `json` is the walk file."""
        return self._walk.render(format, switch("bom", bom))

    def save(
        self, path: str | os.PathLike[str], format: Format | None = None, *, bom: bool = False
    ) -> None:
        """Writes the walk in the form that the extension names, as `Plan.save` does."""
        if doubt := self._walk.save(path, format, switch("bom", bom)):
            warnings.warn(doubt, stacklevel=2)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"<Walk: {self._walk.summary()}>"

    def _file(self) -> str | bytes:
        return self.render("json")

    def __reduce__(self) -> tuple[Any, ...]:
        return Walk.loads, (self._file(),), {"notes": self.notes}


def pull(
    cards: Deck,
    box: Deck | int,
    *,
    positions: bool = False,
    by: str | None = None,
    where: Rules | None = None,
    as_listed: bool = False,
    order: Orders | None = None,
    locale: str | None = None,
    sheet: str | None = None,
    header: Header | None = None,
    separator: str | None = None,
    rows: Rows | None = None,
    count: str | None = None,
    no_count: bool = False,
    blank_count: int | None = None,
    read_as: Form | None = None,
    encoding: str | None = None,
    list_option: Rules | None = None,
) -> Walk:
    """Finds `cards` in a sorted `box`. The keywords for reading are the box's.

    >>> pull(["fig", "plum"], ["pear", "fig", "apple"]).stops
    [Stop(card='fig', position=2, after='apple')]
    """
    options = encode("pull", locals())
    return Walk(*_native.walk(False, as_names(cards), as_names(range_if_number(box)), options))


def merge(
    new: Deck,
    box: Deck | int,
    *,
    piles: int | None = None,
    hand: int | None = None,
    mixed: bool = True,
    positions: bool = False,
    by: str | None = None,
    where: Rules | None = None,
    as_listed: bool = False,
    order: Orders | None = None,
    locale: str | None = None,
    sheet: str | None = None,
    header: Header | None = None,
    separator: str | None = None,
    rows: Rows | None = None,
    count: str | None = None,
    no_count: bool = False,
    blank_count: int | None = None,
    read_as: Form | None = None,
    encoding: str | None = None,
    list_option: Rules | None = None,
) -> Walk:
    """Files `new` cards in a sorted `box`. The keywords for reading are the box's.

    >>> merge(["kiwi"], ["pear", "fig", "apple"]).stops
    [Stop(card='kiwi', position=3, after='fig')]
    """
    options = encode("merge", locals())
    return Walk(*_native.walk(True, as_names(new), as_names(range_if_number(box)), options))

"""A split, and the split file."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, TypeAlias

from . import _native
from ._decks import read_file, unpack
from ._heap import Heap
from ._options import switch
from ._stored import Stored

Format: TypeAlias = Literal["text", "json", "csv", "html"]


@dataclass(frozen=True)
class SplitPile:
    """One pile of a step."""

    first: int
    """The first rank that it takes, from 1."""
    last: int
    """The last rank that it takes."""
    label: str
    """What belongs on it, as that can be read off a card."""
    column: str | None = field(default=None, repr=False)
    """If it takes only part of one value of the step's column: the column that it is cut by."""
    lead: str | None = field(default=None, compare=False, repr=False)
    """What to show above the label, where that is easier to read, such as "2X2, 2XM, 30A"."""


@dataclass(frozen=True)
class SplitStep:
    """Deals one heap: the whole deck, or a pile of an earlier step."""

    column: str
    """The column that the labels are about."""
    heap: str
    """What the heap's cards have in common. It is empty if that is nothing."""
    piles: tuple[SplitPile, ...]


class Split(Stored):
    """Steps that sort cards from any starting order, by ever finer ranges.

    Get one from `split`, `Split.load` or `Split.loads`. `str(split)` is the checklist.
    """

    def __init__(self, split: _native.Split, notes: Sequence[str] = ()) -> None:
        self._split = split
        self.hand = split.hand
        """A pile of at most this many cards is arranged in the hand."""
        self.dealt = split.dealt
        """The cards dealt, over all the steps."""
        self.guessed = split.guessed
        """Whether there was no list. `cards` and `ranks` are then empty, and `dealt` is a guess."""
        self.notes = list(notes)
        """What the command line would print: the cost, any cautions, and how the input was read."""

    @staticmethod
    def loads(text: str | bytes) -> Split:
        """The split in the text of a split file. `check` says whether it works."""
        return Split(_native.Split.read(text.encode() if isinstance(text, str) else text))

    @staticmethod
    def load(path: str | os.PathLike[str]) -> Split:
        """The split in a split file. `check` says whether it works."""
        return Split.loads(read_file(path))

    @cached_property
    def steps(self) -> list[SplitStep]:
        """Depth first from the left, so that finished cards leave the table in order."""
        return [
            SplitStep(column, heap, tuple(SplitPile(*pile) for pile in piles))
            for column, heap, piles in self._split.steps()
        ]

    @cached_property
    def heap(self) -> Heap | None:
        """With no list: all the cards, whose piles can follow what you find. `steps` cannot."""
        whole = self._split.heap()
        return None if whole is None else Heap(whole)

    @cached_property
    def cards(self) -> list[str]:
        """The names of the cards, as they were listed."""
        return [] if self.guessed else self._split.labels()

    @cached_property
    def ranks(self) -> list[int]:
        """Each card's place in the wanted order, from 1. Tied cards share one."""
        return [] if self.guessed else unpack(self._split.ranks())

    def check(self) -> bool:
        """Replays the steps, and says whether they reach the order."""
        return self._split.flaw() is None

    def render(self, format: Format = "text", *, bom: bool = False) -> str:
        """The split in one of the command line's forms. `json` is the split file."""
        return self._split.render(format, switch("bom", bom))

    def save(
        self, path: str | os.PathLike[str], format: Format | None = None, *, bom: bool = False
    ) -> None:
        """Writes the split in the form that the extension names, as `Plan.save` does."""
        if doubt := self._split.save(path, format, switch("bom", bom)):
            warnings.warn(doubt, stacklevel=2)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"<Split: {self._split.summary()}>"

    def _file(self) -> str | bytes:
        return self.render("json")

    def __reduce__(self) -> tuple[Any, ...]:
        return Split.loads, (self._file(),), {"notes": self.notes}

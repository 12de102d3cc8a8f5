"""A split with no list, followed one heap at a time."""

from __future__ import annotations

import json
from functools import cached_property
from typing import Literal, TypeAlias

from . import _native
from ._options import whole

Finding: TypeAlias = Literal["empty", "small", "big", "alike", "same", "mostly"]


class Heap:
    """Some cards that lie together. Get the first from `Split.heap`.

    Deal it onto its `piles`, and then treat each of those in the same way, from the first. A heap
    that has no piles is arranged in the hand.
    """

    def __init__(self, heap: _native.Heap, label: str = "") -> None:
        self._heap = heap
        name, size, column, by_marker = heap.facts()
        self.label = label
        """What belongs on it, while it is a pile on the table."""
        self.name = name
        """What its cards have in common, such as "Colour: red; Name: A to F"."""
        self.size = size
        """About how many cards it has."""
        self.column = column
        """The first column in which they may differ. It is None if they are all alike."""
        self.by_marker = by_marker
        """Whether its labels compare each card with one that you pick."""

    @cached_property
    def piles(self) -> list[Heap]:
        """What it is dealt onto."""
        return [Heap(heap, label) for label, heap in self._heap.piles()]

    def told(self, finding: Finding | int) -> Heap:
        """This heap as you have found it: one of those words, or about how many cards it has.

        "alike" is in every column. "same" and "mostly" say that all, or many, tie in `column`.
        """
        found = finding if isinstance(finding, str) else whole("finding", finding)
        return Heap(self._heap.told(json.dumps(found)), self.label)

    def __repr__(self) -> str:
        return f"<Heap of about {self.size}: {self.name or 'all the cards'}>"

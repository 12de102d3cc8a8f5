"""Proofs of "impossible" and of "optimal"."""

from __future__ import annotations

import os
from functools import cached_property
from typing import Any

from . import _native
from ._decks import read_file, unpack
from ._stored import Stored


class Proof(Stored):
    """Claims that some tables cannot sort a deck, each with a tree of cases that shows it.

    Get one from `sort(..., proof=True)`, on the plan or on the `ImpossibleError`, or from `load`.

    >>> from pileplan import sort
    >>> proof = sort([7, 3, 1, 4, 8, 5, 2, 6], rounds=1, kind="queue", proof=True).proof
    >>> proof.tables, proof.check()
    (['q2'], True)
    """

    def __init__(self, proof: _native.Proof) -> None:
        self._proof = proof
        self.tables = proof.tables()
        """The tables that are said to fail."""

    @classmethod
    def loads(cls, text: str | bytes) -> Proof:
        """The proof in the text of a proof file. `check` says whether it holds."""
        return cls(_native.Proof.read(text.encode() if isinstance(text, str) else text))

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Proof:
        """The proof in a proof file. `check` says whether it holds."""
        return cls.loads(read_file(path))

    @cached_property
    def ranks(self) -> list[int]:
        """The deck that it is about, as in a plan."""
        return unpack(self._proof.ranks())

    @cached_property
    def _verdict(self) -> tuple[bool, str]:
        return self._proof.check()

    def check(self) -> bool:
        """Whether every claim holds, by a checker that shares no code with the search."""
        return self._verdict[0]

    def report(self) -> str:
        """What `pileplan check` prints: what the proof establishes, or where it fails."""
        return self._verdict[1]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the proof file, as `--proof` does."""
        self._proof.save(path)

    def __repr__(self) -> str:
        return f"<Proof against {' and '.join(self.tables) or 'no table'}>"

    def _file(self) -> str | bytes:
        return self._proof.file()

    def __reduce__(self) -> tuple[Any, ...]:
        return Proof.loads, (self._file(),)

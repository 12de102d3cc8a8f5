"""Equality for whatever has a file."""

from __future__ import annotations

from abc import ABC, abstractmethod


class Stored(ABC):
    """Two are equal if their files are the same. So one equals its pickle, and its saved copy."""

    @abstractmethod
    def _file(self) -> str | bytes:
        """What `save` would write as JSON."""

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Stored):
            return NotImplemented
        return self is other or self._file() == other._file()

    def __hash__(self) -> int:
        return hash(self._file())

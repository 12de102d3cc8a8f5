"""Every exception, under the name that the native module and stored pickles know it by.

They match the command line's exit codes.
"""

from __future__ import annotations

from collections.abc import Sequence

from . import _native
from ._base_errors import InputError, PileplanError
from ._proof import Proof

__all__ = ["ImpossibleError", "InputError", "PileplanError", "UndecidedError"]


class _NoPlanError(PileplanError):
    def __init__(
        self,
        reason: str,
        working_table: str | None = None,
        notes: Sequence[str] = (),
        _proof: _native.Proof | None = None,
    ) -> None:
        super().__init__(reason)
        self.working_table = working_table
        """A value for `table` that does sort the deck, if one was found."""
        self.notes = list(notes)
        """How text or a file was read."""
        self.proof = None if _proof is None else Proof(_proof)
        """With `proof=True`, the proof that there is no plan. If it is `None`, a note says why."""


class ImpossibleError(_NoPlanError):
    """It is proven that no plan exists."""


class UndecidedError(_NoPlanError):
    """There is no plan and no proof, as when time ran out."""

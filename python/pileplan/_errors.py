"""The exceptions, which match the command line's exit codes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from . import _native


class PileplanError(Exception):
    """The base of every error from Pileplan."""


class InputError(PileplanError, ValueError):
    """The deck, the options or a plan file is malformed, or past a limit."""


class _NoPlanError(PileplanError):
    def __init__(
        self,
        reason: str,
        working_table: str | None = None,
        notes: Sequence[str] = (),
        _proof: _native.Proof | None = None,
    ) -> None:
        # Reading a proof can raise these errors, so its module comes later.
        from ._proof import Proof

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

"""The exceptions, which match the command line's exit codes."""

from collections.abc import Sequence


class PileplanError(Exception):
    """The base of every error from Pileplan."""


class InputError(PileplanError, ValueError):
    """The deck, the options or a plan file is malformed, or past a limit."""


class _NoPlanError(PileplanError):
    def __init__(
        self, reason: str, working_table: str | None = None, notes: Sequence[str] = ()
    ) -> None:
        super().__init__(reason)
        self.working_table = working_table
        """A value for `table` that does sort the deck, if one was found."""
        self.notes = list(notes)
        """How text or a file was read."""


class ImpossibleError(_NoPlanError):
    """It is proven that no plan exists."""


class UndecidedError(_NoPlanError):
    """There is no plan and no proof, as when time ran out."""

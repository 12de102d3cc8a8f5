"""Every exception, under the name that the native module and stored pickles know it by.

They match the command line's exit codes.
"""

from __future__ import annotations

import json
from collections.abc import Sequence

from . import _native
from ._base_errors import InputError, PileplanError
from ._proof import Proof
from ._questions import Answer, question_from

__all__ = ["ImpossibleError", "InputError", "PileplanError", "QuestionError", "UndecidedError"]


class QuestionError(InputError):
    """The list can be read in several likely ways. Pick one of the `answers`, and call again.

    >>> from pileplan import sort
    >>> cheques = "Payee,Amount\\nWater,120\\nBakery,30\\nGarage,45"
    >>> try:
    ...     sort(cheques, by="payee")
    ... except QuestionError as question:
    ...     answer = question.answers[0]
    >>> answer.keywords
    {'no_count': True}
    >>> sort(cheques, by="payee", **answer.keywords).ranks
    [3, 1, 2]
    """

    def __init__(self, message: str, _json: str | None = None) -> None:
        super().__init__(message)
        # Unpickling passes only the message, and then restores the attributes.
        question = None if _json is None else question_from(json.loads(_json))
        self.text: str = question.text if question else message
        """The question alone. The message adds its place, and a line for each answer."""
        self.answers: list[Answer] = question.answers if question else []
        """The likeliest first."""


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

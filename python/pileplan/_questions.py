"""What Pileplan asks, where a list can be read in several likely ways."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Answer:
    """One answer to a question."""

    label: str
    """The answer in words, with the number of cards that it gives."""
    keywords: dict[str, Any]
    """What to call again with, over the keywords already given: `{**given, **answer.keywords}`."""


@dataclass(frozen=True)
class Question:
    """A doubt about a list, which would change its cards or their order."""

    text: str
    answers: list[Answer]
    """The likeliest first."""


def question_from(fields: dict[str, Any]) -> Question:
    """The question in the native module's JSON."""
    answers = [Answer(answer["label"], answer["keywords"]) for answer in fields["answers"]]
    return Question(fields["text"], answers)

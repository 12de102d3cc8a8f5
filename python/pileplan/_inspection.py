"""What `inspect` returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ._questions import Question, question_from


@dataclass(frozen=True)
class Column:
    """A column of a spreadsheet."""

    text: str
    """Its heading."""
    name: str
    """What `by`, `count` and `where` must call it: its heading, or else its letter."""
    samples: list[str]
    """Its cells in the first few rows."""


@dataclass(frozen=True)
class ReadRow:
    """A row or line, as it was read. In a list such as "3 1 2", it is one card."""

    row: int
    """Its number, from 1."""
    copies: int
    """How many cards it stands for."""
    card: str


@dataclass(frozen=True)
class LeftOutRow:
    """A row or line that is no card."""

    row: int
    """Its number, from 1."""
    text: str
    why: str


@dataclass(frozen=True)
class Inspection:
    """How text or a file is read. `print` it to see the rows.

    While there is a question, the rows are those of the likeliest answers, and `cards`, `ranks` and
    `keywords` are `None`.
    """

    questions: list[Question]
    """What must be answered next, if anything. An answer may lead to another question."""
    notes: list[str]
    columns: list[Column] = field(repr=False)
    """Empty unless the deck is a spreadsheet."""
    first: list[ReadRow] = field(repr=False)
    """The first few rows that are cards."""
    last: list[ReadRow] = field(repr=False)
    """The last few of the others."""
    left_out: list[LeftOutRow] = field(repr=False)
    cards: list[str] | None = field(repr=False)
    """The names of the cards, top first."""
    ranks: list[int] | None = field(repr=False)
    """Each card's place in the wanted order, as in a plan."""
    keywords: dict[str, Any] | None
    """Every decision, those given included. The same deck with just these is read the same way."""
    _text: str = field(repr=False, compare=False)

    def __str__(self) -> str:
        return self._text


def inspection_from(fields: dict[str, Any], text: str) -> Inspection:
    """The inspection in the native module's JSON."""
    return Inspection(
        questions=[question_from(question) for question in fields["questions"]],
        notes=fields["notes"],
        columns=[Column(each["text"], each["name"], each["samples"]) for each in fields["columns"]],
        first=[ReadRow(**row) for row in fields["first"]],
        last=[ReadRow(**row) for row in fields["last"]],
        left_out=[LeftOutRow(**row) for row in fields["left_out"]],
        cards=fields.get("cards"),
        ranks=fields.get("ranks"),
        keywords=fields.get("keywords"),
        _text=text,
    )

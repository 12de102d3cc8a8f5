"""A sorting machine's session: a card in, and its pile out."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Number
from typing import Any, Literal, TypeAlias

from . import _native
from ._decks import Deck, as_names
from ._errors import InputError
from ._options import Form, Header, Orders, Rows, Rules, encode, range_if_number

Name: TypeAlias = "str | tuple[str, ...]"
Value: TypeAlias = "str | float"


@dataclass(frozen=True)
class Rejected:
    """Where a rejected card belongs, once those listed before it have been put in."""

    card: Name | dict[str, Any]
    """The card, as it was read."""
    position: int | None
    """From 1 on top, without the unseen cards. It is `None` if the deck has no place for it."""
    after: Name | None
    """The card that it goes under, unless it goes on top."""
    pile: int | None = None
    """The pile of the rule that it fits, if that was full."""


@dataclass(frozen=True)
class PassEnd:
    """What to do when the feed is empty."""

    pick_up: list[int]
    """The piles to gather, with the first on top."""
    done: bool
    """Whether the gathered deck is finished. If not, feed it again."""
    unseen: list[Name] = field(default_factory=list)
    """Once done, the cards that were lost from sight. The deck is in order but for these."""
    rejected: list[Rejected] = field(default_factory=list)
    """Once done, the cards that were read and then rejected, in wanted order."""


class Machine:
    """Sorts cards one at a time, as a machine with a camera meets them.

    >>> machine = Machine(["fig", "kiwi", "pear"], piles=3)
    >>> [machine.deal(card) for card in ["pear", "fig", "kiwi"]]
    [3, 1, 2]
    >>> machine.end_pass()
    PassEnd(pick_up=[1, 2, 3], done=True, unseen=[], rejected=[])

    Args:
        deck: A list of the cards in any order, read as for `split`. With none, the first pass
            learns them.
        to: The wanted order. By default it is ascending.
        piles: How many piles there are, beside the reject pile. The default is 8.
        kind: "stack" if a bin feeds again from its top, and "queue" if from its bottom.
        max_height: No pile is given more than this many cards.
        bin: Rules such as "price>=2". The cards that fit one get a pile of their own, from the
            last pile down. With no `by`, all the others go to pile 1.
        about: Roughly how many cards there are. On stacks with no list, that can save a pass.
        journal: A file that keeps every answer. If it has some already, the session goes on.
        by: The sort columns, as "set,number". The other keywords are as for `sort`.

    Raises:
        QuestionError: The list can be read in several likely ways.
        InputError: The list, a keyword or the journal cannot be used.
        ImpossibleError: The list does not fit on the piles.
    """

    def __init__(
        self,
        deck: Deck | int | None = None,
        *,
        to: Deck | None = None,
        piles: int | None = None,
        kind: Literal["stack", "queue"] | None = None,
        max_height: int | None = None,
        bin: Rules | None = None,
        about: int | None = None,
        journal: str | os.PathLike[str] | None = None,
        positions: bool = False,
        by: str | None = None,
        where: Rules | None = None,
        as_listed: bool = False,
        order: Orders | None = None,
        locale: str | None = None,
        sheet: str | None = None,
        header: Header | None = None,
        separator: str | None = None,
        rows: Rows | None = None,
        count: str | None = None,
        no_count: bool = False,
        blank_count: int | None = None,
        read_as: Form | None = None,
        to_read_as: Form | None = None,
        encoding: str | None = None,
    ) -> None:
        options = encode("machine", locals())
        cards = None if deck is None else as_names(range_if_number(deck))
        target = None if to is None else as_names(to)
        self._session = _native.Machine(cards, target, options, journal)
        self._notes: list[str] = []

    def deal(self, card: Value | Sequence[Value] | Mapping[str, Value | None] | None) -> int:
        """The pile for the next card, from 1. Pile 0 is the reject pile.

        With several sort columns, give a value for each, or a dict of the values by column. Give
        `None` if the card cannot be read. After an `InputError`, nothing has changed.
        """
        name: Any
        if card is None:
            name = None
        elif isinstance(card, Mapping | list | tuple) and not card:
            raise InputError("this card has no value. Give None if it cannot be read")
        elif isinstance(card, Mapping):
            name = {str(column): _cell(value) for column, value in card.items()}
        elif isinstance(card, list | tuple):
            name = [_text(value) for value in card]
        else:
            name = [_text(card)]
        return int(self._ask({"card": name})["pile"])

    def end_pass(self) -> PassEnd:
        """Says that the feed is empty."""
        return _pass_end(self._ask({"end": True}))

    @property
    def pass_number(self) -> int:
        """The pass in hand, from 1."""
        return int(self._place()["pass"])

    @property
    def dealt(self) -> int:
        """How many cards have been given a pile in this pass."""
        return int(self._place().get("dealt", 0))

    @property
    def last(self) -> tuple[Name | dict[str, Any] | None, int] | PassEnd | None:
        """The last card with its pile, or else the last end of a pass. See it after a power cut."""
        last = self._place().get("last")
        if last is None:
            return None
        return (_name(last["card"]), last["pile"]) if "pile" in last else _pass_end(last)

    @property
    def notes(self) -> list[str]:
        """How the list was read, and what the passes so far have shown."""
        self._notes += self._session.take_notes()
        return list(self._notes)

    def close(self) -> None:
        """Ends the session, and frees its journal for another. A `with` block does this too."""
        self._session.close()

    def __enter__(self) -> Machine:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _ask(self, line: dict[str, Any]) -> Any:
        return json.loads(self._session.answer(json.dumps(line)))

    def _place(self) -> Any:
        return json.loads(self._session.place())


def _text(value: Any) -> str:
    if isinstance(value, str | Number) and not isinstance(value, bool) and value == value:
        return str(value)
    raise InputError(f"a card's value must be text or a number, not {value!r}")


def _cell(value: Any) -> str | None:
    """pandas has NaN for a missing value. A column that nothing uses may hold anything."""
    return None if value is None or (isinstance(value, float) and value != value) else str(value)


def _name(name: Any) -> Any:
    return tuple(name) if isinstance(name, list) else name


def _pass_end(answer: Any) -> PassEnd:
    if "done" not in answer:
        return PassEnd(answer["pick_up"], done=False)
    unseen = [_name(card) for card in answer["unseen"]]
    rejected = [
        Rejected(_name(entry["card"]), entry["position"], _name(entry["after"]), entry.get("pile"))
        for entry in answer["rejected"]
    ]
    return PassEnd(answer["pick_up"], done=True, unseen=unseen, rejected=rejected)

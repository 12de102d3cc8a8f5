"""The functions, which take the command line's options as keywords."""

from __future__ import annotations

import json
import math
import operator
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from . import _native
from ._decks import Deck, Key, Prepared, as_text, is_text, items_of, prepare
from ._errors import InputError
from ._plan import Plan
from ._results import Analysis, Chance, TradeOff

Kind: TypeAlias = Literal["stack", "queue", "choice"]
Form: TypeAlias = Literal["list", "lines", "playing-cards", "deck-list", "table"]


def _whole(name: str, value: Any) -> int:
    """`value` as a count. NumPy's and Sage's integers are welcome."""
    if not hasattr(value, "__index__") or not 0 <= operator.index(value) < 2**32:
        raise InputError(f"{name} must be a whole number within the limits, not {value!r}")
    return operator.index(value)


def _table(time_limit: float | None, **options: Any) -> str:
    for name in ("piles", "rounds", "max_queues", "max_stacks"):
        if options.get(name) is not None:
            options[name] = _whole(name, options[name])
    if time_limit is not None:
        if not hasattr(time_limit, "__float__") or math.isnan(time_limit):
            raise InputError(f"time_limit must be a number of seconds, not {time_limit!r}")
        options["time_limit"] = 0 if time_limit == math.inf else float(time_limit)
    return json.dumps(options, default=repr)


def _reading(prepared: Prepared, positions: bool, **options: Any) -> str:
    given = [name for name, value in options.items() if value]
    if prepared.items is not None and given:
        raise InputError(f"{given[0]} is for text and files; for a sequence, use key")
    return json.dumps({"positions": bool(positions), **options}, default=repr)


def sort(
    deck: Deck,
    *,
    to: Deck | None = None,
    key: Key = None,
    reverse: bool = False,
    positions: bool = False,
    any_order: bool = False,
    piles: int | None = None,
    rounds: int | None = None,
    kind: Kind | None = None,
    max_queues: int | None = None,
    max_stacks: int | None = None,
    table: str | None = None,
    time_limit: float | None = None,
    by: str | None = None,
    count: str | None = None,
    no_count: bool = False,
    read_as: Form | None = None,
    to_read_as: Form | None = None,
    encoding: str | None = None,
) -> Plan:
    """Plans how to put `deck`, top card first, into ascending order or the order `to`.

    A sequence is ordered as `sorted` would with `key` and `reverse`, and equal items are tied.
    A string is read as the command line reads `--cards`, and a `Path` as it reads a file.

    Raises `ImpossibleError` or `UndecidedError` if there is no plan.
    """
    cards = prepare(deck, to, key, reverse, positions)
    reading = _reading(
        cards,
        positions,
        by=by,
        count=count,
        no_count=bool(no_count),
        read_as=read_as,
        to_read_as=to_read_as,
        encoding=encoding,
    )
    options = _table(
        time_limit,
        piles=piles,
        rounds=rounds,
        kind=kind,
        max_queues=max_queues,
        max_stacks=max_stacks,
        table=table,
        any_order=bool(any_order),
    )
    return Plan(*_native.sort(cards.deck, cards.target, reading, options), cards.items)


def shuffle(
    cards: int,
    *,
    seed: int | str | None = None,
    piles: int | None = None,
    rounds: int | None = None,
    kind: Kind | None = None,
    max_queues: int | None = None,
    max_stacks: int | None = None,
    table: str | None = None,
    time_limit: float | None = None,
) -> Plan:
    """Draws a uniformly random order of `cards` cards, and plans to it.

    If the order does not fit the table this raises `ImpossibleError`, and calling again would bias
    the shuffle. A `seed` gives the same plan as the command line's, and gives up secrecy.
    """
    options = _table(
        time_limit,
        piles=piles,
        rounds=rounds,
        kind=kind,
        max_queues=max_queues,
        max_stacks=max_stacks,
        table=table,
    )
    text = None if seed is None else str(seed)
    return Plan(*_native.shuffle(_whole("cards", cards), text, options))


def analyze(
    deck: Deck,
    *,
    to: Deck | None = None,
    key: Key = None,
    reverse: bool = False,
    positions: bool = False,
    time_limit: float = 2,
    by: str | None = None,
    count: str | None = None,
    no_count: bool = False,
    read_as: Form | None = None,
    to_read_as: Form | None = None,
    encoding: str | None = None,
) -> Analysis:
    """A deck's runs, and the fewest piles for each number of rounds. The deck is as for `sort`."""
    cards = prepare(deck, to, key, reverse, positions)
    reading = _reading(
        cards,
        positions,
        by=by,
        count=count,
        no_count=bool(no_count),
        read_as=read_as,
        to_read_as=to_read_as,
        encoding=encoding,
    )
    fields = json.loads(_native.analyze(cards.deck, cards.target, reading, _table(time_limit)))
    return Analysis(**{**fields, "trade_off": [TradeOff(**row) for row in fields["trade_off"]]})


def odds(
    cards: int,
    *,
    samples: int | None = None,
    seed: int | str | None = None,
    piles: int | None = None,
    rounds: int | None = None,
    kind: Kind | None = None,
    max_queues: int | None = None,
    max_stacks: int | None = None,
    table: str | None = None,
    time_limit: float | None = None,
) -> Chance:
    """The chance that `sort` with these options succeeds on a random order of distinct cards."""
    fields = _native.odds(
        _whole("cards", cards),
        None if samples is None else _whole("samples", samples),
        None if seed is None else str(seed),
        _table(
            time_limit,
            piles=piles,
            rounds=rounds,
            kind=kind,
            max_queues=max_queues,
            max_stacks=max_stacks,
            table=table,
        ),
    )
    if parts := fields["fraction"]:
        fields["fraction"] = Fraction(*(int.from_bytes(part, "little") for part in parts))
    return Chance(**fields)


def simulate(deck: Deck, table: str, deals: Iterable[Iterable[int]]) -> list[Any]:
    """The cards, top first, after dealing on `table`. A deal is the pile, from 1, of each card."""
    items = _native.labels(as_text(deck)) if is_text(deck) else items_of(deck)
    piles = [[_whole("a pile", pile) for pile in items_of(deal)] for deal in deals]
    return [items[start] for start in _native.simulate(len(items), table, piles)]


def virtual_piles(table: str) -> str:
    """The types of the single round that is equivalent to `table`, as a word of `q` and `s`."""
    return _native.virtual_piles(table)

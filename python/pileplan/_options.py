"""Hands keywords to the native module, which defines each option."""

from __future__ import annotations

import json
import math
import operator
import os
from collections.abc import Iterable, Mapping, Set
from contextlib import suppress
from numbers import Integral
from typing import Any, Literal, TypeAlias

from . import _native
from ._decks import Deck, read_file
from ._errors import InputError

Form: TypeAlias = Literal[
    "list", "lines", "characters", "range", "playing-cards", "deck-list", "spreadsheet"
]
Header: TypeAlias = 'int | Literal["none"]'
Rows: TypeAlias = "str | Iterable[int]"
Rules: TypeAlias = "str | Iterable[str]"
Orders: TypeAlias = "Mapping[str, Iterable[Any] | os.PathLike[str]] | str | Iterable[str]"


def whole(name: str, value: Any) -> int:
    """`value` as a count. NumPy's and Sage's integers are welcome."""
    if not hasattr(value, "__index__") or not 0 <= operator.index(value) < 2**32:
        raise InputError(f"{name} must be a whole number within the limits, not {value!r}")
    return operator.index(value)


def range_if_number(deck: Deck | int) -> Deck:
    """A number N stands for cards numbered 1 to N."""
    if isinstance(deck, int | Integral):
        last = whole("deck", deck)
        return f"1-{last}" if last > 0 else ""
    return deck


def switch(name: str, value: Any) -> bool:
    """`value` as on or off. Not by its truth, which would take "no" for a yes."""
    if value is None:
        return False
    # 0, 1 and NumPy's bools all equal a bool. An array, or pandas's NA, refuses to say.
    with suppress(TypeError, ValueError):
        if value in (False, True):
            return bool(value)
    raise InputError(f"{name} must be True or False, not {value!r}")


def _seconds(name: str, value: Any) -> float:
    if not hasattr(value, "__float__") or not float(value) >= 0:
        raise InputError(f"{name} must be a number of seconds, not {value!r}")
    return 0 if value == math.inf else float(value)


def _orders(orders: Any, encoding: Any) -> list[Any]:
    """Each order as the command line gives it, from those or from each column's values or file."""
    if not isinstance(orders, Mapping):
        is_several = isinstance(orders, Iterable) and not isinstance(orders, str)
        return list(orders) if is_several else [orders]
    texts = []
    for column, values in orders.items():
        if isinstance(values, os.PathLike):
            texts.append(_native.order_from_file(str(column), read_file(values), encoding))
        elif isinstance(values, str):
            texts.append(f"{column}={values}")
        elif isinstance(values, Iterable) and not isinstance(values, Set):
            texts.append(
                "\n".join([f"{column}=", *(" ".join(str(value).split()) for value in values)])
            )
        else:
            raise InputError(f"the order of {column!r} must be values in order, not {values!r}")
    return texts


def _rules(name: str, rules: Any) -> list[str]:
    """Each rule as the command line gives it, from one or several."""
    is_several = isinstance(rules, Iterable) and not isinstance(rules, str | Mapping)
    texts = list(rules) if is_several else [rules]
    for text in texts:
        if not isinstance(text, str):
            raise InputError(f'{name} takes rules as text, such as "price>=2", not {text!r}')
    return texts


def _row(name: str, number: Any) -> int:
    """A row's number. A bool is refused, or a mask of rows would read as row 1."""
    is_whole = hasattr(number, "__index__") and not isinstance(number, bool | Iterable)
    if not is_whole or operator.index(number) < 1:
        raise InputError(f"{name}: rows are numbers counted from 1, not {number!r}")
    return operator.index(number)


def _header(header: Any) -> str:
    """The row of headings as the command line gives it, from that or from its number."""
    if header is False:
        raise InputError('header: for a file with no headings, use header="none"')
    return header if isinstance(header, str) else str(_row("header", header))


def _rows(rows: Any) -> str:
    """The rows as the command line gives them, from that or from their numbers."""
    if isinstance(rows, str):
        return rows
    if not isinstance(rows, Iterable) or isinstance(rows, Mapping | bytes):
        raise InputError(f'rows must be text such as "2-40,45", a range or a list, not {rows!r}')
    if isinstance(rows, range) and rows and rows.step == 1:
        return f"{_row('rows', rows[0])}-{rows[-1]}"
    runs: list[list[int]] = []
    for row in sorted({_row("rows", row) for row in rows}):
        if runs and runs[-1][1] == row - 1:
            runs[-1][1] = row
        else:
            runs.append([row, row])
    if not runs:
        raise InputError("rows is empty, so there would be no cards")
    return ",".join(f"{first}-{last}" for first, last in runs)


def _sizes(hands: Any) -> str:
    """The sizes of hands as the command line gives them, from that or from a number for each."""
    if isinstance(hands, str):
        return hands
    if not isinstance(hands, Iterable) or isinstance(hands, Set | Mapping | bytes):
        raise InputError(f'hands must be text such as "4x13", or a list of sizes, not {hands!r}')
    return ",".join(str(whole("the size of a hand", size)) for size in hands)


def _is_unmixed(mixed: Any) -> bool:
    """The command's `--no-mixed` is spelled `mixed=False`."""
    return mixed is not None and not switch("mixed", mixed)


def encode(job: str, arguments: Mapping[str, Any], is_sequence: bool = False) -> str:
    """The options of `job` as JSON, from the arguments of the function of that name."""
    options: dict[str, Any] = {}
    for name, takes, is_for_text in _native.options(job):
        value = _is_unmixed(arguments["mixed"]) if name == "no_mixed" else arguments[name]
        if value is None:
            continue
        if takes == "switch":
            value = switch(name, value)
        if is_sequence and is_for_text and value is not False:
            raise InputError(f"{name} is for text and files; for a sequence, use key")
        if takes == "whole":
            value = whole(name, value)
        elif takes == "seconds":
            value = _seconds(name, value)
        elif takes == "orders":
            value = _orders(value, arguments["encoding"])
        elif takes == "rules":
            value = _rules(name, value)
        elif name == "header":
            value = _header(value)
        elif name == "rows":
            value = _rows(value)
        elif name == "hands":
            value = _sizes(value)
        elif name == "seed":
            value = str(value)
        elif takes == "text" and not isinstance(value, str):
            raise InputError(
                f"the option {name} takes a str, not the {type(value).__name__} {value!r}"
            )
        options[name] = value
    return json.dumps(options, default=repr)

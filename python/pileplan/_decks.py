"""Turns what Python holds into what the native module reads: text, a file, or ranks."""

from __future__ import annotations

import json
import math
import os
import sys
import warnings
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from itertools import islice, pairwise
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._base_errors import InputError

Deck: TypeAlias = "str | os.PathLike[str] | Iterable[Any]"
Key: TypeAlias = "Callable[[Any], Any] | None"
Native: TypeAlias = "str | bytes | tuple[str, bytes]"

# A mismatch lists at most this many cards on each side.
_LISTED = 20
# No system has longer paths, so a longer string is not looked for on the disk.
_LONGEST_PATH = 4096


class Prepared(NamedTuple):
    """A deck and its target for the native module, with the items if it does not have them."""

    deck: Native
    target: Native | None = None
    items: Sequence[Any] | None = None


# Files are read this many bytes at a time, so that an endless one can be refused.
_CHUNK = 1 << 20


def is_text(deck: object) -> bool:
    """Whether the command line's readers are to read this."""
    return isinstance(deck, str | os.PathLike)


def is_array(deck: object) -> bool:
    """Whether this is a NumPy array. NumPy is never imported unless the caller has done so."""
    return "numpy" in sys.modules and isinstance(deck, sys.modules["numpy"].ndarray)


def read_file(path: str | os.PathLike[str]) -> bytes:
    """The contents of a file within the limit."""
    with open(path, "rb") as file:
        chunks = [file.read(_CHUNK)]
        most = _native.most_bytes(chunks[0])
        if os.fstat(file.fileno()).st_size <= most:
            chunks += islice(iter(lambda: file.read(_CHUNK), b""), most // _CHUNK)
            if sum(map(len, chunks)) <= most:
                return b"".join(chunks)
    raise InputError(f"{os.fspath(path)} is past the limit of {most >> 30} GiB")


def as_text(deck: Deck) -> Native:
    """Typed text, a file's name and contents, or the items' names as JSON."""
    if isinstance(deck, os.PathLike):
        return os.fsencode(deck).decode(errors="replace"), read_file(deck)
    if isinstance(deck, str):
        _warn_of_file_name(deck)
        return deck
    return json.dumps(["..." if item is ... else str(item) for item in items_of(deck)])


def _warn_of_file_name(text: str) -> None:
    """A string is typed cards, so "deck.csv" is one card, whose plan would be of no use."""
    if len(text) <= _LONGEST_PATH and os.path.splitext(text)[1] and os.path.isfile(text):
        advice = f"{text!r} is read as typed cards. To read that file, pass Path({text!r})"
        warnings.warn(advice, stacklevel=2)


def unpack(packed: bytes) -> list[int]:
    """The numbers in bytes from the native module."""
    return memoryview(packed).cast("I").tolist()


def as_names(deck: Deck) -> Native:
    """As `as_text`, for a job that orders cards by how they read: each must be one value."""
    if is_text(deck):
        return as_text(deck)
    items = items_of(deck)
    if any(isinstance(item, tuple | list | Mapping) for item in items):
        raise InputError(
            "each card must be one name or number. For several columns, pass the table as CSV text "
            "or as a Path, together with by"
        )
    return as_text(items)


def _is_table(deck: Any) -> bool:
    """Whether this is a data frame, which would iterate over its columns and not its rows."""
    shape = getattr(deck, "shape", None)
    return isinstance(shape, tuple) and len(shape) > 1 and hasattr(type(deck), "columns")


def _category_order(dtype: Any) -> Key:
    """The key for a type with its own order: pandas's ordered Categorical or Polars's Enum."""
    if not (getattr(dtype, "ordered", False) or type(dtype).__name__ == "Enum"):
        return None
    places = {category: place for place, category in enumerate(dtype.categories)}
    # A missing value is in no category, and is then refused as NaN is.
    return lambda item: places.get(item, math.nan)


def _own_order(deck: Any) -> Key:
    """The key for a column, or for the levels of a pandas MultiIndex, that has its own order."""
    if not hasattr(type(deck), "levels"):
        return _category_order(getattr(deck, "dtype", None))
    keys = [_category_order(level.dtype) for level in deck.levels]
    return lambda row: [key(item) if key else item for key, item in zip(keys, row, strict=True)]


def items_of(deck: Any) -> Any:
    """A copy of the cards, as a list or a one-dimensional array."""
    if is_array(deck):
        if deck.ndim != 1:
            raise InputError(f"a deck has one dimension, and this array has {deck.ndim}")
        if sys.modules.get("numpy.ma") and sys.modules["numpy.ma"].is_masked(deck):
            raise InputError("a deck cannot have masked cards")
        items = deck
    elif _is_table(deck):
        raise InputError(
            f"a {type(deck).__name__} is a table, not a deck. Pass one column, several as a "
            "pandas MultiIndex, or a Path to the table as a file together with by"
        )
    elif isinstance(deck, Set | Mapping) or not hasattr(deck, "__iter__"):
        raise InputError(f"a deck must be a sequence of cards, not {type(deck).__name__}")
    else:
        # SymPy and Permuta both iterate as the card at each position.
        items = list(islice(deck, _native.MAX_CARDS + 1))
    if len(items) > _native.MAX_CARDS:
        raise InputError(f"the number of cards is past the limit of {_native.MAX_CARDS:,}")
    return items.copy() if items is deck else items


def prepare(deck: Deck, to: Deck | None, key: Key, reverse: bool, positions: bool) -> Prepared:
    """Ranks Python's objects by Python's comparisons, and leaves text to the native readers."""
    if reverse and to is not None:
        raise InputError("reverse and to both give the wanted order; use one")
    if is_text(deck) or is_text(to):
        if key is not None or reverse:
            raise InputError("key and reverse are for sequences; for text and files, use by")
        return Prepared(as_text(deck), None if to is None else as_text(to))
    if positions:
        deck, to = invert(deck), None if to is None else invert(to)
    items = items_of(deck)
    if to is None:
        return Prepared(
            _ranks(items, _own_order(deck) if key is None else key, reverse), None, items
        )
    target = items_of(to)
    if not is_array(target) and (signs := _wildcard_signs(items, target)):
        return _with_wildcards(items, target, signs, key)
    if is_array(items) and is_array(target) and items.dtype == target.dtype:
        both = sys.modules["numpy"].concatenate([items, target])
    else:
        both = [*items, *target]
    identities = memoryview(_ranks(both, key, False)).cast("I")
    held, wanted = identities[: len(items)], identities[len(items) :]
    if not _same_cards(held, wanted):
        counts = Counter(held), Counter(wanted)
        names = dict(zip(identities, both, strict=True))
        extra, missing = (
            ", ".join(repr(names[card]) for card in islice((a - b).elements(), _LISTED)) or "none"
            for a, b in (counts, counts[::-1])
        )
        raise InputError(
            "the deck does not match its target. "
            f"Missing from the deck: {missing}. Extra in the deck: {extra}"
        )
    return Prepared(held.tobytes(), wanted.tobytes(), items)


def _sign(item: Any) -> str | None:
    if item is ...:
        return "..."
    return item if isinstance(item, str) and item in ("?", "...") else None


def _wildcard_signs(items: Any, target: Sequence[Any]) -> set[str | None]:
    """The signs in `target` that are not among the cards."""
    signs = set(map(_sign, target)) - {None}
    return signs and signs - set(map(_sign, items))


def _with_wildcards(
    items: Any, target: Sequence[Any], signs: set[str | None], key: Key
) -> Prepared:
    named = [item for item in target if _sign(item) not in signs]
    identities = unpack(_ranks([*items, *named], key, False))
    held, wanted = identities[: len(items)], identities[len(items) :]
    if missing := Counter(wanted) - Counter(held):
        raise InputError(
            f"the deck lacks {named[wanted.index(next(iter(missing)))]!r} of the target"
        )
    rests = sum(_sign(item) == "..." for item in target) if "..." in signs else 0
    if rests > 1:
        raise InputError("the target can have ... only once")
    places, following = array("I"), iter(wanted)
    for item in target:
        if _sign(item) not in signs:
            places.append(next(following))
        else:
            cards = 1 if _sign(item) == "?" else len(items) - len(target) + 1
            places.extend([_native.WILDCARD] * cards)
    if len(places) != len(items):
        raise InputError(f"the target has {len(places)} places for {len(items)} cards")
    return Prepared(array("I", held).tobytes(), places.tobytes(), items)


def _same_cards(held: memoryview, wanted: memoryview) -> bool:
    if numpy := sys.modules.get("numpy"):
        return bool(numpy.array_equal(numpy.sort(held), numpy.sort(wanted)))
    return sorted(held) == sorted(wanted)


def invert(positions: Any) -> Any:
    """The card at each position, counted from the same base as the positions."""
    items = items_of(positions)
    fault = InputError("positions must be each whole number from 0, or from 1, exactly once")
    if _whole_numbers(items) is None:
        raise fault
    if is_array(items):
        numpy, base = sys.modules["numpy"], int(items.all())
        cards = items.argsort()
        if not numpy.array_equal(items[cards], numpy.arange(base, base + len(items))):
            raise fault
        return cards + base
    base = int(all(items))
    if sorted(items) != list(range(base, base + len(items))):
        raise fault
    return [base + card for card in sorted(range(len(items)), key=items.__getitem__)]


def _whole_numbers(items: Any) -> bytes | None:
    """The items as 32-bit numbers, if that is what they all are."""
    if is_array(items):
        fits = items.dtype.kind in "iu" and (
            not items.size or 0 <= items.min() <= items.max() < 2**32
        )
        return items.astype("=u4").tobytes() if fits else None
    try:
        return array("I", items).tobytes()
    except (TypeError, OverflowError):
        return None


def _ranks(items: Any, key: Key, reverse: bool) -> bytes:
    """Numbers in the order that `sorted` would give, equal for items that tie."""
    keys: Any = items if key is None else [key(item) for item in items]
    if not reverse and (numbers := _whole_numbers(keys)) is not None:
        return numbers
    if is_array(keys) and keys.dtype.kind != "O":
        numpy = sys.modules["numpy"]
        _refuse_nan(numpy.flatnonzero(keys != keys))
        distinct, inverse = numpy.unique(keys, return_inverse=True)
        return bytes((len(distinct) - inverse if reverse else inverse).astype("=u4").tobytes())
    try:
        _refuse_nan(index for index, value in enumerate(keys) if value != value)
        order = sorted(range(len(keys)), key=keys.__getitem__)
        ranks = array("I", [len(keys)]) * len(keys)
        for before, after in pairwise(order):
            step = 1 if keys[before] < keys[after] else 0
            if not step and not _ties(keys[before], keys[after]):
                raise InputError(
                    f"the cards at index {before} and {after} are neither equal nor in order, as "
                    f"happens with NaN and with sets: {keys[before]!r} and {keys[after]!r}"
                )
            ranks[after] = ranks[before] + (-step if reverse else step)
    except TypeError as error:
        raise InputError(f"the cards cannot be compared: {error}") from error
    return ranks.tobytes()


def _ties(first: Any, second: Any) -> bool:
    """Whether two neighbours that `sorted` did not part are really level."""
    try:
        return bool(first <= second)
    except TypeError:
        # A class that defines `<` alone says no more than this.
        return not second < first


def _refuse_nan(indices: Iterable[int]) -> None:
    for index in indices:
        raise InputError(f"the card at index {index} is NaN, which has no place in an order")

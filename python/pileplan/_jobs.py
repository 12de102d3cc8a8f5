"""The functions, which take the command line's options as keywords.

The keywords are spelled out for the sake of signatures and types. Their values are passed on by the
native module's list of options, and a test holds the two together.
"""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable
from concurrent.futures import Executor
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from . import _native
from ._decks import Deck, Key, as_names, as_text, invert, is_text, items_of, prepare
from ._errors import InputError, UndecidedError
from ._executor import Spreader
from ._inspection import Inspection, inspection_from
from ._options import Form, Header, Orders, Rows, Rules, encode, range_if_number, switch, whole
from ._plan import Plan
from ._results import Analysis, Chance, TradeOff
from ._split import Split

Kind: TypeAlias = Literal["stack", "queue", "choice"]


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
    max_height: int | None = None,
    even: bool = False,
    free_order: bool = False,
    time_limit: float | None = None,
    proof: bool = False,
    executor: Executor | None = None,
    cases: int = 64,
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
) -> Plan:
    """Plans how to put a deck into order, by dealing it onto piles and picking them up.

    >>> plan = sort(["plum", "fig", "apple", "pear", "kiwi"], piles=2)
    >>> plan.rounds[0].deal  # Deal to these piles, then put pile 1 on top of pile 2.
    [2, 1, 1, 2, 2]

    Args:
        deck: The cards, top first. A sequence is ordered as `sorted` would order it, and equal
            items are tied. A string is read as typed cards, and a `Path` as a file. The string
            may be a range such as "1-52", or a built-in order such as "new-deck" or "mnemonica".
        to: The wanted order, if not ascending. "?" is any one card, and `...` is all the rest.
        key: What to compare of each item, as for `sorted`.
        reverse: Whether to sort descending, as for `sorted`.
        positions: Whether the numbers are the position of each card, and not the card at each
            position.
        any_order: Whether to give a chart, from card to pile, that works from any starting order.
        piles: The most piles in a round. The default is 8, unless `rounds` is given.
        rounds: The most rounds. Without `piles`, the plan has the fewest piles for that many.
        kind: "stack", the default, is plain dealing, which reverses each pile. A "queue" keeps
            its order. With "choice", the plan picks one of the two for each pile.
        max_queues: The most queues, in a single round of choice.
        max_stacks: The most stacks, in a single round of choice.
        table: Exactly these rounds and piles. "q3s2,c4" is three queues and two stacks, and then
            a round on four piles of either kind.
        max_height: The most cards that a pile may hold.
        even: Whether to make the tallest pile as low as can be, in the same rounds.
        free_order: Whether it is enough to bring equal cards together, in any order of groups.
        time_limit: The seconds that a search may take: 10 by default, and 0 for no limit.
        proof: Whether to put a `Proof` on the plan, or on the `ImpossibleError`.
        executor: A `concurrent.futures` executor, to run a search over choice piles on.
        cases: The most parts that such a search is divided into.
        by: The columns of a spreadsheet to sort by, as "set,number" or "price:desc". A column
            goes by its heading, or else by its letter.
        where: Only the rows that fit this rule, as "price>=2", or all of a list of rules.
        as_listed: Whether the real cards lie as listed. A list with quantities needs this or
            `any_order`.
        order: Your own order for a column's values, as `{"set": ["XLN", "DSK"]}`.
        locale: The language whose alphabet sorts the text, as "sv".
        sheet: The sheet of a workbook. The default is the one that has the columns.
        header: The row of headings, counted from 1, or "none".
        separator: What stands between cells, or between the cards of a list, as ":" or "tab".
        rows: Exactly these rows or lines are cards, counted from 1: "2-40,45", a range or a list.
        count: The column of quantities, or several to add up.
        no_count: Whether to take every row as one card.
        blank_count: How many cards a blank quantity stands for.
        read_as: The form of `deck`, where its text could be read in two ways: "list", "lines",
            "characters", "range", "playing-cards", "deck-list" or "spreadsheet".
        to_read_as: The same for `to`.
        encoding: A text file's encoding, as "shift_jis". By default it is detected.

    Returns:
        The plan. `print` it for a person's instructions, or read its `rounds`.

    Raises:
        QuestionError: The deck can be read in several likely ways. Each of its `answers` has the
            keywords to call again with.
        InputError: The deck or a keyword cannot be used.
        ImpossibleError: It is proven that there is no such plan.
        UndecidedError: The time ran out, with no plan and no proof.
    """
    if switch("reverse", reverse) and switch("free_order", free_order):
        raise InputError("free_order lets the planner pick the order, so it takes no reverse")
    cards = prepare(deck, to, key, switch("reverse", reverse), switch("positions", positions))
    options = encode("sort", locals(), is_sequence=cards.items is not None)
    spreader = None if executor is None else Spreader(executor, cases)
    try:
        answer = _native.sort(cards.deck, cards.target, options, _is_asked(proof), spreader)
    except UndecidedError as error:
        error.notes[:0] = spreader.notes if spreader else []
        raise
    plan = Plan(*answer, cards.items)
    plan.notes[:0] = spreader.notes if spreader else []
    return plan


def _is_asked(proof: Any) -> bool:
    if isinstance(proof, str | os.PathLike):
        raise InputError("proof must be True or False; the result's proof.save(path) writes a file")
    return switch("proof", proof)


def split(
    deck: Deck | int | None = None,
    *,
    to: Deck | None = None,
    piles: int | None = None,
    hand: int | None = None,
    mixed: bool = True,
    about: int | None = None,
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
) -> Split:
    """Plans how to sort cards whose order is unknown, by ranges that can be read off them.

    A string or a `Path` is read as for `sort`, and a number N stands for cards numbered 1 to N. A
    sequence goes by how its items read, as a list does on the command line, since the labels must.
    A large group may take several piles of a step, which deals fewer cards, unless `mixed=False`.
    With no list, give `by` and `about`, a rough count. For papers: `"A-Z", about=120`.

    >>> [pile.label for pile in split(350, piles=4, hand=25).steps[0].piles]
    ['up to 99', '100 to 199', '200 to 299', '300 and up']
    """
    options = encode("split", locals())
    cards = None if deck is None else as_names(range_if_number(deck))
    return Split(*_native.split(cards, None if to is None else as_names(to), options))


def shuffle(
    cards: int,
    *,
    hands: str | Iterable[int] | None = None,
    rest_unused: bool = False,
    up_to: bool = False,
    seed: int | str | None = None,
    piles: int | None = None,
    rounds: int | None = None,
    kind: Kind | None = None,
    max_queues: int | None = None,
    max_stacks: int | None = None,
    table: str | None = None,
    max_height: int | None = None,
    even: bool = False,
    time_limit: float | None = None,
    proof: bool = False,
) -> Plan:
    """Draws a uniformly random order of `cards` cards, and plans to it.

    If the order does not fit the table this raises `ImpossibleError`, and calling again would bias
    the shuffle. A `seed` draws the same order as on the command line, and gives up secrecy.

    >>> plan = shuffle(52)
    >>> len(plan.rounds) <= 2  # Eight piles are enough for that, whichever order is drawn.
    True

    With `hands`, as "4x13" or a list of sizes, it deals fair hands in one round instead, with a
    pile for each. Hands that leave cards over need `rest_unused`, which says that nobody draws
    from those or turns one up. They get one more pile.

    >>> shuffle(52, hands=[5, 5], rest_unused=True)
    <Plan: Deal 2 hands of 5 from 52 cards in 1 round on 3 piles.>

    With `up_to`, the plan is for at most `cards` cards, and need not be told how many there are.
    Save it as a guide, with `plan.save("shuffle.html")`.
    """
    options = encode("shuffle", locals())
    return Plan(*_native.shuffle(whole("cards", cards), options, _is_asked(proof)))


def inspect(
    deck: Deck,
    *,
    to: Deck | None = None,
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
) -> Inspection:
    """How text or a file is read: its first and last rows, and each row left out and why.

    The keywords are as for `sort`. A question is not raised, but returned in `questions`.

    >>> reading = inspect("Name,Quantity\\nOpt,2\\nFog,1\\nTotal,3", by="name")
    >>> reading.cards, [row.row for row in reading.left_out]
    (['Opt', 'Opt', 'Fog'], [4])
    """
    if not is_text(deck) and not is_text(to):
        raise InputError("inspect is for text and files; a sequence is taken as it is")
    options = encode("inspect", locals())
    wanted = to if to is None or is_text(to) else items_of(to)
    data, text = _native.inspect(
        as_text(deck), None if wanted is None else as_text(wanted), options
    )
    fields = json.loads(data)
    if wanted is not None and "keywords" in fields:
        fields["keywords"]["to"] = wanted
    return inspection_from(fields, text)


def analyze(
    deck: Deck,
    *,
    to: Deck | None = None,
    key: Key = None,
    reverse: bool = False,
    positions: bool = False,
    time_limit: float = 2,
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
) -> Analysis:
    """A deck's runs, and the fewest piles for each number of rounds. The deck is as for `sort`.

    >>> [row.fewest_piles["stack"] for row in analyze([7, 3, 1, 4, 8, 5, 2, 6]).trade_off]
    [6, 2]
    """
    cards = prepare(deck, to, key, switch("reverse", reverse), switch("positions", positions))
    options = encode("analyze", locals(), is_sequence=cards.items is not None)
    text, notes = _native.analyze(cards.deck, cards.target, options)
    fields = json.loads(text)
    fields["trade_off"] = [TradeOff(**row) for row in fields["trade_off"]]
    return Analysis(**fields, notes=notes)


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
    max_height: int | None = None,
    time_limit: float | None = None,
) -> Chance:
    """The chance that `sort` with these options succeeds on a random order of distinct cards.

    >>> print(odds(52, piles=5, rounds=2), odds(52, piles=5, rounds=3))
    31.6% 100%
    """
    fields = _native.odds(whole("cards", cards), encode("odds", locals()))
    if parts := fields["fraction"]:
        fields["fraction"] = Fraction(*(int.from_bytes(part, "little") for part in parts))
    return Chance(**fields)


def simulate(
    deck: Deck,
    table: str,
    deals: Iterable[Iterable[int]],
    *,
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
    encoding: str | None = None,
) -> list[Any]:
    """The cards, top first, after dealing on `table`. A deal is the pile, from 1, of each card.

    The result has no place for notes, so those on reading text or a file come as warnings.
    """
    options = encode("simulate", locals(), is_sequence=not is_text(deck))
    if is_text(deck):
        items, notes = _native.labels(as_text(deck), options)
        for note in notes:
            warnings.warn(note, stacklevel=2)
    else:
        items = items_of(invert(deck) if positions else deck)
    piles = [[whole("a pile", pile) for pile in items_of(deal)] for deal in deals]
    return [items[start] for start in _native.simulate(len(items), table, piles)]


def virtual_piles(table: str) -> str:
    """The types of the single round that is equivalent to `table`, as a word of `q` and `s`."""
    return _native.virtual_piles(table)

"""A three-round plan for a million cards: the module, beside plain Python and beside NumPy."""

import statistics
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np
import pileplan
from numpy.typing import NDArray

CARDS, ROUNDS = 1_000_000, 3


def fewest_piles(runs: int) -> int:
    return next(piles for piles in range(1, runs + 1) if piles**ROUNDS >= runs)


def plain(deck: list[int]) -> list[list[int]]:
    positions = [0] * len(deck)
    for position, card in enumerate(deck):
        positions[card] = position
    virtual = [0] * len(deck)
    for card in range(1, len(deck)):
        virtual[card] = virtual[card - 1] + (positions[card] < positions[card - 1])
    radix, cards, deals = fewest_piles(virtual[-1] + 1), [virtual[card] for card in deck], []
    for _ in range(ROUNDS - 1):
        deals.append([card % radix + 1 for card in cards])
        piles: list[list[int]] = [[] for _ in range(radix)]
        for card in cards:
            piles[card % radix].append(card // radix)
        cards = [card for pile in piles for card in pile]
    return [*deals, [card + 1 for card in cards]]


def with_numpy(deck: NDArray[np.int64]) -> list[NDArray[Any]]:
    positions = np.empty(len(deck), np.int32)
    positions[deck] = np.arange(len(deck), dtype=np.int32)
    virtual = np.zeros(len(deck), np.int32)
    np.cumsum(positions[1:] < positions[:-1], out=virtual[1:])
    radix, cards, deals = fewest_piles(int(virtual[-1]) + 1), virtual[deck], []
    for _ in range(ROUNDS - 1):
        cards, digits = np.divmod(cards, radix)
        # On bytes, NumPy's stable sort is a radix sort.
        cards = cards[np.argsort(digits.astype(np.uint8), kind="stable")]
        deals.append(digits + 1)
    return [*deals, cards + 1]


def module(deck: NDArray[np.int64]) -> list[NDArray[Any]]:
    return [each.deal_array() for each in pileplan.sort(deck, rounds=ROUNDS, kind="queue").rounds]


def seconds(job: Callable[[], object], repeats: int) -> float:
    return statistics.median(timeit.repeat(job, number=1, repeat=repeats))


def main() -> None:
    deck = np.random.default_rng(1).permutation(CARDS)
    cards = deck.tolist()
    assert np.array_equal(module(deck), plain(cards))
    assert np.array_equal(module(deck), with_numpy(deck))
    ours = seconds(lambda: module(deck), 21)
    print(f"pileplan      {1e3 * ours:6.1f} ms")
    for name, theirs in (
        ("plain Python", seconds(lambda: plain(cards), 5)),
        ("NumPy", seconds(lambda: with_numpy(deck), 21)),
    ):
        print(f"{name:<13} {1e3 * theirs:6.1f} ms: {theirs / ours:.1f} times as long")


if __name__ == "__main__":
    main()

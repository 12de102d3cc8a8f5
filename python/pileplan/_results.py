"""What `analyze` and `odds` return."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal


@dataclass(frozen=True)
class TradeOff:
    """The fewest piles of each kind, for exactly this many rounds."""

    rounds: int
    fewest_piles: dict[str, int]
    unproven: list[str]
    """The kinds whose number is enough, but not proven to be the fewest."""


@dataclass(frozen=True)
class Analysis:
    """A deck's statistics. They describe the paper's σ, the position of each card."""

    cards: int
    ascending_runs: int
    descending_runs: int
    fewest_piles: dict[str, int]
    """For `queue`, `stack` and `choice`, in exactly one round."""
    trade_off: list[TradeOff]
    notes: list[str] = field(compare=False, repr=False)
    """How text or a file was read."""

    @property
    def descents(self) -> int:
        """How often the next card in wanted order lies earlier in the deck."""
        return max(self.ascending_runs - 1, 0)

    @property
    def ascents(self) -> int:
        """How often the next card in wanted order lies later in the deck."""
        return max(self.descending_runs - 1, 0)


@dataclass(frozen=True)
class Chance:
    """The chance that a table sorts a random order."""

    probability: float
    """The nearest float that is not 0 or 1, unless the chance is exactly that."""
    method: Literal["exact", "numeric", "normal", "sampled"]
    text: str
    log10: float
    log10_complement: float
    # Python refuses to print an integer of more than 4,300 digits.
    fraction: Fraction | None = field(repr=False)
    """Set when the method is `exact`."""
    samples: int | None
    undecided: int | None
    interval: tuple[float, float] | None
    """The 95% interval, when the method is `sampled`."""

    def __float__(self) -> float:
        return self.probability

    def __str__(self) -> str:
        return self.text

"""A plan, and the plan file."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar

from . import _native
from ._decks import items_of, read_file, unpack
from ._errors import InputError
from ._options import switch
from ._proof import Proof
from ._stored import Stored

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

Format: TypeAlias = Literal["text", "json", "csv", "tableau", "svg", "html"]
T = TypeVar("T")

# A wider tableau is unreadable, and makes a notebook slow.
_NOTEBOOK_CARDS = 300


class Round:
    """One round of a plan. Piles count from 1."""

    def __init__(self, plan: _native.Plan, index: int, piles: str) -> None:
        self._plan = plan
        self._index = index
        self.piles = piles
        """`q` or `s` for each pile."""

    @cached_property
    def deal(self) -> list[int]:
        """The pile of each card in the order dealt in this round."""
        return unpack(self._plan.deal(self._index))

    @cached_property
    def chart(self) -> list[int]:
        """The pile of each card of the starting deck, wherever it turns up in this round."""
        return unpack(self._plan.chart(self._index))

    def deal_array(self) -> NDArray[numpy.uint32]:
        """`deal` as a read-only NumPy array, without a Python object for each card."""
        import numpy

        return numpy.frombuffer(self._plan.deal(self._index), numpy.uint32)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Round):
            return NotImplemented
        return self._contents() == other._contents()

    def __hash__(self) -> int:
        return hash(self._contents())

    def _contents(self) -> tuple[str, bytes]:
        return self.piles, self._plan.deal(self._index)

    def __repr__(self) -> str:
        return f"<Round {self._index + 1}: {self.piles}>"


class Plan(Stored):
    """For each round, the pile types and the pile of each card.

    Get one from `sort`, `shuffle`, `load` or `loads`. `str(plan)` is the instructions.
    """

    def __init__(
        self,
        plan: _native.Plan,
        notes: Sequence[str] = (),
        proof: _native.Proof | None = None,
        items: Sequence[Any] | None = None,
    ) -> None:
        self._plan = plan
        self._items = items
        self.rounds = [Round(plan, index, piles) for index, piles in enumerate(plan.piles())]
        """The rounds, in the order dealt."""
        self.optimal = plan.optimal
        """Whether it is proven that no plan is better."""
        rounds, piles, tallest = plan.at_least()
        self.rounds_at_least = rounds
        """If the plan is not `optimal`, the rounds that are proven necessary. Otherwise `None`."""
        self.piles_at_least = piles
        """Likewise, the piles."""
        self.tallest_at_least = tallest
        """With `even`, the proven bound on `tallest`. Otherwise `None`."""
        self.any_order = plan.any_order
        """Whether each round's `chart` sorts the cards from any starting order."""
        self.hands = plan.hands()
        """For a deal of hands, the size of each, in the order of the piles. Otherwise `None`."""
        self.up_to = plan.up_to
        """Whether this is a shuffle with no count, which also serves any smaller deck."""
        self.notes = list(notes)
        """What the command line would print: any warnings, and then how the input was read."""
        self.proof = None if proof is None else Proof(proof)
        """With `proof=True`, the proof that it is optimal. If it is `None`, a note says why."""

    @cached_property
    def _labelled(self) -> _native.Plan:
        if self._items is None:
            return self._plan
        return self._plan.with_labels([str(item) for item in self._items])

    @cached_property
    def cards(self) -> list[str]:
        """The names of the cards in the starting deck, top first."""
        return self._labelled.labels()

    @cached_property
    def ranks(self) -> list[int]:
        """Each card's place in the wanted order, from 1. Tied cards share one."""
        return unpack(self._plan.ranks())

    @cached_property
    def tallest(self) -> int:
        """The most cards on any pile in any round."""
        return self._plan.tallest()

    def apply(self, cards: Sequence[T] | Any) -> list[T]:
        """These cards, top first, after dealing every round by position.

        For hands, that is the first hand, then the second, and so on to any cards left over.
        """
        items = items_of(cards)
        if self.up_to and len(items) < self._plan.size:
            # The cards that are missing do not disturb the others.
            return [items[start] for start in unpack(self._plan.order()) if start < len(items)]
        if len(items) != self._plan.size:
            raise InputError(f"the plan is for {self._plan.size} cards, not {len(items)}")
        return [items[start] for start in unpack(self._plan.order())]

    def check(self) -> bool:
        """Replays the plan, and says whether it reaches its order."""
        return self._labelled.flaw() is None

    def render(self, format: Format = "text", *, reveal: bool = False, bom: bool = False) -> str:
        """The plan in one of the command line's forms. `json` is the plan file."""
        return self._labelled.render(format, switch("reveal", reveal), switch("bom", bom))

    def save(
        self, path: str | os.PathLike[str], format: Format | None = None, *, bom: bool = False
    ) -> None:
        """Writes the plan as the command line's `-o` does, in the form that the extension names.

        Under any other name it writes the plan file, which `load` opens. With `bom`, CSV starts
        with the byte-order mark that Excel needs in order to read accents.
        """
        if doubt := self._labelled.save(path, format, switch("bom", bom)):
            warnings.warn(doubt, stacklevel=2)

    def __str__(self) -> str:
        if self.up_to:
            return f'{self._plan.summary()}\nIt needs a guide: use save("shuffle.html").\n'
        return self.render()

    def __repr__(self) -> str:
        return f"<Plan: {self._plan.summary()}>"

    def _file(self) -> str | bytes:
        return self.render("json")

    def __reduce__(self) -> tuple[Any, ...]:
        beyond_the_file = {"notes": self.notes, "proof": self.proof}
        return loads, (self._file(),), beyond_the_file

    def _repr_svg_(self) -> str | None:
        """The tableau, for notebooks, unless it is too large or would give a shuffle away."""
        piles = sum(len(round.piles) for round in self.rounds)
        shown = max(self._plan.size, piles) <= _NOTEBOOK_CARDS and not self._plan.shuffle
        return self.render("svg") if shown else None


def loads(text: str | bytes) -> Plan:
    """The plan in the text of a plan file. `Plan.check` says whether it works."""
    return Plan(_native.Plan.read(text.encode() if isinstance(text, str) else text))


def load(path: str | os.PathLike[str]) -> Plan:
    """The plan in a plan file. `Plan.check` says whether it works."""
    return loads(read_file(path))

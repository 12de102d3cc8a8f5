"""Put a deck into any order by dealing it onto a few piles, in provably the fewest rounds.

>>> import pileplan
>>> plan = pileplan.sort([7, 3, 1, 4, 8, 5, 2, 6], rounds=1, kind="queue")
>>> plan.rounds[0].deal
[3, 2, 1, 2, 3, 2, 1, 2]
"""

from ._errors import ImpossibleError, InputError, PileplanError, QuestionError, UndecidedError
from ._heap import Heap
from ._inspection import Column, Inspection, LeftOutRow, ReadRow
from ._jobs import analyze, inspect, odds, shuffle, simulate, sort, split, virtual_piles
from ._machine import Machine, PassEnd, Rejected
from ._native import __version__
from ._plan import Plan, Round, load, loads
from ._proof import Proof
from ._questions import Answer, Question
from ._results import Analysis, Chance, TradeOff
from ._split import Split, SplitPile, SplitStep
from ._walk import Stop, Walk, merge, pull

__all__ = [
    "Analysis",
    "Answer",
    "Chance",
    "Column",
    "Heap",
    "ImpossibleError",
    "InputError",
    "Inspection",
    "LeftOutRow",
    "Machine",
    "PassEnd",
    "PileplanError",
    "Plan",
    "Proof",
    "Question",
    "QuestionError",
    "ReadRow",
    "Rejected",
    "Round",
    "Split",
    "SplitPile",
    "SplitStep",
    "Stop",
    "TradeOff",
    "UndecidedError",
    "Walk",
    "__version__",
    "analyze",
    "inspect",
    "load",
    "loads",
    "merge",
    "odds",
    "pull",
    "shuffle",
    "simulate",
    "sort",
    "split",
    "virtual_piles",
]

"""The package's modules import each other in no circle."""

import ast
import graphlib
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[2] / "python/pileplan"


def imported_by(source):
    """The package's modules that `source` imports, even in a function or only for types."""
    paths = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            paths += [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            package = ["pileplan"] if node.level else []
            module = node.module.split(".") if node.module else []
            paths += [[*package, *module, alias.name] for alias in node.names]
    modules = {file.stem for file in PACKAGE.glob("*.py*")}
    inside = [path[1:] for path in paths if path[0] == "pileplan"]
    return {path[0] if path and path[0] in modules else "__init__" for path in inside}


@pytest.mark.parametrize(
    ("source", "modules"),
    [
        ("def late():\n    from ._proof import Proof", {"_proof"}),
        ("if TYPE_CHECKING:\n    from . import _native, _plan", {"_native", "_plan"}),
        ("import os, pileplan._decks", {"_decks"}),
        ("from pileplan import sort", {"__init__"}),
    ],
)
def test_every_way_of_importing_is_seen(source, modules):
    assert imported_by(source) == modules


def test_no_modules_import_each_other_in_a_circle():
    graph = {file.stem: imported_by(file.read_bytes()) for file in PACKAGE.glob("*.py")}
    assert list(graphlib.TopologicalSorter(graph).static_order())[-1] == "__init__"

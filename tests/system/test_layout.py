"""The Rust modules stand in floors with no circles, and the shared crates spell no flag."""

import graphlib
import re
from pathlib import Path

import pytest

CRATES = Path(__file__).parents[2] / "crates"


def code_of(path):
    """Without its comments, tests and visibilities, which import nothing."""
    return re.sub(
        r"//.*|pub\(in [\w:]+\)", "", path.read_text().split("#[cfg(test)]\nmod tests")[0]
    )


def expand(tree):
    """The paths in a `use` tree such as `a::{b, c::d}`."""
    while found := re.search(r"([\w:]*)\{([^{}]*)\}", tree):
        items = [found[1] + item.strip() for item in found[2].split(",") if item.strip()]
        tree = tree[: found.start()] + ",".join(items) + tree[found.end() :]
    return [item.split()[0].split("::") for item in tree.split(",")]


def imports(crate):
    """For each module of a crate, the modules whose items it names."""
    source = CRATES / crate / "src"
    files = {
        tuple(
            part
            for part in path.relative_to(source).with_suffix("").parts
            if part not in ("mod", "lib", "main")
        ): path
        for path in source.rglob("*.rs")
    }
    graph = {}
    for module, path in files.items():
        code = code_of(path)
        trees = re.findall(r"\buse ([^;]*);", code)
        trees += re.findall(r"\b(?:crate|super)(?:::\w+)+", re.sub(r"\buse [^;]*;", "", code))
        graph[module] = set()
        for first, *rest in (names for tree in trees for names in expand(tree)):
            start = {"crate": (), "self": module, "super": module[:-1]}.get(first)
            if start is not None:
                used = (*start, *rest)
                while used not in files:
                    used = used[:-1]
                graph[module] |= {used} - {module}
    return graph


@pytest.mark.parametrize("crate", sorted(path.name for path in CRATES.iterdir()))
def test_no_modules_import_each_other_in_a_circle(crate):
    graph = imports(crate)
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


@pytest.mark.parametrize("crate", ["pileplan", "pileplan-app"])
def test_each_module_uses_only_the_floors_beneath(crate):
    paragraphs = (CRATES / crate / "src/lib.rs").read_text().split("\n\n")
    floors = {
        name: floor
        for floor, paragraph in enumerate(paragraphs)
        for name in re.findall(r"mod (\w+);", paragraph)
    }
    edges = [
        (user[0], used[0]) for user, all_used in imports(crate).items() for used in all_used if user
    ]
    edges = [(user, used) for user, used in edges if user != used and user in floors]
    assert len(edges) > 50
    assert [(user, used) for user, used in edges if floors[user] <= floors[used]] == []


def test_the_checker_of_proofs_shares_no_code_with_any_solver():
    graph = imports("pileplan")
    used = {used for user in graph if user[:1] == ("checker",) for used in graph[user]}
    shared = {module for module in used if module[0] not in ("base", "checker")}
    assert shared == {("model", "deck"), ("model", "table")}


@pytest.mark.parametrize("crate", ["pileplan", "pileplan-app", "pileplan-python", "pileplan-web"])
def test_only_the_command_line_spells_a_flag(crate):
    paths = list((CRATES / crate / "src").rglob("*.rs"))
    assert paths and [path.name for path in paths if re.search(r"--[a-z]", code_of(path))] == []

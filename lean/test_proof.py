"""What Lean cannot check: that its deck is the Rust example's, and that the manual cites it truly.

`.ci/proof` runs this after `lake build`, with `LAKE` naming the `lake` to use.
"""

import itertools
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

LEAN = Path(__file__).resolve().parent
PAGE = LEAN.parent / "docs/theory/hardness.md"

Edges = list[tuple[int, int]]


def complete(vertices: int) -> Edges:
    return list(itertools.combinations(range(vertices), 2))


# Each has its vertices, its edges and its piles. The Rust example sorts the edges and drops
# repeats as it reads them, so these are given in that form.
GRAPHS: dict[str, tuple[int, Edges, int]] = {
    "no vertices": (0, [], 2),
    "no edges": (2, [], 18),
    "a loop": (2, [(0, 1), (1, 1)], 18),
    "a triangle": (3, complete(3), 26),
    "four vertices, all joined": (4, complete(4), 34),
    "as many edges as fit": (5, sorted([*complete(5), (0, 0), (1, 1), (2, 2)]), 42),
    "one more, so a spare vertex": (5, sorted([*complete(5), (0, 0), (1, 1), (2, 2), (3, 3)]), 50),
    "seven vertices, all joined": (7, complete(7), 66),
}


def from_lean(vertices: int, edges: Edges) -> tuple[int, list[str]]:
    numbers = map(str, itertools.chain([vertices], *edges))
    command = [os.environ.get("LAKE", "lake"), "env", "lean", "--run", "PrintDeck.lean", *numbers]
    piles, *cards = subprocess.check_output(command, cwd=LEAN, text=True).split()
    return int(piles), cards


def from_rust(vertices: int, edges: Edges) -> tuple[int, list[str]]:
    lines = [f"p edge {vertices} {len(edges)}", *(f"e {u + 1} {v + 1}" for u, v in edges)]
    with tempfile.TemporaryDirectory() as folder:
        deck = Path(folder) / "deck.txt"
        # With this profile, `cargo test --package pileplan` has already built it.
        example = ["--profile", "test", "--package", "pileplan", "--example", "colouring"]
        command = ["cargo", "run", "--quiet", "--locked", *example, str(deck)]
        run = subprocess.run(
            command, cwd=LEAN, input="\n".join(lines), text=True, capture_output=True
        )
        table = re.search(r"--table c(\d+),c\1\n", run.stderr)
        # It exits with 1 if there is no colouring.
        assert table and run.returncode in (0, 1), run.stderr
        return int(table[1]), deck.read_text().split()


def code_of(path: Path) -> str:
    return re.sub(r"/-.*?-/|--[^\n]*", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)


class Proof(unittest.TestCase):
    def test_lean_and_rust_build_the_same_deck(self) -> None:
        for name, (vertices, edges, piles) in GRAPHS.items():
            with self.subTest(name):
                lean, rust = from_lean(vertices, edges), from_rust(vertices, edges)
                self.assertEqual((lean[0], rust[0]), (piles, piles))
                self.assertTrue(lean[1] == rust[1], "the decks differ")

    def test_each_name_that_the_manual_links_is_in_its_file(self) -> None:
        links = re.findall(r"\[`([^`]+)`\]\(([^)]+\.lean)\)", PAGE.read_text(encoding="utf-8"))
        self.assertTrue(links)
        for name, path in links:
            with self.subTest(name):
                code = code_of(PAGE.parent / path)
                self.assertIn(name, re.findall(r"\b(?:theorem|def|structure) (\S+)", code))

    def test_the_code_that_runs_is_the_code_that_is_proved(self) -> None:
        """`#print axioms` does not show these ways of running something else."""
        for path in [*LEAN.glob("*.lean"), *LEAN.glob("Hardness/**/*.lean")]:
            with self.subTest(path.name):
                found = re.findall(r"\b(?:implemented_by|extern|unsafe|partial)\b", code_of(path))
                self.assertEqual(found, [])

    def test_the_statement_and_the_deck_can_be_read_alone(self) -> None:
        for name, imports in [("Statement", []), ("Deck", ["Hardness.Statement"])]:
            code = code_of(LEAN / f"Hardness/{name}.lean")
            self.assertEqual(re.findall(r"\bimport (\S+)", code), imports)


if __name__ == "__main__":
    unittest.main()

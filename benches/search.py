"""Times proofs, cases and the search itself, as whole processes, on decks at the edge of a table.

Usage: cargo build --release && python3 benches/search.py [AN_EARLIER_PILEPLAN]
"""

import bisect
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

PROGRAM = Path(__file__).parents[1] / "target/release/pileplan"
REPEATS = 3
SEEDS = (1, 2, 3)
CASES = 64


class Run(NamedTuple):
    seconds: float
    cpu: float
    code: int
    out: str


def cpu_so_far() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(*args: object, program: Path = PROGRAM, repeats: int = REPEATS) -> Run:
    """The quickest of a few runs."""

    def once() -> Run:
        start, cpu = time.perf_counter(), cpu_so_far()
        done = subprocess.run([program, *map(str, args)], capture_output=True, text=True)
        return Run(time.perf_counter() - start, cpu_so_far() - cpu, done.returncode, done.stdout)

    return min(once() for _ in range(repeats))


def write_edge_deck(path: Path, piles: int, seed: int) -> list[object]:
    """Writes the shortest start of a random deck that two rounds cannot sort, and gives the job."""
    source = random.Random(seed).sample(range(3 * piles**2), 3 * piles**2)
    job: list[object] = [path, "--time-limit", 0, "--table", f"c{piles},c{piles}"]

    def fails(cards: int) -> bool:
        order = sorted(range(cards), key=source.__getitem__)
        path.write_text(" ".join(str(card + 1) for card in order))
        return run("sort", *job, repeats=1).code == 1

    assert fails(bisect.bisect_left(range(len(source)), True, lo=piles**2, key=fails))
    return job


def proofs(folder: Path) -> None:
    proof = folder / "proof.json"
    for piles in (24, 32):
        for seed in SEEDS:
            job = write_edge_deck(folder / "deck.txt", piles, seed)
            plain, proving = run("sort", *job), run("sort", *job, "--proof", proof)
            check = run("check", proof)
            assert check.code == 0
            leaves = json.loads(proof.read_text())["claims"][0]["tree"].count(0)
            print(
                f"{job[-1]} seed {seed}: search {plain.seconds:.2f} s, with a proof of {leaves:,}",
                f"leaves {proving.seconds:.2f} s, check {check.seconds:.2f} s",
            )


def cases_and_speed(folder: Path) -> None:
    for seed in SEEDS:
        job = write_edge_deck(folder / "deck.txt", 40, seed)
        whole = run("sort", *job)
        tables = run("cases", *job, "--into", CASES).out.split()
        parts = [run("sort", *job[:-1], table) for table in tables]
        assert {part.code for part in parts} == {1}
        cpu = [part.cpu for part in parts]
        print(
            f"{job[-1]} seed {seed}: {whole.seconds:.2f} s and {whole.cpu:.2f} s of CPU;",
            f"{len(parts)} cases take {sum(cpu) / whole.cpu:.2f} times that CPU,",
            f"the largest {max(cpu) / sum(cpu):.1%} of theirs",
        )
        for earlier in sys.argv[1:]:
            seconds = run("sort", *job, program=Path(earlier)).seconds
            print(f"  {earlier}: {seconds:.2f} s, {seconds / whole.seconds:.1f} times as long")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        proofs(Path(name))
        cases_and_speed(Path(name))

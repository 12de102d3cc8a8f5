"""The command line on exports and on plain lists, at several sizes, beside Python's csv and sorted.

Run `cargo build --release` first. Both sides are whole processes; the baseline's start-up is
measured apart and taken off its time.
"""

import csv
import itertools
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROGRAM = str(Path(__file__).parents[1] / "target/release/pileplan")
BASELINE = """
import csv, operator, sys
with open(sys.argv[1], newline="", encoding="utf-8") as file:
    rows = list(csv.reader(file))
sorted(rows[1:], key=operator.itemgetter(*map(int, sys.argv[2:])))
"""
LARGEST_BOX = 1_000_000
MOST_CARDS = 20_000_000
# The rows that are pulled from it, or filed in it.
FEW = 1_000
HEADER = ["Name", "Set code", "Set name", "Collector number", "Foil", "Rarity", "Quantity", "ID"]


def measure(*command: str) -> tuple[float, float]:
    """The median seconds and the peak MiB of a command."""
    times, peak = [], 0
    for _ in range(5):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        assert status == 0, command
        peak = usage.ru_maxrss
    return statistics.median(times), peak / 1024


def write_export(path: str, rows: int) -> None:
    """An unsorted export in which about half of the names are different."""
    rng = random.Random(1)
    syllables = ["an", "bel", "cor", "dun", "é", "fen", "gal", "ith", "mor", "os", "ra", "ul"]
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow([*HEADER, "Purchase price", "Condition", "Language"])
        for _ in range(rows):
            named = random.Random(rng.randrange(rows * 2 // 3))
            words = ["".join(named.choices(syllables, k=3)).title() for _ in range(2)]
            name, code = named.choice([" ", ", the "]).join(words), f"S{rng.randrange(400):02X}"
            number = f"{rng.randint(1, 350)}{rng.choice(['', '', '', '', 'a', '★'])}"
            cells = [name, code, f"The Set of {code}", number, "normal", "common"]
            quantity, price = rng.choice([1, 1, 1, 1, 2, 4]), f"{rng.expovariate(0.5):.2f}"
            writer.writerow([*cells, quantity, f"{rng.getrandbits(128):x}", price, "mint", "en"])


def write_list(path: str, cards: int) -> None:
    """A random order, one number to a line."""
    Path(path).write_text("\n".join(map(str, random.Random(1).sample(range(cards), cards))))


def measure_walks(box: str, few: str, by: str) -> None:
    """`inspect` only reads the box, and ranks it."""
    with open(box, encoding="utf-8") as file:
        Path(few).write_text("".join(itertools.islice(file, 1 + FEW)), encoding="utf-8")
    reading, _ = measure(PROGRAM, "inspect", box, "--by", by)
    for job, option in (("pull", "--from"), ("merge", "--into")):
        walk, memory = measure(PROGRAM, job, few, option, box, "--by", by, "--format", "json")
        print(f"{job:>29} {walk:.3f} s, {memory:4.0f} MiB; {walk / reading:.2f} of reading")


def measure_heights(deck: str) -> None:
    """With one second to search, beside the plain plan, which needs none."""
    command = [PROGRAM, "sort", deck, "--time-limit", "1", "--format", "json"]
    plain, _ = measure(*command)
    for options in ("--even", "--even --piles 30", "--max-height 2600000"):
        ours, memory = measure(*command, *options.split())
        print(f"{options:>29} {ours:.1f} s, {memory:4.0f} MiB; {ours / plain:.1f} of {plain:.1f} s")


def main() -> None:
    start_up, _ = measure(sys.executable, "-c", "import csv")
    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}/deck"

        def generate(kind: str, size: int) -> None:
            # In another process, since a child's peak memory counts its parent's.
            subprocess.run([sys.executable, __file__, kind, path, str(size)], check=True)

        for rows in (6_100, 100_000, LARGEST_BOX):
            generate("export", rows)
            for by, columns in (("name", ["0"]), ("set,number", ["1", "3"])):
                options = [path, "--by", by, "--format", "json"]
                ours, memory = measure(PROGRAM, "sort", *options, "--as-listed")
                theirs = measure(sys.executable, "-c", BASELINE, path, *columns)[0] - start_up
                print(
                    f"{rows:>10,} rows by {by:<10} {ours:.3f} s, {memory:4.0f} MiB;",
                    f"Python {theirs:.3f} s; ratio {ours / theirs:.2f}",
                )
                split, memory = measure(PROGRAM, "split", *options)
                print(f"{'split':>29} {split:.3f} s, {memory:4.0f} MiB; {split / ours:.2f} of sort")
                if rows == LARGEST_BOX:
                    measure_walks(path, f"{folder}/few", by)
        for cards in (1_000_000, 10_000_000):
            generate("list", cards)
            ours, memory = measure(PROGRAM, "sort", path, "--rounds", "3", "--format", "json")
            print(f"{cards:>10,} cards in 3 rounds  {ours:.3f} s, {memory:4.0f} MiB")
        generate("list", MOST_CARDS)
        measure_heights(path)


if __name__ == "__main__":
    if sys.argv[1:]:
        {"export": write_export, "list": write_list}[sys.argv[1]](sys.argv[2], int(sys.argv[3]))
    else:
        main()

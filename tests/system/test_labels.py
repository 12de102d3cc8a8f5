"""A split's labels, read as a person would: every value fits exactly one, listed or not."""

import calendar
import datetime
import json
import random
import re
import subprocess
import unicodedata
from decimal import Decimal

import pytest
from conftest import PROGRAM

END = r"(“.*?”|.+?)"


def signs(text):
    """Spaces and signs come first, then numbers by value, then letters."""
    bare = re.sub("[\u0300-\u036f“”★]", "", unicodedata.normalize("NFD", text)).lower()
    return [
        (1, int(sign)) if sign.isdigit() else (2 if sign.isalpha() else 0, sign)
        for sign in re.findall(r"\d+|\D", bare)
    ]


def compare(a, b):
    return (a > b) - (a < b)


def text_side(value, end):
    return compare(signs(value)[: len(signs(end))], signs(end))


def number_side(value, end):
    return compare(*(Decimal(text.strip("$ €").replace(",", ".")) for text in (value, end)))


def date_side(value, end):
    parts = end.split()[::-1]
    named = [
        int(part) if part.isdigit() else list(calendar.month_abbr).index(part) for part in parts
    ]
    return compare(list(datetime.date.fromisoformat(value).timetuple())[: len(named)], named)


def takes(label, value, side):
    if not value:
        return label.endswith("blank") and label != "not blank"
    label = re.sub(r"(, or (digits|letters|blank))+$", "", label)
    forms = [
        ("(not )?blank", lambda negated: bool(negated)),
        (f"up to {END}", lambda last: side(value, last) <= 0),
        (f"(?:before|under) {END}", lambda after: side(value, after) < 0),
        (f"{END} (?:and up|onward)", lambda first: side(value, first) >= 0),
        (f"{END} to (?:before|under) {END}", lambda a, b: side(value, a) >= 0 > side(value, b)),
        (f"{END} to (?:the end of )?{END}", lambda a, b: side(value, a) >= 0 >= side(value, b)),
        (END, lambda only: side(value, only) == 0),
    ]
    return next(
        holds(*found.groups()) for form, holds in forms if (found := re.fullmatch(form, label))
    )


def name(rng):
    words = ["".join(rng.choices("aabéshz", k=rng.randint(1, 4))) for _ in range(rng.randint(1, 3))]
    return " ".join(words).title()


KINDS = {
    "names": (name, text_side),
    "cyrillic": (lambda rng: "".join(rng.choices("вджлпzb", k=rng.randint(1, 4))), text_side),
    "codes": (
        lambda rng: "Q" * rng.randint(0, 1) + "".join(rng.choices("ABMZ129", k=3)),
        text_side,
    ),
    "collector numbers": (
        lambda rng: (
            rng.choice(["", "", "", "U", "MM2-"])
            + str(rng.randint(0, 400))
            + rng.choice(["", "", "a", "z", "/350"])
        ),
        text_side,
    ),
    "whole numbers": (lambda rng: str(int(10 ** rng.uniform(0, 12))), number_side),
    "prices": (lambda rng: f"${rng.expovariate(0.3):.2f}", number_side),
    "commas": (lambda rng: f"{rng.uniform(-30, 30):.2f} €".replace(".", ","), number_side),
    "fine numbers": (lambda rng: f"{rng.uniform(-1e-5, 1e-4):.9f}", number_side),
    "dates": (
        lambda rng: str(datetime.date(2019, 1, 1) + datetime.timedelta(rng.randrange(2000))),
        date_side,
    ),
}


def split(values, *options):
    table = "Key;Quantity\n" + "\n".join(f"{value};1" for value in values)
    command = [PROGRAM, "split", "--format", "json", *options]
    done = subprocess.run(command, input=table, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("direction", ["asc", "desc"])
@pytest.mark.parametrize("kind", KINDS)
def test_every_value_fits_one_label_and_listed_cards_their_own(kind, direction):
    draw, side = KINDS[kind]
    for seed, (piles, hand) in enumerate([(2, 1), (5, 3), (9, 10)]):
        rng = random.Random(seed)
        listed = [draw(rng) for _ in range(150)] + [""] * seed
        reading = ":text" if side is text_side else ""
        options = ["--by", f"key{reading}:{direction}", "--piles", str(piles), "--hand", str(hand)]
        stored = split(listed, *options)
        assert len(stored["steps"]) > 1
        cards = [*zip(listed, stored["ranks"], strict=True), *((draw(rng), 0) for _ in range(150))]
        heaps = {(1, max(stored["ranks"])): cards}
        for step in stored["steps"]:
            for value, rank in heaps.pop((step["piles"][0]["first"], step["piles"][-1]["last"])):
                # A stray that fits no label goes as if its first word went on with an a.
                ways = [value] if rank else [value, value.split(" ")[0] + "aaaa"]
                fits = (
                    [pile for pile in step["piles"] if takes(pile["label"], way, side)]
                    for way in ways
                )
                fitting = next(filter(None, fits), [])
                assert len(fitting) == 1, (value, step)
                first, last = fitting[0]["first"], fitting[0]["last"]
                assert not rank or first <= rank <= last, (value, step)
                heap = step.get("heap", "").removeprefix("Key: ")
                assert not heap or any(takes(heap, way, side) for way in ways)
                heaps.setdefault((first, last), []).append((value, rank))

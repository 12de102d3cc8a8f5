"""Each stated limit from both sides. The caps are generous; they catch a blow-up, not slowness."""

import os
import subprocess

import openpyxl
import pytest

MOST = 20_000_000
QUICK = {"mib": 64, "seconds": 5}


def refused(result, words):
    code, out, err = result
    return code == 2 and not out and words in err


def test_cards_in_a_shuffle(run):
    assert run("shuffle", MOST, "--format", "json", stdout=subprocess.DEVNULL)[0] == 0
    assert refused(run("shuffle", MOST + 1, **QUICK), "20,000,000")


def test_cards_in_a_list(run, tmp_path):
    (tmp_path / "deck").write_text("2\n1\n" * (MOST // 2))
    assert run("sort", "deck", "--format", "json", stdout=subprocess.DEVNULL)[0] == 0
    assert refused(run("sort", input="2\n1\n" * (MOST // 2) + "3"), "20,000,000")


def test_cards_from_quantities(run):
    table = "Name,Quantity\nOgre,{}\nElf,1\n".format
    assert (
        f'"cards": {MOST}'
        in run("analyze", "--by", "name", "--format", "json", input=table(MOST - 1))[1]
    )
    assert refused(run("analyze", "--by", "name", input=table(MOST), **QUICK), "row 3")


def test_a_split_too_large_for_a_guide_is_refused_before_it_is_planned(run):
    # Planning either would run into the cap. The second is too large only with its piles.
    assert refused(run("split", "1-5000001", "--format", "html", seconds=20), "5,000,000")
    assert refused(run("split", "1-2400000", "--hand", 1, "-o", "a.html", seconds=20), "5,000,000")


def test_cards_in_odds(run):
    assert "e-" in run("odds", MOST, "--piles", 8, "--rounds", 2, **QUICK)[1]
    assert refused(run("odds", MOST + 1, **QUICK), "20,000,000")


def test_samples(run):
    options = ["odds", 3, "--table", "c,c", "--samples"]
    assert "Of 20,000,000 samples" in run(*options, MOST, seconds=300)[1]
    assert refused(run(*options, MOST + 1, **QUICK), "20,000,000")


def test_piles_in_a_table(run):
    for spec in (f"s{MOST}", f"c{MOST // 2},standard:{MOST // 4}"):
        assert run("sort", "--cards", "312", "--table", spec, "--format", "json")[0] == 0
    assert run("sort", "--cards", "312", "--piles", MOST, "--kind", "choice", **QUICK)[0] == 0
    assert refused(run("sort", "--cards", "312", "--table", f"s{MOST + 1}", **QUICK), "20,000,000")
    assert refused(run("sort", "--cards", "312", "--piles", MOST + 1, **QUICK), "20,000,000")


def test_piles_in_a_virtual_word(run):
    assert len(run("virtual", "standard:2500,q4000")[1]) == MOST + 1
    assert refused(run("virtual", "q3,q6666667", **QUICK), "20,000,000")
    assert refused(run("virtual", ",".join(["q1000"] * 30), **QUICK), "20,000,000")


def test_rounds(run):
    code, plan, _ = run(
        "sort", "--cards", "312", "--table", ",".join(["c1000"] * 64), "--format", "json", **QUICK
    )
    assert code == 0 and "64 rounds" in run("check", "-", input=plan, **QUICK)[1]
    one_more = plan.replace('"rounds": [', '"rounds": [{"piles": "q", "deal": [1, 1, 1]},')
    assert refused(run("check", "-", input=one_more, **QUICK), "64")
    assert refused(run("sort", "--cards", "312", "--table", ",".join("q" * 65), **QUICK), "64")


def test_bytes_of_input(run, tmp_path):
    path = tmp_path / "deck"
    with path.open("wb") as file:
        for first in range(1024):
            file.write(str(2 - first % 2).ljust(1 << 20).encode())
    assert run("sort", "deck", mib=1200, seconds=120)[0] == 0
    with path.open("ab") as file:
        file.write(b" ")
    assert refused(run("sort", "deck", **QUICK), "1 GiB")
    assert refused(run("check", "deck", **QUICK), "1 GiB")
    with path.open("rb") as file:
        assert refused(run("sort", stdin=file, mib=2300), "1 GiB")
    path.unlink()


def test_bytes_of_a_plan_file(run, tmp_path):
    path = tmp_path / "plan.json"
    with path.open("w") as file:
        file.write(run("sort", "--cards", "312", "--format", "json")[1])
        file.writelines(" " * (1 << 20) for _ in range(1024))
    assert "The plan works" in run("check", "plan.json", mib=1200, seconds=300)[1]
    os.truncate(path, (4 << 30) + 1)
    assert refused(run("check", "plan.json", **QUICK), "4 GiB")
    path.unlink()


@pytest.mark.parametrize(
    ("form", "fits", "over", "words"),
    [
        ("svg", (2000, "s1000"), (2001, "s1000"), "2,000,000"),
        ("html", (2_497_000, "s3000,s3000"), (2_497_001, "s3000,s3000"), "5,000,000"),
    ],
)
def test_pictures_and_pages(run, form, fits, over, words):
    def show(cards, table):
        return run(
            "sort",
            "--table",
            table,
            "--format",
            form,
            input="2 1 " * (cards // 2) + "3" * (cards % 2),
        )

    assert show(*fits)[0] == 0
    assert refused(show(*over), words)


def test_variables_in_a_formula(run):
    def formula(cards, piles, **caps):
        ranks = (
            run("shuffle", cards, "--seed", 1, "--format", "json")[1]
            .split('"ranks": ')[1]
            .split("]")[0]
        )
        return run(
            "cnf",
            "--table",
            f"c{piles},c{piles}",
            input=ranks + "]",
            stdout=subprocess.DEVNULL,
            **caps,
        )

    assert formula(14_500, 84, mib=64)[0] == 0
    assert refused(formula(17_500, 92, **QUICK), "20,000,000")


@pytest.mark.parametrize("form", ["html", "tableau", "svg"])
def test_names_with_every_copy_written_out(run, form):
    table = f"Name,Quantity\n{'x' * 2000},999999\nElf,1\n"
    options = ["--as-listed", "--by", "name", "--format", form, "--reveal"]
    result = run("sort", *options, input=table, **QUICK)
    assert refused(result, "name is past the limit of 1 GiB")


def test_a_guide_holds_each_name_once(run):
    table = f"Name,Quantity\n{'x' * 2000},100000\nElf,1\n"
    options = ["--as-listed", "--by", "name", "--format", "html"]
    code, page, _ = run("sort", *options, input=table, **QUICK)
    assert code == 0 and len(page) < 2_000_000


def test_a_sparse_workbook_takes_little_memory(run, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Name"])
    for row in range(2, 70_000):
        book.active.cell(row, 16_384, 1)
    book.save(tmp_path / "deck.xlsx")
    assert run("sort", "deck.xlsx", "--by", "name", **QUICK)[0] == 2

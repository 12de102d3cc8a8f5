"""What other programs read and write: solvers, validators, XML parsers, man and workbooks."""

import datetime
import json
import random
import subprocess
from xml.etree import ElementTree

import jsonschema
import pytest
import xlwt
from odf import opendocument, table, text


def solve(solver, folder):
    command = (
        ["cadical", "-q", "deck.cnf"] if solver == "cadical" else ["minisat", "deck.cnf", "model"]
    )
    result = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    if solver == "cadical":
        (folder / "model").write_bytes(result.stdout)
    return {10: True, 20: False}[result.returncode]


@pytest.mark.parametrize("solver", ["cadical", "minisat"])
@pytest.mark.parametrize(
    ("table", "cards", "tied"),
    [
        ("c5,c5", 57, 1),
        ("c4,c4", 52, 2),
        ("qs,c3q,c2", 27, 1),
        ("c3,sq,c2s", 52, 2),
        ("qs,ss", 8, 1),
        ("c6", 14, 1),
    ],
)
def test_the_round_trip_through_a_solver(run, tmp_path, solver, table, cards, tied):
    answers = set()
    for seed in range(16):
        deck = " ".join(
            str(card // tied) for card in random.Random(seed).sample(range(cards), cards)
        )
        options = ["--cards", deck, "--table", table]
        assert run("cnf", *options, "-o", "deck.cnf")[0] == 0
        satisfiable = solve(solver, tmp_path)
        answers.add(satisfiable)
        assert run("sort", *options)[0] == (0 if satisfiable else 1)
        code, plan, err = run("sort", *options, "--model", "model", "--format", "json")
        if not satisfiable:
            assert code == 2 and "unsatisfiable" in err
            continue
        assert code == 0 and run("check", "-", input=plan)[0] == 0
        model = (tmp_path / "model").read_text()
        cut = model.rstrip().removesuffix("0")
        assert "cut short" in run("sort", *options, "--model", "-", input=cut)[2]
    assert answers == {True, False}


def test_plan_files_match_the_schema(run, root):
    validator = jsonschema.Draft202012Validator(
        json.loads((root / "docs/plan.schema.json").read_text())
    )
    plans = [path.read_text() for path in (root / "crates/pileplan-cli/tests/plans/v1").iterdir()]
    for line in (
        "shuffle 9",
        "shuffle 9 --up-to",
        "shuffle 9 --hands 2x3 --rest-unused",
        "sort aronson --any-order",
        "sort aronson --piles 1",
        "sort aronson --kind choice",
    ):
        plans.append(run(*line.split(), "--format", "json")[1])
    for plan in plans:
        validator.validate(json.loads(plan))
    for old, new in (('"deal"', '"moves"'), ('"piles": "', '"piles": "c'), ("pileplan/1", "x")):
        assert not validator.is_valid(json.loads(plans[-1].replace(old, new)))


def test_pictures_are_well_formed_and_the_documented_chart_is_current(run, root):
    picture = ElementTree.fromstring(
        run("sort", "--format", "svg", input='["z\\u0001\\uffff", "<b>&"]')[1]
    )
    assert "<b>&" in picture.itertext()
    assert run("odds", 52, "--format", "svg")[1] == (root / "docs/images/odds.svg").read_text()


def test_the_man_page_and_completions_load(run):
    page = subprocess.run(
        ["man", "-l", "-"], input=run("man")[1], capture_output=True, text=True, check=True
    )
    assert "--any-order" in page.stdout
    script = run("completions", "bash")[1] + "\ncomplete -p pileplan"
    assert (
        "_pileplan"
        in subprocess.run(["bash"], input=script, capture_output=True, text=True, check=True).stdout
    )


def ranks(run, path, by):
    code, plan, err = run("sort", path, "--by", by, "--format", "json")
    assert code == 0, err
    return json.loads(plan)["ranks"]


def test_an_xls_workbook(run, tmp_path):
    book, date = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD/MM/YYYY")
    book.add_sheet("Cover").write(0, 0, "My cards")
    sheet = book.add_sheet("Cards")
    for column, heading in enumerate(["Set", "Price", "Bought"], 1):
        sheet.write(1, column, heading)
    sheet.write_merge(2, 3, 1, 1, "TDE")
    sheet.write(4, 1, "ORE")
    for row, price, day in [(2, 1234, (2, 1)), (3, 1.234, (1, 2)), (4, 5, (3, 1))]:
        sheet.write(row, 2, price)
        sheet.write(row, 3, datetime.date(2026, *day), date)
    book.save(tmp_path / "cards.xls")
    assert ranks(run, "cards.xls", "set,price") == [3, 2, 1]
    assert ranks(run, "cards.xls", "bought") == [2, 1, 3]
    sheet.write(65_535, 255, "far")
    book.save(tmp_path / "cards.xls")
    code, _, err = run("sort", "cards.xls", "--by", "set", mib=64)
    assert code == 2 and "past the limit" in err


def test_a_damaged_xls_workbook_is_an_error_and_no_panic(run, root, tmp_path):
    whole = (root / "fuzz/seeds/xls/1.xls").read_bytes()
    # Each record is a kind and a length, from the end of the container's header.
    start, errors = 512, 0
    while length := int.from_bytes(whole[start + 2 : start + 4], "little"):
        (tmp_path / "cut.xls").write_bytes(whole[: start + 2] + bytes(2) + whole[start + 4 :])
        code, _, err = run("sort", "cut.xls", "--by", "a")
        assert code in (0, 2) and "panicked" not in err
        errors += "not a readable" in err
        start += 4 + length
    assert errors


def test_an_ods_workbook(run, tmp_path):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Cards")
    for date in (None, "2026-02-01T10:00:00.5", "2026-02-01T10:00:00.25", "2026-01-02"):
        kind = {"valuetype": "date", "datevalue": date} if date else {"valuetype": "string"}
        row, cell = table.TableRow(), table.TableCell(**kind)
        cell.addElement(text.P(text="01/02/26" if date else "Bought"))
        row.addElement(cell)
        sheet.addElement(row)
    book.spreadsheet.addElement(sheet)
    book.save(str(tmp_path / "cards.ods"))
    assert ranks(run, "cards.ods", "bought") == [3, 2, 1]

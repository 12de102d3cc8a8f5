"""A full disk, a closed pipe, an unwritable path and an interrupt. None may damage a file."""

import json
import os
import signal
import stat
import time

import pytest

FORMS = ["text", "json", "csv", "tableau", "svg", "html"]


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "old"
    path.write_text("an earlier plan")
    return path


def is_untouched(old):
    return old.read_text() == "an earlier plan" and os.listdir(old.parent) == ["old"]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@pytest.mark.parametrize("form", FORMS)
def test_a_disk_that_fills_up(run, old, form):
    code, _, err = run("shuffle", 1000, "--format", form, "-o", old, file_bytes=2000)
    assert code == 2 and "cannot write" in err and is_untouched(old)
    with open("/dev/full", "w") as full:
        code, _, err = run("shuffle", 1000, "--format", form, stdout=full)
    assert code == 2 and "No space left" in err


@pytest.mark.parametrize("form", FORMS)
def test_a_closed_pipe_is_quiet(start, form):
    process = start("shuffle", 20_000, "--format", form)
    process.stdout.close()
    assert (process.wait(), process.stderr.read()) == (0, b"")


def test_a_named_pipe_that_closes_is_quiet_and_stays_a_pipe(start, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    process = start("shuffle", 200_000, "-o", "pipe")
    with open(tmp_path / "pipe") as pipe:
        assert pipe.read(7) == "Shuffle"
    assert process.wait() == 0 and (tmp_path / "pipe").is_fifo()


@pytest.mark.parametrize(
    "path", ["/dev/stdout", "/dev/stderr", "/dev/fd/1", "/proc/self/fd/1", "/dev/fd/{}", "link"]
)
@pytest.mark.parametrize("job", ["shuffle 52", "odds 5", "cnf --cards 21 --table c"])
def test_a_log_that_is_already_open_is_added_to(run, old, path, job):
    (old.parent / "link").symlink_to("/dev/stdout")
    with old.open("a") as log:
        stream = {"stderr" if path == "/dev/stderr" else "stdout": log}
        options = {"pass_fds": [log.fileno()]} if "{}" in path else stream
        assert run(*job.split(), "-o", path.format(log.fileno()), **options)[0] == 0
    assert old.read_text().startswith("an earlier plan") and old.read_text().count("\n") > 2


def test_an_open_file_goes_on_from_the_end_of_the_plan(run, tmp_path):
    with open(tmp_path / "log", "wb", buffering=0) as log:
        assert run("shuffle", 52, "-o", f"/dev/fd/{log.fileno()}", pass_fds=[log.fileno()])[0] == 0
        log.write(b"after")
    text = (tmp_path / "log").read_text()
    assert text.startswith("Shuffle") and text.endswith("after")


def test_links_to_a_missing_file_make_it(run, tmp_path):
    (tmp_path / "plans").mkdir()
    (tmp_path / "plans/latest").symlink_to("new")
    (tmp_path / "link").symlink_to("plans/latest")
    assert run("shuffle", 52, "-o", "link")[0] == 0
    assert (tmp_path / "link").is_symlink() and (tmp_path / "plans/latest").is_symlink()
    assert "Shuffle" in (tmp_path / "plans/new").read_text()
    (tmp_path / "loop").symlink_to("loop")
    assert run("shuffle", 52, "-o", "loop")[0] == 2 and (tmp_path / "loop").is_symlink()


def test_unwritable_paths(run, old):
    old.chmod(0o444)
    for path in (old, old / "below", old.parent / "missing/plan", old.parent):
        code, _, err = run("shuffle", 52, "-o", path)
        assert code == 2 and str(path) in err and is_untouched(old)


def test_a_link_and_its_permissions_are_kept(run, old):
    old.chmod(0o640)
    link = old.parent / "link"
    link.symlink_to(old)
    assert run("shuffle", 52, "-o", link)[0] == 0
    assert link.is_symlink() and "Shuffle" in old.read_text()
    assert stat.S_IMODE(old.stat().st_mode) == 0o640


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interrupt_while_writing(start, old, number):
    process = start("shuffle", 5_000_000, "--piles", 2, "--format", "csv", "-o", old)
    wait_until(lambda: len(os.listdir(old.parent)) == 2)
    process.send_signal(number)
    assert process.wait() == 130 and is_untouched(old)


def test_an_interrupt_while_searching_gives_the_best_plan_so_far(start, run):
    process = start(
        "shuffle", 22_000, "--rounds", 2, "--kind", "choice", "--time-limit", 0, "--format", "json"
    )
    # A second thread means that the search has begun.
    wait_until(lambda: len(os.listdir(f"/proc/{process.pid}/task")) > 1)
    process.send_signal(signal.SIGINT)
    plan = process.communicate()[0].decode()
    assert process.returncode == 0 and json.loads(plan)["optimal"] is False
    assert run("check", "-", input=plan)[0] == 0


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGINT, signal.SIGQUIT])
def test_an_ignored_signal_stays_ignored_during_a_search(start, number):
    ranks = json.load(start("shuffle", 22_000, "--seed", 1, "--format", "json").stdout)["ranks"]
    process = start("sort", "--table", "c100,c100", "--time-limit", 1, ignoring=[number])
    process.stdin.write(json.dumps(ranks).encode())
    process.stdin.close()
    wait_until(lambda: len(os.listdir(f"/proc/{process.pid}/task")) > 1)
    process.send_signal(number)
    assert b"time ran out" in process.stdout.read()

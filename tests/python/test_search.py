"""Proofs, and the search on executors, including a real Dask cluster that loses a worker."""

import os
import pickle
import random
import signal
import subprocess
import sys
import time
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from types import SimpleNamespace

import pileplan
import pytest
from distributed import Client, LocalCluster

TABLE = "c28,c28"


def fits(positions, **options):
    try:
        return pileplan.sort(positions, positions=True, table=TABLE, **options).check()
    except pileplan.ImpossibleError:
        return False


@pytest.fixture(scope="module")
def edge():
    """The longest start of a random deck that the table sorts, and that with one more card."""
    source = random.Random(4).sample(range(1800), 1800)

    def first(cards):
        places = {value: place for place, value in enumerate(sorted(source[:cards]), 1)}
        return [places[value] for value in source[:cards]]

    cards = next(cards for cards in range(1600, 1800) if not fits(first(cards)))
    return first(cards - 1), first(cards)


class Inline(Executor):
    """Runs each case at once, and lets `alter` change its result."""

    def __init__(self, alter=lambda table, result: result):
        self.alter, self.tables = alter, []

    def submit(self, function, *args):
        self.tables.append(args[1])
        future = Future()
        try:
            future.set_result(self.alter(args[1], function(*args)))
        except OSError as error:
            future.set_exception(error)
        return future


def test_a_refusal_carries_a_proof_that_survives_a_file_and_a_pickle(edge, tmp_path):
    with pytest.raises(pileplan.ImpossibleError) as refusal:
        pileplan.sort(edge[1], positions=True, table=TABLE, proof=True)
    refusal.value.proof.save(tmp_path / "proof.json")
    text = (tmp_path / "proof.json").read_text()
    copies = (
        pileplan.Proof.load(tmp_path / "proof.json"),
        pickle.loads(pickle.dumps(refusal.value)).proof,
    )
    for proof in copies:
        assert (proof.tables, proof.check(), len(proof.ranks)) == ([TABLE], True, len(edge[1]))
    damaged = pileplan.Proof.loads(text.replace(TABLE, "c28,c31"))
    assert not damaged.check() and damaged.report().startswith("The proof fails")
    with pytest.raises(pileplan.InputError, match="proof"):
        pileplan.Proof.loads(text.replace('"tree"', '"leaves"'))


def test_a_pickle_keeps_the_proof_and_the_notes():
    plan = pileplan.sort("7 3 1 4 8 5 2 6", rounds=1, proof=True)
    with pytest.raises(pileplan.ImpossibleError) as refusal:
        pileplan.sort("7 3 1 4 8 5 2 6", table="s5", proof=True)
    undecided = pileplan.UndecidedError("why", "s6", ["a note"])
    for result in (plan, refusal.value, undecided, pileplan.split(30)):
        copy = pickle.loads(pickle.dumps(result))
        assert (type(copy), str(copy)) == (type(result), str(result))
        assert copy.notes == result.notes != []
    for result in (plan, refusal.value):
        proof = pickle.loads(pickle.dumps(result)).proof
        assert (proof.tables, proof.check()) == (["s5"], True)
    for error in (refusal.value, undecided):
        assert pickle.loads(pickle.dumps(error)).working_table == "s6"


def test_a_plan_has_a_proof_if_asked_or_a_note_of_why_not():
    assert pileplan.shuffle(52, seed=1, proof=True).proof.check()
    assert pileplan.sort([3, 1, 2]).proof is None
    even = pileplan.sort([3, 1, 2], even=True, proof=True)
    assert even.proof is None and "heights" in even.notes[0]


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_the_standard_executors_decide_both_sides_of_the_edge(edge, kind):
    with kind(2) as executor:
        assert [fits(deck, executor=executor, cases=8) for deck in edge] == [True, False]
        plan = pileplan.sort(edge[1], positions=True, kind="choice", rounds=2, executor=executor)
    assert plan.optimal and len(plan.rounds[0].piles) == 29


def test_the_first_plan_calls_the_other_cases_off(edge):
    waiting = []

    class OnlyPlans(Inline):
        def submit(self, function, *args):
            future = super().submit(function, *args)
            if future.result()[0] == "planned":
                return future
            waiting.append(Future())
            return waiting[-1]

    assert fits(edge[0], executor=OnlyPlans(), cases=8)
    assert waiting and all(future.cancelled() for future in waiting)


@pytest.mark.parametrize("answer", [None, ("undecided", ""), ("planned", "q28,q28")])
def test_one_case_that_is_lost_undecided_or_wrong_leaves_the_table_undecided(edge, answer):
    def spoil_the_first(table, result):
        if table != executor.tables[0]:
            return result
        if answer is None:
            raise OSError("the worker is gone")
        return answer

    executor = Inline(spoil_the_first)
    with pytest.raises(pileplan.UndecidedError) as error:
        fits(edge[1], executor=executor, cases=8)
    assert len(executor.tables) > 2
    assert answer or "the worker is gone" in error.value.notes[0]


class Held(Executor):
    """Runs nothing. It keeps each case and its future, and tells `arrived` how many there are."""

    def __init__(self, arrived=lambda count: None):
        self.arrived, self.cases, self.futures = arrived, [], []

    def submit(self, function, *args):
        self.cases.append(partial(function, *args))
        self.futures.append(Future())
        self.arrived(len(self.futures))
        return self.futures[-1]


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
def test_ctrl_c_cancels_the_waiting_cases_though_a_worker_feels_it_first(edge):
    def interrupt(count):
        if count == 1:
            executor.futures[0].set_exception(KeyboardInterrupt())
            os.kill(os.getpid(), signal.SIGINT)

    executor = Held(interrupt)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        fits(edge[1], executor=executor, cases=8, time_limit=0)
    signal.signal(signal.SIGINT, previous)
    tables = [case.args[1] for case in executor.cases]
    assert len(set(tables)) == len(tables) > 2
    assert all(future.cancelled() for future in executor.futures[1:])


def set_clock(monkeypatch, ahead):
    """Gives the cases a time of day that is this many seconds ahead of ours."""
    clock = SimpleNamespace(monotonic=time.monotonic, time=lambda: time.time() + ahead)
    monkeypatch.setattr(pileplan._executor, "time", clock)


@pytest.mark.parametrize(
    ("starts_after", "allowed"), [(6000, [4000]), (10_001, []), (-50_000, [10_000])]
)
def test_a_case_that_starts_late_gets_only_the_time_left(edge, monkeypatch, starts_after, allowed):
    executor = Held(lambda count: executor.futures[-1].set_result(("undecided", "")))
    with pytest.raises(pileplan.UndecidedError):
        fits(edge[1], executor=executor, cases=2, time_limit=10_000)
    given = []

    def decide(ranks, table, seconds):
        given.append(seconds)
        return "impossible", ""

    monkeypatch.setattr(pileplan._native, "decide", decide)
    set_clock(monkeypatch, starts_after)
    pickle.loads(pickle.dumps(executor.cases[0]))()
    assert given == pytest.approx(allowed, abs=500)


def test_a_worker_whose_clock_is_ahead_still_decides(edge, monkeypatch):
    class Ahead(Inline):
        def submit(self, function, *args):
            with monkeypatch.context() as worker:
                set_clock(worker, 50_000)
                return super().submit(function, *args)

    options = {"executor": Ahead(), "cases": 4, "time_limit": 10_000}
    assert [fits(deck, **options) for deck in edge] == [True, False]


ENDLESS_SEARCH = """
import os, random, signal
from concurrent.futures import ProcessPoolExecutor
import pileplan

decide = pileplan._native.decide

def announce_and_decide(*args):
    os.write(1, b"begun\\n")
    return decide(*args)

signal.signal(signal.SIGINT, signal.default_int_handler)
pileplan._native.decide = announce_and_decide
if __name__ == "__main__":
    deck = random.Random(0).sample(range(22_000), 22_000)
    with ProcessPoolExecutor(2) as pool:
        pileplan.sort(deck, table="c100,c100", time_limit=0, executor=pool, cases=8)
"""


def test_ctrl_c_at_a_terminal_ends_a_process_pool_and_no_more_cases_begin(tmp_path):
    (tmp_path / "search.py").write_text(ENDLESS_SEARCH)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
    command = [sys.executable, tmp_path / "search.py"]
    with subprocess.Popen(command, start_new_session=True, **pipes) as program:
        try:
            assert program.stdout.readline() == program.stdout.readline() == b"begun\n"
            os.killpg(program.pid, signal.SIGINT)
            out, err = program.communicate(timeout=120)
        finally:
            if program.returncode is None:
                os.killpg(program.pid, signal.SIGKILL)
    assert (program.returncode, out) == (-signal.SIGINT, b"")
    assert b"Exception ignored" not in err


class Killing(Executor):
    """Ends the worker that is given the first case, up to `times` times."""

    def __init__(self, executor, folder, times):
        self.executor, self.folder, self.times, self.first = executor, folder, times, None

    def submit(self, function, *args):
        self.first = self.first or args[1]
        folder, times = self.folder, self.times if args[1] == self.first else 0

        def work(*args):
            deaths = len(os.listdir(folder))
            if deaths < times:
                (folder / str(deaths)).touch()
                os._exit(1)
            return function(*args)

        return self.executor.submit(work, *args)


def test_a_dask_cluster_decides_and_a_dying_worker_never_makes_it_impossible(edge, tmp_path):
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    options["scheduler_kwargs"] = {"allowed_failures": 0}
    with LocalCluster(n_workers=2, **options) as cluster, Client(cluster) as client:
        executor, patient = client.get_executor(), {"cases": 8, "time_limit": 0}
        assert [fits(deck, executor=executor, **patient) for deck in edge] == [True, False]
        with pytest.raises(pileplan.InputError, match="get_executor"):
            fits(edge[0], executor=client)

        once, always = tmp_path / "once", tmp_path / "always"
        once.mkdir()
        always.mkdir()
        assert not fits(edge[1], executor=Killing(executor, once, 1), **patient)
        assert len(os.listdir(once)) == 1
        with pytest.raises(pileplan.UndecidedError) as error:
            fits(edge[1], executor=Killing(executor, always, 100), **patient)
        assert "KilledWorker" in error.value.notes[0]

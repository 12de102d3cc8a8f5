"""Runs the release build of the command line, with caps on memory and processor time."""

import os
import resource
import signal
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROGRAM = os.environ.get("PILEPLAN", str(ROOT / "target/release/pileplan"))


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def start(tmp_path):
    """Starts `pileplan` in the test's folder, and ends it with the test."""
    started = []

    def start(
        *args, mib=1024, seconds=60, file_bytes=resource.RLIM_INFINITY, ignoring=(), **options
    ):
        def cap():
            # Whatever runs the tests may itself have been started with signals ignored.
            for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGTERM):
                signal.signal(number, signal.SIG_IGN if number in ignoring else signal.SIG_DFL)
            resource.setrlimit(resource.RLIMIT_DATA, (mib << 20, mib << 20))
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes, file_bytes))

        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        environment = {**os.environ, "XDG_STATE_HOME": str(tmp_path / "state"), "TERM": "xterm"}
        command = [PROGRAM, *map(str, args)]
        started.append(
            subprocess.Popen(
                command, cwd=tmp_path, env=environment, preexec_fn=cap, **pipes | options
            )
        )
        return started[-1]

    yield start
    for process in started:
        with process:
            process.kill()


@pytest.fixture
def run(start):
    """Runs `pileplan` to its end, for its exit code, output and errors."""

    def run(*args, input="", **options):
        process = start(*args, **options)
        out, err = process.communicate(input.encode(), timeout=300)
        return process.returncode, (out or b"").decode(), (err or b"").decode()

    return run

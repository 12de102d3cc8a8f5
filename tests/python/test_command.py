"""The package carries the command."""

import signal
import subprocess
import sys
import sysconfig
import urllib.request
from pathlib import Path

import pytest

COMMANDS = [
    [sys.executable, "-m", "pileplan"],
    [str(Path(sysconfig.get_path("scripts")) / "pileplan")],
]


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["sort", "-"], 0, "Sort 3 cards"),
        (["sort", "-", "--table", "q1"], 1, "Impossible."),
        (["sort", "--no-such-option"], 2, "Usage: pileplan sort"),
        (["--help"], 0, "Everyday commands"),
    ],
)
def test_it_gives_the_commands_output_and_exit_code(command, arguments, code, words):
    done = subprocess.run([*command, *arguments], input="3 1 2", capture_output=True, text=True)
    assert done.returncode == code and words in done.stdout + done.stderr


def test_it_serves_the_app_until_ctrl_c(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    with subprocess.Popen(
        [*COMMANDS[0], "app", "--port", "0", "--no-open"],
        stdout=subprocess.PIPE,
        text=True,
        # Whatever runs the tests may itself have been started with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as app:
        try:
            address = app.stdout.readline().split()[-1]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"<title>Pileplan" in direct.open(address).read()
            app.send_signal(signal.SIGINT)
            assert app.wait(timeout=30) == -signal.SIGINT
        finally:
            app.kill()

"""`pileplan app` as a server: who is let in, what it keeps, and how it starts and stops."""

import json
import os
import resource
import shutil
import signal
import socket
import stat
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from http.client import HTTPConnection
from itertools import takewhile
from urllib.parse import urlsplit

import pytest
from conftest import PROGRAM

# A second address of the loopback interface stands for the local network.
NETWORK = "127.0.0.2"
JSON = {"Content-Type": "application/json"}
LARGEST_FILES = 128 << 20


class App:
    def __init__(self, process, arguments):
        self.process = process
        self.address = process.stdout.readline().split()[-1]
        self.link = process.stdout.readline().split()[-1] if "--phone" in arguments else None
        self.port = urlsplit(self.address).port
        self.secret = urlsplit(self.address).path.strip("/")
        # What it says on starting, up to its last note.
        self.notes = "".join(takewhile(lambda line: "Ctrl-C" not in line, process.stderr))


@pytest.fixture
def serve(tmp_path):
    with ExitStack() as stack:

        def serve(*arguments, before=(), opens=False, env=None, **options):
            command = [*before, PROGRAM, "app", "--port", "0", *([] if opens else ["--no-open"])]
            process = subprocess.Popen(
                [*command, *arguments],
                env={**os.environ, "XDG_STATE_HOME": str(tmp_path), **(env or {})},
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                text=True,
                **options,
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            return App(process, arguments)

        yield serve


def ask(url, method="GET", body=None, headers=None):
    parts = urlsplit(url)
    connection = HTTPConnection(parts.hostname, parts.port)
    connection.request(method, parts.path, body, headers or {})
    response = connection.getresponse()
    return response.status, response.getheader("Location") or response.read().decode()


def exchange(app, **offer):
    status, text = ask(f"{app.address}kept", "POST", json.dumps(offer), JSON)
    assert status == 200, text
    return json.loads(text)


def test_without_phone_it_listens_only_on_loopback(serve):
    app = serve()
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection((NETWORK, app.port))


def test_the_phones_address_serves_nothing_without_the_secret(serve):
    app = serve("--phone", NETWORK)
    origin = f"http://{NETWORK}:{app.port}"
    assert app.link == f"{origin}/{app.secret}/#scan" and len(app.secret) == 32
    near = app.secret[:-1] + ("1" if app.secret.endswith("0") else "0")
    for folder in ("", f"/{near}", f"/{app.secret[:-1]}", f"/{app.secret}0", f"/x/{app.secret}"):
        for method, path in (
            ("GET", "/"),
            ("GET", "/app.js"),
            ("POST", "/task"),
            ("POST", "/kept"),
        ):
            status, text = ask(origin + folder + path, method)
            assert status == 403 and app.secret not in text, folder + path
    assert "<title>Pileplan" in ask(app.link)[1]
    assert ask(f"{origin}/{app.secret}") == (307, f"{origin}/{app.secret}/")


def test_the_secret_does_not_excuse_another_host_or_origin(serve):
    app = serve("--phone", NETWORK)
    for headers in (
        {"Host": f"other.example:{app.port}"},
        {"Host": f"127.0.0.1:{app.port}"},
        {"Host": f"localhost:{app.port}"},
        {"Origin": "http://other.example"},
        {"Origin": f"http://127.0.0.1:{app.port}"},
    ):
        assert ask(app.link, headers=headers)[0] == 403, headers


def test_on_loopback_only_the_kept_jobs_need_the_secret(serve, tmp_path):
    app = serve()
    bare = f"http://127.0.0.1:{app.port}"
    assert ask(f"{app.address}kept/plans/abc", "PUT", "a plan")[0] == 200
    assert ask(f"{app.address}kept/plans/abc") == (200, "a plan")
    assert ask(f"{bare}/")[0] == 200
    assert ask(f"{bare}/kept", "POST", "{}", JSON)[0] == 403
    for path in (
        "/kept/plans/abc",
        "//kept/plans/abc",
        "/%6bept/plans/abc",
        "/x/../kept/plans/abc",
    ):
        assert ask(bare + path)[0] in (403, 404), path
    assert ask(f"{app.address}kept/plans/..%2Fkept")[0] == 400
    assert stat.S_IMODE((tmp_path / "pileplan/app").stat().st_mode) == 0o700


def test_the_secret_lasts_until_it_is_renewed(serve):
    secrets = []
    for arguments in ([], [], ["--new-secret"], []):
        app = serve(*arguments)
        secrets.append(app.secret)
        status, _ = ask(app.address.replace(app.secret, secrets[0]))
        assert status == (200 if len(secrets) <= 2 else 403)
        app.process.terminate()
        app.process.wait()
    assert secrets[0] == secrets[1] != secrets[2] == secrets[3]


def test_the_secret_is_not_renewed_while_another_command_serves_the_old_one(serve, run, tmp_path):
    app = serve(env={"XDG_STATE_HOME": str(tmp_path / "state")})
    code, out, err = run("app", "--no-open", "--port", 0, "--new-secret")
    assert (code, out) == (2, "") and "Stop that one first" in err
    assert (tmp_path / "state/pileplan/app/secret").read_text().strip() == app.secret


def test_an_offer_is_taken_only_from_a_browser_that_has_seen_the_latest(serve):
    one, other = serve(), serve()
    seen = exchange(one)["edition"]
    assert ask(f"{one.address}kept/plans/ab-2", "PUT", "a plan")[0] == 200
    assert exchange(one, seen=seen, records={"job:ab-2": {"n": 1}})["records"] is None
    late = exchange(other, seen=seen, records={})
    assert (late["records"], late["plans"]) == ({"job:ab-2": {"n": 1}}, ["ab-2"])
    assert exchange(other, seen=late["edition"], records={})["plans"] == []


def test_commands_that_share_a_folder_lose_no_change(serve):
    def add_records(app):
        for number in range(20):
            receipt = exchange(app)
            while receipt["records"] is not None:
                records = {**receipt["records"], f"stack:{app.port} {number}": {}}
                receipt = exchange(app, seen=receipt["edition"], records=records)

    apps = [serve(), serve(), serve()]
    with ThreadPoolExecutor() as pool:
        list(pool.map(add_records, apps))
    assert len(exchange(apps[0])["records"]) == 60


def test_a_write_that_fails_leaves_the_jobs_as_they_were(serve):
    app = serve(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)))
    seen = exchange(app, seen=exchange(app)["edition"], records={"stack:a": 1})["edition"]
    offer = json.dumps({"seen": seen, "records": {"stack:a": "x" * 5000}})
    status, text = ask(f"{app.address}kept", "POST", offer, JSON)
    assert status == 500 and "cannot write" in text
    assert exchange(app)["records"] == {"stack:a": 1}


def test_with_no_state_folder_it_says_so_and_still_serves(serve, tmp_path):
    (tmp_path / "pileplan").write_text("a file in the folder's place")
    app = serve()
    assert ask(app.address)[0] == 200
    assert "Only your browser will keep your jobs" in app.notes


def test_the_terminals_code_scans_and_the_warning_is_given_once(serve, tmp_path):
    app = serve("--phone", NETWORK)
    assert app.notes.count("could read") == 1
    lines = [line for line in app.notes.splitlines() if "█" in line or "▀" in line]
    rows = [[letter in lit for letter in line] for line in lines for lit in ("█▀", "█▄")]
    zoom = 4
    pixels = bytes(
        255 * is_lit for row in rows for _ in range(zoom) for is_lit in row for _ in range(zoom)
    )
    size = f"{len(rows[0]) * zoom} {len(rows) * zoom}"
    (tmp_path / "code.pgm").write_bytes(f"P5 {size} 255\n".encode() + pixels)
    scan = ["zbarimg", "--quiet", "--raw", "--nodbus", tmp_path / "code.pgm"]
    assert subprocess.check_output(scan, text=True).strip() == app.link


@pytest.mark.parametrize(
    "address", ["0.0.0.0", "127.0.0.1", "::1", "203.0.113.9", "localhost", "7453"]
)
def test_an_address_that_is_not_the_computers_is_refused(run, address):
    code, out, err = run("app", "--no-open", "--port", 0, "--phone", address)
    assert (code, out) == (2, "") and "this computer's address" in err


def in_own_network(*addresses):
    """Runs a command in a network of its own, where the last address has the default route."""
    if not shutil.which("ip") or subprocess.run(["unshare", "-rn", "true"]).returncode != 0:
        pytest.skip("this system gives no network namespace")
    steps = ["ip link set lo up"]
    for number, address in enumerate(addresses):
        steps += [
            f"ip link add a{number} type veth peer name b{number}",
            f"ip address add {address}/24 dev a{number}",
            f"ip link set a{number} up",
            f"ip link set b{number} up",
            f"ip route replace default dev a{number}",
        ]
    return ["unshare", "-rn", "sh", "-c", " && ".join([*steps, 'exec "$@"']), "sh"]


def test_by_default_it_takes_the_usual_network_and_names_the_others(serve):
    app = serve("--phone", before=in_own_network("172.17.0.1", "192.168.1.20"))
    assert urlsplit(app.link).hostname == "192.168.1.20"
    assert "--phone 172.17.0.1" in app.notes


@pytest.mark.parametrize("addresses", [[], ["203.0.113.9"]])
def test_with_no_local_network_it_does_not_listen_on_the_internet(addresses):
    command = [*in_own_network(*addresses), PROGRAM, "app", "--no-open", "--phone"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert done.returncode == 2 and "no local network" in done.stderr


def test_the_browser_outlives_ctrl_c_and_its_command_line_gives_nothing_away(serve, tmp_path):
    opener = tmp_path / "xdg-open"
    opener.write_text(
        f'#!/bin/sh\ncd {tmp_path}\necho "$$ $1" > new\nmv new opened\nexec sleep 60\n'
    )
    opener.chmod(0o755)
    app = serve(
        opens=True,
        env={"PATH": f"{tmp_path}:{os.environ['PATH']}"},
        start_new_session=True,
        # Whatever runs the tests may itself have been started with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while not (tmp_path / "opened").exists():
        assert app.process.poll() is None
        time.sleep(0.02)
    browser, opened = (tmp_path / "opened").read_text().split()
    try:
        assert app.secret not in opened
        assert [ask(opened), ask(opened)] == [(307, app.address), (307, "/")]
        # A terminal sends Ctrl-C to the command's whole group.
        assert os.getpgid(int(browser)) != app.process.pid
        os.killpg(app.process.pid, signal.SIGINT)
        assert app.process.wait(timeout=30) == -signal.SIGINT
    finally:
        # This fails if the browser has gone.
        os.kill(int(browser), signal.SIGKILL)


def upload(app, task, deck):
    parts = {"task": json.dumps(task).encode(), "deck": deck}
    opening = '--CUT\r\nContent-Disposition: form-data; name="{}"\r\n\r\n'.format
    body = b"".join(opening(name).encode() + part + b"\r\n" for name, part in parts.items())
    form = {"Content-Type": "multipart/form-data; boundary=CUT"}
    status, text = ask(f"{app.address}task", "POST", body + b"--CUT--", form)
    assert status == 200, text
    return json.loads(text)


def test_the_largest_uploads_are_answered_within_4_gb_even_together(serve):
    app = serve(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (4 * 10**9,) * 2))
    row = b"Lightning Bolt,M10,146,common,1,near mint,English,0.25\n"
    deck = b"Name,Set,Number,Rarity,Quantity,Condition,Language,Price\n"
    deck += row * (LARGEST_FILES // len(row) - 2)
    options = {"by": "Name", "as_listed": True, "rows": "2-9"}
    with ThreadPoolExecutor(8) as pool:
        replies = pool.map(
            lambda _: upload(app, {"job": "sort", "options": options}, deck), range(8)
        )
    assert [reply["kind"] for reply in replies] == ["plan"] * 8

"""The serve command, as real processes on a port that the system picks."""

import http.client
import os
import re
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing, suppress
from pathlib import Path

import pytest
from django.conf import settings

from labs.people.models import User
from labs.site.running.administrator import create_first_administrator

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads processes from /proc")


def eventually(probe):
    deadline = time.monotonic() + 90
    while not (result := probe()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)
    return result


def living():
    """The parent of every process that has not ended."""
    parents = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, parent = path.read_text().rpartition(")")[2].split()[:2]
            if state != "Z":
                parents[int(path.parent.name)] = int(parent)
    return parents


def children(pid):
    return {child for child, parent in living().items() if parent == pid}


class Server:
    def __init__(self, folder, log, port):
        self.log = log
        environment = os.environ | {
            "LIFTLAB_DATA": "data",
            "PORT": str(port),
            "DJANGO_SETTINGS_MODULE": "labs.site.settings",
            "DATABASE_URL": "",
        }
        with log.open("w") as output:
            self.process = subprocess.Popen(
                [sys.executable, settings.ROOT / "manage.py", "serve"],
                cwd=folder,
                env=environment,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )

    @property
    def output(self):
        return self.log.read_text()

    def port(self):
        def printed():
            assert self.process.poll() is None, self.output
            return re.search(r"http://127\.0\.0\.1:(\d+)/", self.output)

        return int(eventually(printed)[1])

    def family(self):
        started = children(self.process.pid)
        return started.union(*map(children, started))

    def child(self, word):
        for pid in children(self.process.pid):
            if word in Path(f"/proc/{pid}/cmdline").read_text():
                return pid


@pytest.fixture
def start(tmp_path):
    servers = []

    def start(port=0):
        servers.append(Server(tmp_path, tmp_path / f"{len(servers)}.log", port))
        return servers[-1]

    yield start
    for server in servers:
        server.process.terminate()
        server.process.wait(30)


def status(port, path):
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        connection.request("GET", path)
        return connection.getresponse().status


def test_the_password_is_printed_once_and_ctrl_c_or_sigterm_stops_everything(start):
    port = 0
    for first, stop in ((True, signal.SIGINT), (False, signal.SIGTERM)):
        server = start(port)
        port = server.port()
        assert status(port, "/static/admin/css/base.css") == 200
        assert status(port, "/admin/") == 302
        assert bool(re.search(r"Administrator: admin\nPassword: \w{16}\n", server.output)) == first
        family = server.family()
        assert len(family) >= 3

        os.killpg(server.process.pid, stop)

        assert server.process.wait(30) == 0
        assert not family & living().keys()


def test_a_dead_task_worker_is_replaced_and_a_dead_web_server_ends_it_all(start):
    server = start()
    server.port()
    worker = server.child("worker\0--skip")

    os.kill(worker, signal.SIGKILL)
    eventually(lambda: server.child("worker\0--skip") not in (None, worker))
    family = server.family()
    os.kill(server.child("gunicorn"), signal.SIGKILL)

    assert server.process.wait(30) == 1
    assert "The web server stopped" in server.output
    eventually(lambda: not family & living().keys())


def test_nothing_outlives_a_server_that_is_killed_outright(start):
    server = start()
    server.port()
    family = server.family()

    server.process.kill()

    assert eventually(lambda: not family & living().keys())


def test_a_busy_port_is_one_message_and_uses_up_no_password(start, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        server = start(port)
        assert server.process.wait(90) == 1

    (message,) = server.output.splitlines()
    assert f"Port {port} cannot be used: address already in use" in message
    assert not (tmp_path / "data" / "liftlab.sqlite3").exists()


def test_a_file_in_place_of_the_files_folder_is_one_message(start, tmp_path, monkeypatch):
    (file := tmp_path / "file").touch()
    monkeypatch.setenv("LIFTLAB_FILES", str(file))
    server = start()

    assert server.process.wait(90) == 1
    (message,) = server.output.splitlines()
    assert "LIFTLAB_FILES must be a folder" in message


@pytest.mark.parametrize("port", ["eighty", "70000"])
def test_a_port_that_is_no_port_is_one_message(start, port):
    server = start(port)

    assert server.process.wait(90) == 1
    (message,) = server.output.splitlines()
    assert "PORT must be a whole number" in message


def test_the_generated_password_belongs_to_an_administrator(db):
    login, password = create_first_administrator()

    user = User.objects.get(username=login)
    assert (login, user.is_superuser, user.check_password(password)) == ("admin", True, True)
    assert create_first_administrator() is None


def test_an_ordinary_account_called_admin_is_not_promoted(db):
    User.objects.create_user("admin")

    assert create_first_administrator()[0] == "admin2"
    assert not User.objects.get(username="admin").is_superuser

"""Real server processes and a real PostgreSQL, on loopback."""

import multiprocessing
import os
import re
import runpy
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import requests

from tests import seeded


def http():
    session = requests.Session()
    session.trust_env = False
    return session


def eventually(condition, seconds=60):
    """Wait for another process. The limit only keeps a failure from hanging."""
    end = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.05)
    return found


class Server:
    """``quizgen serve``, started as a user starts it."""

    def __init__(self, database, *options, opens=False):
        self.arguments = ["serve", "--database", database]
        self.arguments += options if opens else [*options, "--no-open"]
        self.port, self.said = 0, ""

    def launch(self):
        self.process, self._output = self._run([*self.arguments, "--port", str(self.port)])
        return self

    def _run(self, arguments):
        command = [sys.executable, "-P", seeded.__file__, *arguments]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        return process, process.stdout

    def _wait(self):
        self.process.wait()

    def ready(self):
        for line in self._output:
            self.said += line
            if found := re.search(r"http://127\.0\.0\.1:(\d+)", line):
                self.url, self.port = found[0], int(found[1])
                return self
        raise AssertionError(f"the server did not start: {self.said}")

    def start(self):
        return self.launch().ready()

    def kill(self):
        self.process.kill()
        self._wait()
        self._output.close()


class ForkedServer(Server):
    """The same command in a copy of a process that has done the imports, which are most of a start.
    It ends without Python's usual shutdown, so a test of stopping needs a plain ``Server``."""

    def _run(self, arguments):
        forking = multiprocessing.get_context("forkserver")
        forking.set_forkserver_preload(["quizgen.cli", "quizgen.web.server"])
        reader, writer = forking.Pipe(duplex=False)
        process = forking.Process(target=_run_command, args=(arguments, writer))
        with reader, writer:
            process.start()
            return process, os.fdopen(os.dup(reader.fileno()))

    def _wait(self):
        self.process.join()


def _run_command(arguments, output):
    sys.stdout = os.fdopen(output.fileno(), "w", closefd=False)
    sys.argv[1:] = arguments
    runpy.run_path(seeded.__file__, run_name="__main__")


QuickServer = ForkedServer if sys.platform == "linux" else Server


def postgres_programs():
    found = [shutil.which("initdb"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))]
    return next((Path(path).resolve().parent for path in found if path), None)


@contextmanager
def postgres_cluster(programs):
    """Gives its URL, with no database name."""
    # PostgreSQL refuses to run as root.
    user = "postgres" if os.name == "posix" and os.geteuid() == 0 else None
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)

        def run(program, *options):
            command = [programs / program, "-D", Path(folder, "data"), *options]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "--username=quizgen", "--auth=trust", "--encoding=UTF8", "--no-sync")
        settings = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories="
        run("pg_ctl", "--wait", "--log", Path(folder, "log"), "-o", settings, "start")
        try:
            yield f"postgresql://quizgen@127.0.0.1:{port}"
        finally:
            run("pg_ctl", "--wait", "--mode=immediate", "stop")

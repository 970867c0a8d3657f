"""Servers in processes of their own, on loopback."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path

import psutil

from courses.core.site import TRUSTED_HOSTS

LOADCASE = (sys.executable, "-c", "import sys; from loadcase.cli import main; sys.exit(main())")


@dataclass(frozen=True, slots=True)
class Server:
    process: psutil.Process
    port: int
    log: Path

    def workers(self) -> list[psutil.Process]:
        found = []
        for child in self.process.children():
            with suppress(psutil.Error):
                if "--multiprocessing-fork" in child.cmdline():
                    found.append(child)
        return found or [self.process]

    def cpu_seconds(self) -> float:
        """The processor time that it has taken so far."""
        return cpu_seconds_under(self.process)


def cpu_seconds_under(parent: psutil.Process) -> float:
    """The processor time of a process and of all that it has started."""
    seconds = 0.0
    for process in (parent, *parent.children(recursive=True)):
        with suppress(psutil.Error):
            seconds += sum(process.cpu_times()[:4])
    return seconds


@contextmanager
def running(command: Sequence[str], url: str, log: Path, tree: Path | None = None) -> Iterator[Server]:
    """The command takes its database from LOADCASE_DB, prints its address, and answers at /health.

    With a `tree`, it runs the code that is there.
    """
    environment = {**os.environ, "LOADCASE_DB": url, TRUSTED_HOSTS: "127.0.0.1"}
    with (
        log.open("a") as errors,
        subprocess.Popen(
            command, cwd=tree, env=environment, stdout=subprocess.PIPE, stderr=errors, text=True, start_new_session=True
        ) as process,
    ):
        try:
            if not (process.stdout and (address := process.stdout.readline())):
                raise RuntimeError(f"the server did not start: {log.read_text()}")
            server = Server(psutil.Process(process.pid), int(address.rpartition(":")[2]), log)
            probe = HTTPConnection("127.0.0.1", server.port, timeout=120)
            probe.request("GET", "/health")
            probe.getresponse()
            probe.close()
            yield server
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def serve_command(workers: int = 1, port: int = 0) -> tuple[str, ...]:
    return *LOADCASE, "serve", "--port", str(port), "--workers", str(workers)


def peak_megabytes(process: psutil.Process) -> float:
    """The most that it has held in memory. Where there is no /proc, what it holds now."""
    with suppress(OSError, IndexError):
        return int(Path(f"/proc/{process.pid}/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    return process.memory_info().rss / 2**20

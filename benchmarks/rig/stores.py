"""Databases and disks that exist only while a benchmark runs. No other database is ever touched."""

import errno
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import psutil

from benchmarks.rig.servers import cpu_seconds_under

_AS_ROOT = os.geteuid() == 0


class Cluster:
    """A PostgreSQL server of our own, with the default durability, on a free loopback port."""

    def __init__(self, folder: Path) -> None:
        self._folder, password = folder, secrets.token_hex(12)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.url = f"postgresql://loadcase:{password}@127.0.0.1:{port}/postgres"
        (folder / "password").write_text(password)
        if _AS_ROOT:
            for path in (folder, folder / "password"):
                shutil.chown(path, "postgres")
        self._run("initdb", "--username=loadcase", "--pwfile=password", "--auth=scram-sha-256", "-EUTF8", "--no-sync")
        with (folder / "data" / "postgresql.conf").open("a") as settings:
            settings.write(f"listen_addresses = '127.0.0.1'\nport = {port}\nunix_socket_directories = ''\n")

    def start(self) -> None:
        """Does nothing if it is running."""
        if self._run("pg_ctl", "status", check=False):
            self._run("pg_ctl", "start", "--log=log")

    def crash(self) -> None:
        """Stops it with no checkpoint, so the next start must recover from the log."""
        self._run("pg_ctl", "stop", "--mode=immediate", check=False)

    def cpu_seconds(self) -> float:
        """The processor time that it has taken since it was started."""
        pid = (self._folder / "data" / "postmaster.pid").read_text().split()[0]
        return cpu_seconds_under(psutil.Process(int(pid)))

    def _run(self, program: str, *arguments: str, check: bool = True) -> int:
        command = [f"{_postgresql_programs()}/{program}", "--pgdata=data", *arguments]
        # PostgreSQL refuses to run as root.
        user = "postgres" if _AS_ROOT else None
        done = subprocess.run(command, cwd=self._folder, user=user, capture_output=True, text=True)
        if check and done.returncode:
            raise RuntimeError(f"{program} failed: {done.stderr}")
        return done.returncode


@dataclass(frozen=True, slots=True)
class Store:
    url: str
    cluster: Cluster | None = None


def database_kinds() -> list[str]:
    if _postgresql_programs():
        return ["SQLite", "PostgreSQL"]
    print("PostgreSQL is left out: its initdb was not found.", file=sys.stderr)
    return ["SQLite"]


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="loadcase-bench-") as name:
        yield Path(name)


@contextmanager
def empty_store(kind: str, folder: Path) -> Iterator[Store]:
    if kind == "SQLite":
        yield Store(f"sqlite:///{folder}/marks.db")
        return
    cluster = Cluster(folder)
    try:
        cluster.start()
        yield Store(cluster.url, cluster)
    finally:
        cluster.crash()


class SmallDisk:
    """A tmpfs, which can be filled with no harm to the machine's own disk."""

    def __init__(self, folder: Path, megabytes: int) -> None:
        self._filler, self._megabytes = folder / "filler", megabytes

    @classmethod
    @contextmanager
    def mounted_on(cls, folder: Path, megabytes: int) -> Iterator["SmallDisk | None"]:
        """None where mounting is not allowed, which leaves the folder as it is."""
        mount = ["mount", "-t", "tmpfs", "-o", f"size={megabytes}m,mode=700", "loadcase-bench", str(folder)]
        if not _AS_ROOT or subprocess.run(mount, capture_output=True).returncode:
            print("The full disk is left out: mounting a tmpfs is not allowed.", file=sys.stderr)
            yield None
            return
        try:
            yield cls(folder, megabytes)
        finally:
            subprocess.run(["umount", "--lazy", str(folder)], check=True)

    def fill(self) -> None:
        with self._filler.open("ab", buffering=0) as filler:
            try:
                for _ in range(self._megabytes + 1):
                    filler.write(bytes(2**20))
            except OSError as error:
                if error.errno != errno.ENOSPC:
                    raise

    def clear(self) -> None:
        self._filler.unlink()


@cache
def _postgresql_programs() -> Path | None:
    """Debian keeps them off the PATH."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    return Path(found).resolve().parent if found else None

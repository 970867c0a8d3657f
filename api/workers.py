"""Keeps several worker processes serving one socket, and replaces any that dies or hangs."""

import logging
import multiprocessing
import signal
import socket
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection, wait

import uvicorn

from generator.errors import LoadcaseError

SILENT_SECONDS = 60
_PAUSE_SECONDS = 0.5
_CANNOT_START = 3
"""The exit status of a worker whose start-up failed. It is uvicorn's own."""
_log = logging.getLogger("uvicorn.error")
_spawn = multiprocessing.get_context("spawn")


def run_workers(config: uvicorn.Config, listener: socket.socket, count: int) -> None:
    """Returns once it is told to stop and the workers have finished their requests. SIGHUP starts them afresh."""
    signals: list[int] = []
    for name in ("SIGINT", "SIGTERM", "SIGBREAK", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda number, _: signals.append(number))
    workers = [_Worker(config, listener) for _ in range(count)]
    try:
        while True:
            wait([worker.process.sentinel for worker in workers], _PAUSE_SECONDS)
            while signals:
                if signals.pop() != getattr(signal, "SIGHUP", None):
                    return
                for worker in workers:
                    worker.process.terminate()
            for place, worker in enumerate(workers):
                if worker.has_ended():
                    workers[place] = _Worker(config, listener)
    finally:
        for worker in workers:
            worker.process.terminate()
        for worker in workers:
            worker.process.join()


class _Worker:
    def __init__(self, config: uvicorn.Config, listener: socket.socket) -> None:
        self._pulse, theirs = _spawn.Pipe(duplex=False)
        self.process = _spawn.Process(target=_work, args=(config, listener, theirs))
        self.process.start()
        theirs.close()
        self._started = self._heard = time.monotonic()

    def has_ended(self) -> bool:
        """Whether it needs replacing. One that has long been silent is killed first."""
        with suppress(EOFError, OSError):
            while self._pulse.poll():
                self._pulse.recv_bytes()
                self._heard = time.monotonic()
        if self.process.is_alive() and time.monotonic() - self._heard < SILENT_SECONDS:
            return False
        self.process.kill()
        self.process.join()
        self._pulse.close()
        if self.process.exitcode == _CANNOT_START:
            raise LoadcaseError("a worker could not start; the log above says why")
        _log.warning("Worker %s ended with status %s, and is being replaced.", self.process.pid, self.process.exitcode)
        # Workers that die as they start must not take the whole machine.
        time.sleep(max(0, self._started + _PAUSE_SECONDS - time.monotonic()))
        return True


def _work(config: uvicorn.Config, listener: socket.socket, pulse: Connection) -> None:
    config.configure_logging()
    server = uvicorn.Server(config)

    def beat() -> None:
        with suppress(OSError):
            while True:
                pulse.send_bytes(b".")
                time.sleep(1)
        # The parent has gone, and a worker left behind would keep the port.
        server.should_exit = True

    threading.Thread(target=beat, daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run([listener])
        if not server.started:
            sys.exit(_CANNOT_START)

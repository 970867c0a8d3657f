"""Runs Typst on several cores at once. As a program, it typesets each document that it is sent."""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue

from generator.render.typeset import Data, TypesettingError, to_pdf

FEWEST_FOR_PROCESSES = 12
"""Fewer documents do not repay the starting of processes."""
_MOST_JOBS = 4
"""Each process may take 700 MB."""


@contextmanager
def typesetters(
    documents: int, font_dirs: Sequence[Path] = (), jobs: int | None = None
) -> Iterator[Callable[[str, Data], Future[bytes]]]:
    """Gives a `to_pdf` that does not wait. It works on `jobs` documents at a time, or by default one on each core.

    Threads start at no cost, but they share Typst's cache, and all wait whenever one of them clears it out.
    """
    jobs = jobs or min(os.cpu_count() or 1, _MOST_JOBS)
    with ExitStack() as stack:
        pool, typeset = ThreadPoolExecutor(jobs), to_pdf
        if jobs > 1 and documents >= FEWEST_FOR_PROCESSES:
            typeset = _Processes([stack.enter_context(_process()) for _ in range(jobs)]).to_pdf
        stack.callback(pool.shutdown, cancel_futures=True)
        yield lambda layout, data: pool.submit(typeset, layout, data, font_dirs)


@contextmanager
def _process() -> Iterator[subprocess.Popen[bytes]]:
    """Not by `multiprocessing`, which would run the caller's own script again."""
    command = [sys.executable, "-P", "-m", __name__]
    environment = os.environ | {"RAYON_NUM_THREADS": "1", "PYTHONPATH": os.pathsep.join(map(str, sys.path))}
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
    try:
        yield process
    finally:
        process.kill()
        with suppress(OSError):
            process.communicate()


class _Processes:
    """Lends each thread a process that is free."""

    def __init__(self, processes: Sequence[subprocess.Popen[bytes]]) -> None:
        self._free = SimpleQueue[subprocess.Popen[bytes]]()
        for process in processes:
            self._free.put(process)

    def to_pdf(self, layout: str, data: Data, font_dirs: Sequence[Path] = ()) -> bytes:
        process = self._free.get()
        assert process.stdin and process.stdout
        try:
            process.stdin.write(pickle.dumps((layout, data, font_dirs)))
            process.stdin.flush()
            reply: bytes | TypesettingError = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise TypesettingError("a process that was typesetting has stopped, perhaps for want of memory") from None
        finally:
            self._free.put(process)
        if isinstance(reply, TypesettingError):
            raise reply
        return reply


def _serve() -> None:
    while True:
        reply: bytes | TypesettingError
        try:
            reply = to_pdf(*pickle.load(sys.stdin.buffer))
        except TypesettingError as error:
            reply = error
        sys.stdout.buffer.write(pickle.dumps(reply))
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(EOFError, pickle.UnpicklingError, BrokenPipeError, KeyboardInterrupt):
        _serve()
    # The command has gone, or is going. A plain exit would try to flush the pipe.
    os._exit(1)

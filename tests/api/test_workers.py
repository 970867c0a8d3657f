import signal
import sys
import time

import psutil
import pytest
import uvicorn

from api.server import listen
from api.workers import run_workers
from benchmarks.rig.servers import running
from generator.errors import LoadcaseError

APP = """
async def app(scope, receive, send):
    await send({"type": "http.response.start", "status": 200})
    await send({"type": "http.response.body"})
"""
SERVE = """
import socket, sys, uvicorn
from api import workers
sys.path.append(sys.argv[1])
workers.SILENT_SECONDS = float(sys.argv[2])
listener = socket.create_server(("127.0.0.1", 0))
print(f"http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
workers.run_workers(uvicorn.Config("tiny:app", lifespan="off"), listener, 1)
"""


def tiny_server(folder, silent_seconds=60):
    (folder / "tiny.py").write_text(APP)
    return running([sys.executable, "-c", SERVE, str(folder), str(silent_seconds)], "", folder / "log")


def until(holds):
    deadline = time.monotonic() + 40
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_hung_worker_is_replaced(tmp_path):
    with tiny_server(tmp_path, silent_seconds=5) as server:
        (first,) = server.workers()
        first.suspend()
        until(lambda: is_gone(first) and server.workers() != [server.process])


@pytest.mark.parametrize("sent", [signal.SIGTERM, signal.SIGKILL, signal.SIGHUP])
def test_no_worker_outlives_a_signal_to_the_parent(tmp_path, sent):
    with tiny_server(tmp_path) as server:
        (first,) = server.workers()
        server.process.send_signal(sent)
        until(lambda: is_gone(first))
        until(lambda: server.workers() != [server.process] if sent == signal.SIGHUP else is_gone(server.process))


def test_a_worker_that_cannot_start_stops_the_server(monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    with listen("127.0.0.1", 0) as listener, pytest.raises(LoadcaseError, match="could not start"):
        run_workers(uvicorn.Config("no_such_module:app", log_config=None), listener, 1)

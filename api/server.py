"""Runs the service, in this process or in several workers."""

import gc
import json
import os
import socket
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn
from starlette.types import ASGIApp

from api.app import create_app
from api.joined_writes import JoiningProtocol
from api.watch import METRICS_TOKEN, Watch
from api.workers import run_workers
from courses.core.site import Site
from db.engine import Database
from generator.bank import Bank
from generator.errors import LoadcaseError

_SETTINGS = "LOADCASE_WORKER_SETTINGS"
_OPEN_FILES = 10_000


def listen(host: str, port: int) -> socket.socket:
    """Opens the socket to serve on. Port 0 takes any that is free."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, OverflowError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise LoadcaseError(f"cannot listen on {host} port {port}: {cause.partition(' (')[0]}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    listener.set_inheritable(True)
    return listener


def address_of(listener: socket.socket) -> str:
    """The URL at which a listening socket is reached."""
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def allow_many_connections() -> None:
    """Raises the limit on open files: each browser holds a connection or more, and many systems allow only 1,024."""
    if sys.platform != "win32":
        import resource

        now, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 < now < _OPEN_FILES:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, _OPEN_FILES) if most > 0 else _OPEN_FILES, most))


def serve(
    listener: socket.socket, url: str, banks: Sequence[Path] = (), workers: int = 1, set_up_secret: str | None = None
) -> None:
    """Serves until it is told to stop. The database must be up to date. Of several workers, a dead one is replaced."""
    allow_many_connections()
    os.environ[_SETTINGS] = json.dumps({"url": url, "banks": [str(bank) for bank in banks], "set_up": set_up_secret})
    # Not uvicorn's access log: addresses hold students' ids.
    config = uvicorn.Config(
        "api.server:worker_app",
        factory=True,
        workers=1,
        http=JoiningProtocol,
        access_log=False,
        log_level="warning",
        server_header=False,
        # Longer than browsers and proxies keep a connection: closing one just as they use it would lose that request.
        timeout_keep_alive=330,
        timeout_graceful_shutdown=30,
    )
    with _folder_for_metrics():
        if workers == 1:
            uvicorn.Server(config).run([listener])
        else:
            run_workers(config, listener, workers)


def worker_app() -> ASGIApp:
    """The application of one worker, made from the settings that `serve` left in the environment."""
    settings = json.loads(os.environ[_SETTINGS])
    # It asks nothing of the database, so that it can take a dead worker's place during an outage.
    site = Site(Database(settings["url"], create=False), Bank(settings["banks"]))
    app = create_app(site, settings["set_up"], deal_ahead=True)
    # What exists by now lives for ever, and the collector need not walk through it again and again.
    gc.freeze()
    # A request makes thousands of objects that die with it, and looking among them every 700 is wasted. Problems that
    # drop out of a cache are old by then, and only a full search frees them, so that must not be rare.
    gc.set_threshold(10_000, 5, 3)
    # A commit gives up the interpreter at each call to the database, and must not wait long to get it back.
    sys.setswitchinterval(0.001)
    return Watch(app, site)


@contextmanager
def _folder_for_metrics() -> Iterator[None]:
    """Prometheus's library reads this variable as it is imported, so it is set before any worker starts."""
    if not os.environ.get(METRICS_TOKEN):
        yield
        return
    with TemporaryDirectory(prefix="loadcase-metrics-", ignore_cleanup_errors=True) as folder:
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = folder
        yield

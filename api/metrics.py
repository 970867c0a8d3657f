"""Figures for Prometheus. Each worker counts in a file of its own, and whichever is asked adds them up."""

import os
from collections.abc import Iterator
from pathlib import Path

from fastapi import Response
from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest, multiprocess
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from courses.core.site import Site
from courses.jobs.backlog import backlog
from db.engine import StoreUnavailableError

_SECONDS = (0.005, 0.025, 0.1, 0.25, 1, 2.5, 5, 15, 60)
_TEXT = "text/plain; version=0.0.4; charset=utf-8"


class Metrics(Collector):
    """One worker's counts. It needs the folder that `api.server.serve` names in PROMETHEUS_MULTIPROC_DIR."""

    def __init__(self, site: Site) -> None:
        self._site, self._registry = site, CollectorRegistry()
        self._seconds = Histogram(
            "loadcase_request_seconds", "Time to reply, with any wait.", ["method", "route"], buckets=_SECONDS
        )
        self._refusals = Counter("loadcase_refusals", "Replies with a status of 400 or more.", ["route", "status"])
        self.in_hand = Gauge(
            "loadcase_requests_in_hand",
            "Students' requests, waiting or running.",
            ["lane"],
            multiprocess_mode="livesum",
        )
        multiprocess.MultiProcessCollector(self._registry)  # type: ignore[no-untyped-call]
        self._registry.register(self)
        _forget_dead_workers()

    def count(self, method: str, route: str, status: int, seconds: float) -> None:
        """Notes one reply."""
        self._seconds.labels(method, route).observe(seconds)
        if status >= 400:
            self._refusals.labels(route, status).inc()

    def reply(self) -> Response:
        """The figures of all this server's workers, and of the database."""
        return Response(generate_latest(self._registry), media_type=_TEXT)

    def collect(self) -> Iterator[GaugeMetricFamily]:
        """What is read from the database, and so is the same at every server."""
        try:
            queues = backlog(self._site)
        except StoreUnavailableError:
            queues = None
        yield GaugeMetricFamily("loadcase_database_up", "Whether the database answers.", queues is not None)
        for queue in queues or ():
            yield GaugeMetricFamily(f"loadcase_{queue.name}", queue.meaning, queue.size)


def _forget_dead_workers() -> None:
    """A worker that was killed would have its requests in hand for ever. Its replacement clears them."""
    for file in Path(os.environ["PROMETHEUS_MULTIPROC_DIR"]).glob("gauge_live*.db") if os.name == "posix" else ():
        try:
            os.kill(int(file.stem.rpartition("_")[2]), 0)
        except OSError:
            file.unlink(missing_ok=True)

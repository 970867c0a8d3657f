"""Shares jobs among the server's workers, through the database alone.

A running job holds one of a few places, under a lease that its worker keeps renewing. If the worker dies the lease
lapses, and any other starts the job again. A worker looks only while there is work, from when it starts or is asked.
"""

import secrets
import threading
from contextlib import suppress
from datetime import timedelta
from typing import Any

from sqlalchemy import Row, delete, exc, select, update

from courses.core import limits
from courses.core.site import Site
from courses.jobs.execution import VACATED, Execution
from courses.jobs.files import remove_some_pieces
from courses.jobs.marking import MARKING_KINDS, Marking
from db.engine import Database, StoreUnavailableError
from db.models import Job

UNFINISHED = ("waiting", "running")

_LOOK_SECONDS = 2
_RENEWAL = timedelta(seconds=10)
_LIVE_JOBS = (
    select(Job.id, Job.kind, Job.state, Job.place, Job.lease, Job.seen_at)
    .where(Job.state.in_((*UNFINISHED, "deleted")))
    .order_by(Job.id)
)
_guard = threading.Lock()
_runners: dict[Database, "_Runner"] = {}


def wake(site: Site) -> None:
    """Has this worker look for jobs to run, and keep looking while there are any."""
    with _guard:
        if site.database not in _runners:
            _runners[site.database] = _Runner(site)
            _runners[site.database].start()
        _runners[site.database].woken.set()


def resume(site: Site) -> None:
    """Takes up whatever a restart cut off."""
    with suppress(StoreUnavailableError), site.database.connect() as connection:
        if connection.execute(_LIVE_JOBS).first() is None:
            return
    wake(site)


def stop(site: Site) -> None:
    """Hands this worker's jobs back, to be taken up at once by another worker or after a restart."""
    with _guard:
        if runner := _runners.get(site.database):
            runner.stopping = True
            runner.woken.set()
    if runner:
        runner.join()


class _Runner(threading.Thread):
    def __init__(self, site: Site) -> None:
        super().__init__(name="jobs", daemon=True)
        self.woken, self.stopping = threading.Event(), False
        self._site, self._database = site, site.database
        self._executions: list[Execution] = []

    def run(self) -> None:
        try:
            while not self.stopping:
                self.woken.clear()
                busy = True
                # The constraint on places is how two workers that claim at once find out.
                with suppress(StoreUnavailableError, exc.IntegrityError):
                    busy = self._look()
                with _guard:
                    if not (busy or self.woken.is_set()):
                        del _runners[self._database]
                        return
                self.woken.wait(_LOOK_SECONDS)
        finally:
            for execution in self._executions:
                execution.halt()
                execution.join()
            with _guard:
                if _runners.get(self._database) is self:
                    del _runners[self._database]

    def _look(self) -> bool:
        """Returns whether there is anything left to watch."""
        with self._database.connect() as connection:
            jobs = connection.execute(_LIVE_JOBS).all()
        self._executions = [each for each in self._executions if each.is_alive()]
        leased = {job.lease: job for job in jobs if job.state == "running"}
        for execution in self._executions:
            self._tend(execution, leased.pop(execution.lease, None))
        lapsed = self._site.clock() - timedelta(seconds=limits.JOB_LEASE_SECONDS)
        for job in leased.values():
            if job.seen_at < lapsed:
                self._change(Job.lease == job.lease, Job.seen_at < lapsed, state="waiting", **VACATED)
                self.woken.set()
        # Marking has places of its own, or a regrade could wait an hour behind print runs.
        for sort, first in ((Execution, 0), (Marking, limits.JOBS_AT_ONCE)):
            free = sorted(set(range(first, first + limits.JOBS_AT_ONCE)) - {job.place for job in jobs})
            waiting = (j for j in jobs if j.state == "waiting" and (j.kind in MARKING_KINDS) == (sort is Marking))
            for place, job in zip(free, waiting, strict=False):
                self._claim(sort, job.id, place)
        if deleted := next((job for job in jobs if job.state == "deleted"), None):
            self._purge(deleted.id)
        # A deleted job's thread may outlast its row, and `stop` finds it only through this runner.
        return bool(jobs or self._executions)

    def _tend(self, execution: Execution, job: Row[*tuple[Any, ...]] | None) -> None:
        now = self._site.clock()
        if job is None:
            execution.halt()
        elif now - execution.began > timedelta(minutes=limits.JOB_MINUTES):
            execution.halt(f"it took longer than the limit of {limits.JOB_MINUTES} minutes")
        elif (news := execution.news()) or now - job.seen_at > _RENEWAL:
            self._change(Job.lease == execution.lease, seen_at=now, **news)

    def _claim(self, sort: type[Execution], job_id: int, place: int) -> None:
        lease = secrets.token_hex(16)
        held = {"place": place, "lease": lease, "seen_at": self._site.clock(), "tries": Job.tries + 1}
        if self._change(Job.id == job_id, Job.state == "waiting", state="running", **held):
            self._executions.append(sort(self._site, job_id, lease, self.woken))
            self._executions[-1].start()

    def _purge(self, job_id: int) -> None:
        with self._database.transaction() as connection:
            if not remove_some_pieces(connection, job_id):
                connection.execute(delete(Job).filter_by(id=job_id))
        self.woken.set()

    def _change(self, *conditions: Any, **values: Any) -> bool:
        with self._database.transaction() as connection:
            return bool(connection.execute(update(Job).where(*conditions).values(values)).rowcount)

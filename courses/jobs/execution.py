"""One try at one job: starts its process, and stores what it sends for as long as the lease holds."""

import logging
import os
import subprocess
import sys
import threading
from contextlib import suppress
from typing import IO, Any

from sqlalchemy import Connection, func, insert, select, update

from courses.core import limits
from courses.core.site import Site
from courses.jobs.files import remove_some_pieces
from courses.jobs.tasks import MESSAGE, Ending, FileChunk, Order
from db.engine import StoreUnavailableError
from db.models import Job, JobPiece, TemplateText

NICENESS = 15
VACATED = {"place": None, "lease": None, "seen_at": None}

_log = logging.getLogger("loadcase.jobs")


class _LeaseLostError(Exception):
    """The job has been deleted, or given to another worker."""


class Execution(threading.Thread):
    def __init__(self, site: Site, job_id: int, lease: str, ended: threading.Event) -> None:
        super().__init__(name=f"job {job_id}", daemon=True)
        self.job_id, self.lease, self.began = job_id, lease, site.clock()
        self._site, self._ended = site, ended
        self._process: subprocess.Popen[bytes] | None = None
        self._halt: dict[str, Any] | None = None

    def halt(self, error: str | None = None) -> None:
        """With an error the job fails. With none it waits again, and this try is not held against it."""
        self._halt = {"state": "failed", "error": error} if error else {"state": "waiting", "tries": Job.tries - 1}
        if self._process:
            self._process.kill()

    def news(self) -> dict[str, Any]:
        """What the runner is to store of its progress. A process's is stored with each piece of a file instead."""
        return {}

    def run(self) -> None:
        try:
            ending = self._try()
            if ending["state"] == "failed":
                self._clear()
            with self._site.database.transaction() as connection:
                self._change(connection, **ending, **VACATED)
        except (_LeaseLostError, StoreUnavailableError):
            pass  # The job is somebody else's now, or will be once its lease has lapsed.
        finally:
            self._ended.set()

    def _try(self) -> dict[str, Any]:
        """Returns what the job's row is to become."""
        self._clear()
        with self._site.database.connect() as connection:
            job = connection.execute(select(Job.task, Job.tries, Job.course_id).filter_by(id=self.job_id)).first()
            if job is None:
                raise _LeaseLostError
        if job.tries > limits.JOB_TRIES:
            cause = "the server may be short of memory or disk, and its log may say more"
            return {"state": "failed", "error": f"it was cut off {limits.JOB_TRIES} times; {cause}"}
        return self._make(job.task, job.course_id) or self._halt or {"state": "waiting"}

    def _make(self, task: dict[str, Any], course_id: int) -> dict[str, Any] | None:
        """Does the work. None if it was cut off."""
        with self._site.database.connect() as connection:
            own = select(TemplateText.digest, TemplateText.text).where(TemplateText.digest.in_(task["own"].values()))
            texts = {row.digest: row.text for row in connection.execute(own)}
        order = Order(task=task, own={name: texts[digest] for name, digest in task["own"].items()})
        try:
            ending = self._converse(order, course_id)
        except OSError as error:
            _log.warning("job %d: %s", self.job_id, error)
            return None
        return {"state": "failed" if ending.error else "done", **ending.model_dump()} if ending else None

    def _converse(self, order: Order, course_id: int) -> Ending | None:
        """None if the process died."""
        with start_process("courses.jobs.process") as process:
            self._process = process
            try:
                assert process.stdin and process.stdout
                if self._halt:
                    return None
                with process.stdin:
                    process.stdin.write(order.model_dump_json().encode())
                ending = self._receive(process.stdout, course_id)
            finally:
                process.kill()
        if ending is None and not self._halt:
            _log.warning("job %d: its process ended with status %d", self.job_id, process.returncode)
        return ending

    def _receive(self, pipe: IO[bytes], course_id: int) -> Ending | None:
        used = select(func.sum(Job.stored_bytes)).where(Job.course_id == course_id, Job.state != "deleted")
        while (line := pipe.readline()).endswith(b"\n"):
            message = MESSAGE.validate_json(line)
            if not isinstance(message, FileChunk):
                return message
            content = pipe.read(message.packed_size)
            if len(content) < message.packed_size:
                break
            with self._site.database.transaction() as connection:
                self._change(connection, done=message.done, stored_bytes=Job.stored_bytes + len(content))
                if connection.execute(used).scalar_one() > limits.JOB_MEGABYTES_PER_COURSE * 10**6:
                    room = f"{limits.JOB_MEGABYTES_PER_COURSE:,} MB"
                    return Ending(error=f"a course's print runs and exports may take {room}; delete some and try again")
                piece = message.model_dump(include={"name", "number", "size"})
                connection.execute(insert(JobPiece), {"job_id": self.job_id, "content": content, **piece})
        return None

    def _clear(self) -> None:
        more = True
        while more:
            with self._site.database.transaction() as connection:
                self._change(connection, done=0, stored_bytes=0)
                more = remove_some_pieces(connection, self.job_id)

    def _change(self, connection: Connection, **values: Any) -> None:
        """Every write begins with this, so a worker that has lost the job can change nothing."""
        if not connection.execute(update(Job).filter_by(id=self.job_id, lease=self.lease).values(values)).rowcount:
            raise _LeaseLostError


def start_process(module: str) -> subprocess.Popen[bytes]:
    """Runs one of our modules on one core and at low priority, with a pipe each way."""
    process = subprocess.Popen(
        # With -P, a folder called `db` or `api` where the server was started is not mistaken for ours.
        [sys.executable, "-P", "-m", module],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "RAYON_NUM_THREADS": "1"},
        creationflags=getattr(subprocess, "IDLE_PRIORITY_CLASS", 0),
    )
    if sys.platform != "win32":
        # Refused only if the server's own priority is lower still.
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, NICENESS)
    return process

"""One try at a regrade or an answer sheet. They need the database, so they run in the worker and not in a process."""

import logging
from dataclasses import asdict
from importlib import import_module
from typing import Any

from sqlalchemy import select

from courses.core.errors import InputError
from courses.core.progress import LISTENER, HaltedError, Progress
from courses.core.site import Caller
from courses.jobs.execution import Execution
from db.engine import StoreUnavailableError
from db.models import Credential, Job
from generator.errors import LoadcaseError

MARKING_KINDS = ("regrade", "sheet")
# Named and not imported, as answer sheets belong to a package above this one.
_WORK = "courses.papers.marking_jobs"

_log = logging.getLogger("loadcase.jobs")


class Marking(Execution):
    """Acts with the rights that its sender has when it runs. Both kinds of work finish what an earlier try began."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._progress = Progress()

    def halt(self, error: str | None = None) -> None:
        super().halt(error)
        self._progress.halted = True

    def news(self) -> dict[str, Any]:
        return {"done": self._progress.per_cent}

    def _make(self, task: dict[str, Any], course_id: int) -> dict[str, Any] | None:
        caller = Caller(self._site, "")
        with self._site.database.transaction() as connection:
            caller.digest = connection.scalar(select(Credential.digest).filter_by(id=task["credential"])) or ""
            # The result is how a later try knows that it is not the first.
            restarted = connection.scalar(select(Job.result).filter_by(id=self.job_id)) is not None
            self._change(connection, result={"restarted": restarted})
        LISTENER.set(self._progress)
        try:
            report = import_module(_WORK).carry_out(caller, task)
        except (HaltedError, StoreUnavailableError):
            return None
        except LoadcaseError as error:
            faults = [asdict(fault) for fault in error.faults] if isinstance(error, InputError) else []
            return {"state": "failed", "error": str(error), "result": {"faults": faults}}
        except Exception:
            _log.exception("job %d failed", self.job_id)
            return {"state": "failed", "error": "something went wrong on the server; its log says what"}
        result = {task["kind"]: report.model_dump(mode="json"), "restarted": restarted}
        return {"state": "done", "done": 100, "result": result}

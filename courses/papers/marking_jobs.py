"""Regrades and answer sheets as jobs, for a class that is too large to be marked within a request."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from datetime import timedelta
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, Field
from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from courses.core import limits, progress
from courses.core.access import LECTURER, STAFF, assignment_for, belongs, course_for
from courses.core.errors import Fault, NotFoundError, RefusedError
from courses.core.site import Caller
from courses.jobs import jobs
from courses.jobs.marking import MARKING_KINDS
from courses.jobs.runner import UNFINISHED, wake
from courses.marks.regrade import Regrade, RegradeReport, regrade
from courses.papers.paper_marks import SheetOptions, SheetReport, upload_answers
from db.models import Instance, Job, Person, Question

LONG_REGRADE, LONG_SHEET = 500, 50
"""Beyond this many problems, or students in the course, the pages use a job."""
_KEPT, _KEPT_FOR = 10, timedelta(days=1)


class MarkingJob(BaseModel):
    id: int
    course: int
    title: str
    state: Literal["waiting", "running", "done", "failed"]
    per_cent: int
    error: str | None = Field(None, description="Why it failed.")
    faults: list[Fault] = Field(default_factory=list, description="The rows of a sheet that are wrong.")
    restarted: bool = Field(False, description="If so, its report leaves out what an earlier try had already changed.")
    regrade: RegradeReport | None = Field(None, description="Once a regrade is done.")
    sheet: SheetReport | None = Field(None, description="Once an answer sheet is done.")


class Asked(NamedTuple):
    """What a job was given, for a page to offer again after a preview."""

    subject_id: int
    """The assignment's, or the print run's."""
    file: str
    """In Base64."""
    form: Mapping[str, str]


def start_regrade(
    caller: Caller, assignment_id: int, wanted: Regrade, form: Mapping[str, str] | None = None
) -> MarkingJob:
    """`regrade`, in the background."""
    with caller.read() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER)
    title = f"{'Regrading' if wanted.apply else 'Previewing a regrade of'} {assignment.title}"
    return _start(caller, course.id, "regrade", title, wanted, Asked(assignment_id, "", form or {}))


def start_sheet(
    caller: Caller, run_id: int, data: bytes, options: SheetOptions, form: Mapping[str, str] | None = None
) -> MarkingJob:
    """`upload_answers`, in the background."""
    with caller.read() as session:
        run = jobs.finished_job(session, caller, "papers", run_id)
        course_for(session, caller, run.course_id, LECTURER if options.remove_absent else STAFF)
    title = f"{'Previewing' if options.preview else 'Storing'} the marks for {run.title}"
    return _start(caller, run.course_id, "sheet", title, options, Asked(run_id, b64encode(data).decode(), form or {}))


def get_job(caller: Caller, job_id: int) -> MarkingJob:
    """A job's progress and, once it has ended, its report. Only the one who started it may see it."""
    with caller.read() as session:
        job = _own_job(session, caller, job_id)
        facts = {"id": job.id, "course": job.course_id, "title": job.title, "state": job.state, "error": job.error}
        view = MarkingJob.model_validate(facts | {"per_cent": job.done} | (job.result or {}))
    if view.state in UNFINISHED:
        wake(caller.site)
    return view


def asked_of(caller: Caller, job_id: int) -> Asked:
    """What one of the caller's jobs was given."""
    with caller.read() as session:
        return Asked(*_own_job(session, caller, job_id).task["asked"])


def regrade_is_long(caller: Caller, assignment_id: int, wanted: Regrade) -> bool:
    """Whether a page should leave this regrade to a job."""
    return _problems(caller, assignment_id, wanted) > LONG_REGRADE


def sheet_is_long(caller: Caller, course_id: int) -> bool:
    """Whether a page should leave this course's answer sheets to a job."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        students = select(func.count(Person.id)).filter_by(course_id=course_id, role="student")
        return session.scalars(students).one() > LONG_SHEET


def carry_out(caller: Caller, task: Mapping[str, Any]) -> RegradeReport | SheetReport:
    """Does a job's work. `courses.jobs.marking` calls it."""
    asked = Asked(*task["asked"])
    if task["kind"] == "sheet":
        return upload_answers(caller, asked.subject_id, b64decode(asked.file), SheetOptions(**task["wanted"]))
    wanted = Regrade(**task["wanted"])
    # Applying goes through them twice, as nothing changes unless all can be marked.
    progress.expect(_problems(caller, asked.subject_id, wanted) * (2 if wanted.apply else 1))
    return regrade(caller, asked.subject_id, wanted)


def _problems(caller: Caller, assignment_id: int, wanted: Regrade) -> int:
    with caller.read() as session:
        assignment_for(session, caller, assignment_id, LECTURER)
        dealt = select(func.count(Instance.id)).join(Question).filter_by(assignment_id=assignment_id)
        return session.scalars(dealt.filter_by(number=wanted.question) if wanted.question else dealt).one()


def _start(caller: Caller, course_id: int, kind: str, title: str, wanted: BaseModel, asked: Asked) -> MarkingJob:
    task = {"kind": kind, "by": caller.actor.id, "credential": caller.actor.credential_id, "asked": asked}
    task["wanted"] = wanted.model_dump(mode="json", exclude_unset=True)
    theirs = select(Job.id).where(Job.course_id == course_id, Job.kind.in_(MARKING_KINDS))
    with caller.write() as session:
        course_for(session, caller, course_id, STAFF, lock=True)
        if len(session.scalars(theirs.where(Job.state.in_(UNFINISHED))).all()) >= limits.UNFINISHED_JOBS_PER_COURSE:
            raise RefusedError("busy", "several regrades and answer sheets of this course are unfinished; wait for one")
        ended = theirs.where(Job.state.not_in(UNFINISHED))
        latest = ended.where(Job.created_at > caller.now - _KEPT_FOR).order_by(Job.id.desc()).limit(_KEPT)
        stale = set(session.scalars(ended)) - set(session.scalars(latest))
        session.execute(delete(Job).where(Job.id.in_(stale)))
        job = Job(course_id=course_id, kind=kind, title=title, created_at=caller.now, task=task)
        session.add(job)
    return get_job(caller, job.id)


def _own_job(session: Session, caller: Caller, job_id: int) -> Job:
    job = session.get(Job, job_id)
    if not (job and job.task.get("by") == caller.actor.id and belongs(session, caller, job.course_id)):
        raise NotFoundError("job")
    return job

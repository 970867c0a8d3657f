"""What print runs and exports share: starting, finding and deleting one. All of it is for staff."""

import secrets
from collections.abc import Callable
from datetime import datetime
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, Field
from sqlalchemy import func, select, update
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import STAFF, Roles, belongs, course_for, require_role
from courses.core.errors import NotFoundError, RefusedError, TooLargeError
from courses.core.fields import LARGEST_ID, Page, Paging, page_of
from courses.core.problem_store import keep_texts, text_digest
from courses.core.site import Caller
from courses.core.times import local
from courses.jobs.execution import VACATED
from courses.jobs.runner import UNFINISHED, wake
from courses.jobs.tasks import ExportTask, PrintTask
from db.models import Course, Job, OwnTemplate

View = TypeVar("View")
JobKind = Literal["papers", "export"]
Seed = Annotated[int, Field(ge=0, le=LARGEST_ID)]

_NOUNS: dict[JobKind, str] = {"papers": "print run", "export": "export"}


class JobView(BaseModel):
    id: int
    course: int
    title: str
    created: datetime
    state: Literal["waiting", "running", "done", "failed"]
    error: str | None = Field(None, description="Why it failed.")
    seed: int


def seed_or_secret(seed: int | None) -> int:
    """The seed that was asked for, or else one that nobody can guess."""
    return secrets.randbelow(10**15) if seed is None else seed


def start_job(caller: Caller, course_id: int, title: str, task: PrintTask | ExportTask) -> int:
    """Queues a job. Its templates are fixed as they are now, so it gives the same files if it is started again."""
    bank = caller.site.bank
    texts = {name: bank.get(name).text for name in bank.own_ids}
    with caller.write() as session:
        course_for(session, caller, course_id, STAFF, lock=True)
        kept = select(func.count(Job.id)).where(Job.course_id == course_id, Job.state != "deleted")
        kept = kept.where(Job.kind.in_(_NOUNS))
        if session.execute(kept).scalar_one() >= limits.JOBS_PER_COURSE:
            raise TooLargeError(f"a course keeps at most {limits.JOBS_PER_COURSE} print runs and exports; delete some")
        if session.execute(kept.where(Job.state.in_(UNFINISHED))).scalar_one() >= limits.UNFINISHED_JOBS_PER_COURSE:
            waiting = f"{limits.UNFINISHED_JOBS_PER_COURSE} print runs and exports of this course are unfinished"
            raise RefusedError("busy", f"{waiting}; wait for one, or delete one")
        keep_texts(session.connection(), texts.values())
        own = {name: text_digest(text) for name, text in texts.items()}
        own |= {row.template: row.digest for row in session.scalars(select(OwnTemplate).filter_by(course_id=course_id))}
        stored = task.model_dump(mode="json") | {"own": own}
        job = Job(course_id=course_id, kind=task.kind, title=title, created_at=caller.now, task=stored)
        session.add(job)
    wake(caller.site)
    return job.id


def job_for(session: Session, caller: Caller, kind: JobKind, job_id: int, roles: Roles = STAFF) -> Job:
    """A job that the caller may see. A student is not told that it exists."""
    job = session.get(Job, job_id)
    hidden = job is None or job.kind != kind or job.state == "deleted" or caller.actor.role == "student"
    if job is None or hidden or not belongs(session, caller, job.course_id):
        raise NotFoundError(_NOUNS[kind])
    require_role(caller, roles)
    _keep_going(caller, job)
    return job


def finished_job(session: Session, caller: Caller, kind: JobKind, job_id: int) -> Job:
    """`job_for`, but refuses a job that has failed or is still running."""
    job = job_for(session, caller, kind, job_id)
    if job.state != "done":
        raise RefusedError("not_ready", f"this {_NOUNS[kind]} {'failed' if job.error else 'is not finished yet'}")
    return job


def list_jobs(
    caller: Caller, course_id: int, kind: JobKind, paging: Paging, show: Callable[[Session, Job], View]
) -> Page[View]:
    """A course's jobs of one kind, the newest first."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        kept = select(Job).where(Job.course_id == course_id, Job.kind == kind, Job.state != "deleted")
        jobs = session.scalars(kept.order_by(Job.id.desc())).all()
        _keep_going(caller, *jobs)
        return page_of(jobs, paging, lambda job: show(session, job))


def delete_job(caller: Caller, kind: JobKind, job_id: int, roles: Roles) -> None:
    """Deletes a job at once. The runner then stops its process, and removes its files a few at a time."""
    with caller.write() as session:
        job_for(session, caller, kind, job_id, roles)
        session.execute(update(Job).filter_by(id=job_id).values(state="deleted", **VACATED))
    wake(caller.site)


def job_fields(session: Session, job: Job) -> dict[str, Any]:
    """The fields of a `JobView`."""
    created = local(job.created_at, session.get_one(Course, job.course_id).timezone)
    facts = {name: getattr(job, name) for name in ("id", "title", "state", "error")}
    return facts | {"course": job.course_id, "created": created, "seed": job.task["seed"]}


def _keep_going(caller: Caller, *jobs: Job) -> None:
    """Whoever asks after an unfinished job gets it watched, even if its own machine has gone for good."""
    if any(job.state in UNFINISHED for job in jobs):
        wake(caller.site)

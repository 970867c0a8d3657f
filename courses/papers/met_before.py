"""What a class may have met before a paper: earlier print runs, and the course's homework and quizzes."""

from collections.abc import Iterable
from datetime import datetime

from pydantic import BaseModel
from sqlalchemy import select

from courses.core.access import LECTURER, course_for, require_role
from courses.core.site import Caller
from courses.jobs import jobs
from courses.jobs.files import one_file
from db.models import Assignment, Course, Job, Question, Teaching
from generator.papers.manifest import FILE_NAME, Manifest, read_manifest

_RUNS_OFFERED = 40


class EarlierRun(BaseModel):
    id: int
    title: str
    course: str
    created: datetime
    was_sat: bool


def manifest_of(caller: Caller, run_id: int) -> tuple[Job, Manifest]:
    """A finished run that the caller may see, with its manifest."""
    with caller.read() as session:
        job = jobs.finished_job(session, caller, "papers", run_id)
    return job, read_manifest(b"".join(one_file(caller.site.database, run_id, FILE_NAME).content))


def earlier_runs(caller: Caller) -> list[EarlierRun]:
    """The newest papers of all a lecturer's courses, each once, however often it was printed."""
    require_role(caller, LECTURER)
    sat = (Assignment.course_id == Job.course_id) & (Assignment.run_key == Job.run_key)
    query = (
        select(Job.id, Job.title, Job.created_at, Job.run_key, Course.name, Assignment.id.label("marks"))
        .join(Course, Course.id == Job.course_id)
        .join(Teaching, Teaching.course_id == Job.course_id)
        .outerjoin(Assignment, sat)
        .where(Teaching.lecturer_id == caller.actor.id, Job.kind == "papers", Job.state == "done")
    )
    with caller.read() as session:
        firsts = {row.run_key: row for row in session.execute(query.order_by(Job.id.desc()))}
    return [
        EarlierRun(id=row.id, title=row.title, course=row.name, created=row.created_at, was_sat=bool(row.marks))
        for row in list(firsts.values())[:_RUNS_OFFERED]
    ]


def templates_met(caller: Caller, course_id: int, runs: Iterable[int], set_work: bool) -> set[str]:
    """The ids of the templates in these runs and, with `set_work`, of all that the course's assignments can deal."""
    met, older = set[str](), []
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
        for run_id in set(runs):
            result = jobs.finished_job(session, caller, "papers", run_id).result or {}
            met.update(result.get("templates", ()))
            older += [run_id] * ("templates" not in result)
        if set_work:
            of_course = (Assignment.course_id == course_id, Assignment.kind.in_(("homework", "quiz")))
            met.update(*session.scalars(select(Question.templates).join(Assignment).where(*of_course)))
    return met.union(*(manifest_of(caller, run_id)[1].template_ids for run_id in older))

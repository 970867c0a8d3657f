"""Erases one student, or a finished course, for good. Unless it is confirmed, it only says what would go."""

import logging
import re
from collections.abc import Mapping
from pathlib import Path

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Table, delete, exists, func, select, update
from sqlalchemy.orm import Session

from courses.core.access import LECTURER, course_for, student_in
from courses.core.errors import InputError, RefusedError
from courses.core.fields import Input, Line, example
from courses.core.site import Caller
from courses.jobs.marking import MARKING_KINDS
from courses.jobs.runner import UNFINISHED
from courses.marks.totals import IN_RESULTS
from courses.records.identities import forget_unused, identities_in
from courses.records.reach import rows_under
from courses.rules.kinds import ASSESSED
from courses.rules.sitting import SITTINGS, Sitting
from courses.work.decisions import DecisionKind, decide
from db.engine import Database
from db.models import (
    Assignment,
    Attempt,
    Base,
    Course,
    Decision,
    EarlierTemplate,
    Instance,
    Job,
    MarkChange,
    MarkQuery,
    OwnTemplate,
    Person,
    Question,
    Retake,
    TemplateText,
)
from db.wiping import wipe_free_space
from generator.papers.manifest import unpack_manifest

_log = logging.getLogger("loadcase.erasure")
_Rows = Mapping[Table, ColumnElement[bool]]


class Erasure(Input):
    model_config = example(confirm="S001")

    confirm: Line | None = Field(None, description="The student's id, or the course's name. Without it, a preview.")


class ErasureReport(BaseModel):
    erased: bool = Field(description="False in a preview.")
    name: str
    rows: dict[str, int] = Field(description="How many go from each table.")
    print_runs: list[str] = Field(description="The titles of those that go, with all their files.")
    remains: list[str] = Field(description="What Loadcase cannot erase, and you may have to.")


def erase_student(caller: Caller, course_id: int, student: str, wanted: Erasure) -> ErasureReport:
    """Removes a student with all their work and history, and every print run that has their name in it."""
    with caller.write() if wanted.confirm else caller.read() as session:
        course_for(session, caller, course_id, LECTURER, lock=bool(wanted.confirm))
        person = student_in(session, course_id, student)
        runs, rows = _runs_naming(session, person), rows_under(Person, person.id)
        report = _report(session, person.name, rows, runs)
        if _is_confirmed(wanted, student, "the student's id"):
            _lock_assignments(session, course_id)
            _require_no_jobs(session, course_id)
            _require_marks_entered(session, runs)
            _strike_out(session, person)
            for run in runs:
                _delete(session, rows_under(Job, run.id))
            # Their reports and sheets name students.
            session.execute(delete(Job).where(Job.course_id == course_id, Job.kind.in_(MARKING_KINDS)))
            _delete(session, rows)
            decide(session, caller, course_id, DecisionKind.STUDENT, "A student was erased")
    return _finished(
        caller.site.database, report, wanted, "What staff wrote about them in other words than their full name."
    )


def erase_course(caller: Caller, course_id: int, wanted: Erasure) -> ErasureReport:
    """Removes a course in which nobody can still work, with its students, assistants, work, files and templates."""
    with caller.write() if wanted.confirm else caller.read() as session:
        course = course_for(session, caller, course_id, LECTURER, lock=bool(wanted.confirm))
        runs, rows = _print_runs(session, course_id), rows_under(Course, course_id)
        report = _report(session, course.name, rows, runs)
        if _is_confirmed(wanted, course.name, "the course's name"):
            _lock_assignments(session, course_id)
            _require_no_jobs(session, course_id)
            _require_finished(session, caller, course_id)
            digests = (select(each.digest).filter_by(course_id=course_id) for each in (OwnTemplate, EarlierTemplate))
            texts = {digest for query in digests for digest in session.scalars(query)}
            _delete(session, rows)
            _delete_unused_texts(session, texts)
    if wanted.confirm:
        _log.warning("course %d was erased by lecturer %d", course_id, caller.actor.id)
    return _finished(caller.site.database, report, wanted, "Its templates, where another course uses the same text.")


def _is_confirmed(wanted: Erasure, expected: str, what: str) -> bool:
    if wanted.confirm is not None and wanted.confirm.strip() != expected:
        raise InputError(f"nothing was erased: to confirm it, give {what} exactly")
    return wanted.confirm is not None


def _report(session: Session, name: str, rows: _Rows, runs: list[Job]) -> ErasureReport:
    counts = {t.name: session.scalars(select(func.count()).select_from(t).where(its)).one() for t, its in rows.items()}
    titles = [run.title for run in runs if run.state != "deleted"]
    return ErasureReport(
        erased=False, name=name, rows={t: n for t, n in counts.items() if n}, print_runs=titles, remains=[]
    )


def _finished(database: Database, report: ErasureReport, wanted: Erasure, also: str) -> ErasureReport:
    remains = ["Backups, server logs, files that were downloaded, and marks that were sent to another system.", also]
    if database.is_sqlite:
        file = Path(str(database.url.database))
        copies = sorted(each.name for each in file.parent.iterdir() if each.name.startswith(f"{file.stem}.revision-"))
        remains += [f"The copy of the database that an upgrade left beside it: {name}." for name in copies]
        if wanted.confirm and not wipe_free_space(database):
            remains.append("Traces in the database's file, which was too busy to rewrite. Run VACUUM on it.")
    else:
        remains.append("Traces in PostgreSQL's files and log, until VACUUM FULL is run and the log is recycled.")
    return report.model_copy(update={"erased": bool(wanted.confirm), "remains": remains})


def _delete(session: Session, rows: _Rows) -> None:
    identities = identities_in(session, rows)
    session.flush()
    for table, its in reversed(list(rows.items())):
        session.execute(delete(table).where(its))
    forget_unused(session, identities)


def _lock_assignments(session: Session, course_id: int) -> None:
    session.execute(select(Assignment.id).filter_by(course_id=course_id).order_by(Assignment.id).with_for_update())


def _require_no_jobs(session: Session, course_id: int) -> None:
    if title := session.scalar(select(Job.title).where(Job.course_id == course_id, Job.state.in_(UNFINISHED))):
        raise RefusedError("busy", f"nothing was erased: {title} is still being made; wait for it, or delete it")


def _require_finished(session: Session, caller: Caller, course_id: int) -> None:
    assessed = Assignment.course_id == course_id, Assignment.kind.in_(ASSESSED), IN_RESULTS, Person.active
    for row in session.execute(SITTINGS.add_columns(Assignment.title).where(*assessed)).all():
        if Sitting.of(row).refusal(caller.now) is None:
            raise RefusedError("not_finished", f"nothing was erased: students can still work on {row.title}")
    waiting = Retake.due > caller.now, ~exists().where(Attempt.retake_id == Retake.id)
    retaken = select(Assignment.title).join(Retake).join(Person, Person.id == Retake.student_id)
    if title := session.scalar(retaken.where(Assignment.course_id == course_id, Person.active, *waiting)):
        raise RefusedError("not_finished", f"nothing was erased: a student has yet to retake {title}")


def _require_marks_entered(session: Session, runs: list[Job]) -> None:
    """A print run holds the keys of the whole class."""
    for run in (each for each in runs if each.state == "done"):
        if not session.scalar(select(Assignment.id).filter_by(course_id=run.course_id, run_key=run.run_key)):
            advice = "enter the class's marks first, or delete the print run"
            raise RefusedError("unmarked_run", f"nothing was erased: {run.title} names them and would go too; {advice}")


def _print_runs(session: Session, course_id: int) -> list[Job]:
    return list(session.scalars(select(Job).filter_by(course_id=course_id, kind="papers").order_by(Job.id)))


def _runs_naming(session: Session, person: Person) -> list[Job]:
    """Their id or their name may have been corrected since the run was printed."""
    ids = set(session.scalars(select(Person.ref).filter_by(course_id=person.course_id)))
    return [
        run
        for run in _print_runs(session, person.course_id or 0)
        if any(ref == person.ref or (name == person.name and ref not in ids) for ref, name in run.task["students"])
    ]


def _strike_out(session: Session, person: Person) -> None:
    """Takes a student out of rows that are about other people, and so stay."""
    course_id = person.course_id or 0
    theirs = set(map(str, session.scalars(select(Instance.id).join(Attempt).where(Attempt.person_id == person.id))))
    for query in session.scalars(select(MarkQuery).filter_by(course_id=course_id)).all():
        if query.accepted and query.accepted.keys() & theirs:
            query.accepted = {key: marks for key, marks in query.accepted.items() if key not in theirs}
    for run in _print_runs(session, course_id):
        # It was needed only to typeset the run.
        if (kept := run.task.get("kept")) and any(copy.student for copy in unpack_manifest(kept).copies):
            run.task = run.task | {"kept": ""}
    # A name of one word, such as Mark, may be there as a plain word.
    known_as = person.details.get("email"), person.name if " " in person.name else None
    if words := "|".join(map(re.escape, filter(None, known_as))):
        _strike_words(session, course_id, words)


def _strike_words(session: Session, course_id: int, words: str) -> None:
    named, in_course = re.compile(rf"(?<!\w)(?:{words})(?!\w)", re.IGNORECASE), rows_under(Course, course_id)
    for column in (Decision.reason, MarkChange.reason, MarkQuery.text, MarkQuery.reply):
        table = Base.metadata.tables[column.class_.__tablename__]
        for text in session.scalars(select(column).distinct().where(in_course[table], column.is_not(None))).all():
            if (struck := named.sub("(erased)", str(text))) != text:
                session.execute(update(table).where(in_course[table], column == text).values({column.key: struck}))


def _delete_unused_texts(session: Session, digests: set[str]) -> None:
    for table in Base.metadata.sorted_tables:
        for key in table.foreign_keys:
            if key.column.table.name == TemplateText.__tablename__:
                digests -= set(session.scalars(select(key.parent).distinct().where(key.parent.in_(digests))))
    digests -= {digest for each in session.scalars(select(Question.templates)) for digest in each.values()}
    digests -= {digest for task in session.scalars(select(Job.task)) for digest in task["own"].values()}
    session.execute(delete(TemplateText).where(TemplateText.digest.in_(digests)))

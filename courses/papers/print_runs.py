"""A course's print runs: papers, schemes and answer sheets made from a blueprint."""

from typing import Annotated, Self

from pydantic import BaseModel, Field, StringConstraints, model_validator
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import LECTURER, STAFF, course_for, require_role
from courses.core.errors import Fault, InputError, TooLargeError
from courses.core.fields import FIRST_PAGE, Input, Line, Name, Page, Paging, example, page_of
from courses.core.site import Caller
from courses.jobs import jobs
from courses.jobs.files import Download, file_sizes, one_file, zipped
from courses.jobs.tasks import PrintTask
from db.models import Assignment, Job, JobPiece, Person
from generator.errors import TemplateError
from generator.papers.blueprint import Blueprint, blueprint_summary, bundled_blueprints, load_blueprint
from generator.papers.copies import MAX_COPIES
from generator.render.spreadsheets import xml_safe
from generator.templates.source import MAX_BYTES
from generator.text.plain import to_plain


class BlueprintView(BaseModel):
    name: str
    summary: str
    text: str


class NewPrintRun(Input):
    model_config = example(blueprint="class-test", variants=2)

    blueprint: Line | None = Field(None, description="The name of a bundled blueprint.")
    text: Annotated[str, StringConstraints(max_length=MAX_BYTES)] | None = Field(None, description="Or your own YAML.")
    title: Name | None = Field(None, description="For lists and the gradebook. By default, from the heading.")
    variants: int | None = Field(None, ge=1, le=MAX_COPIES, description="How many sets: A, B, C...")
    roster: bool = Field(
        False, description="A named copy for each student. They have their own numbers, unless there are sets too."
    )
    seed: jobs.Seed | None = Field(None, description="Leave it out for a real exam: a small seed can be guessed.")
    different_questions: bool = Field(False, description="Picks the questions afresh for each copy.")
    docx: bool | None = Field(None, description="Word files. By default they are written unless `roster` is set.")

    @model_validator(mode="after")
    def _has_one_blueprint(self) -> Self:
        if (self.blueprint is None) == (self.text is None):
            raise ValueError("give either `blueprint` or `text`")
        return self


class PrintRunView(jobs.JobView):
    copies: int
    done: int = Field(description="How many of the copies are typeset.")
    variants: int | None = None
    roster: bool
    different_questions: bool
    docx: bool
    text: str = Field(description="The blueprint.")
    files: dict[str, int] = Field(description="Once it is done, the bytes in each file that is for the whole run.")
    assignment: int | None = Field(None, description="Where its marks are, once answers have been uploaded.")


class CopyView(BaseModel):
    code: str
    set: str | None = None
    student: str | None = None
    name: str | None = None
    paper: str = Field(description="The name of its file, as are `scheme` and `word`.")
    scheme: str
    word: str | None = None


def list_blueprints(caller: Caller, paging: Paging = FIRST_PAGE) -> Page[BlueprintView]:
    require_role(caller, STAFF)
    texts = [(name, file.read_text(encoding="utf-8")) for name, file in bundled_blueprints().items()]
    views = [BlueprintView(name=name, summary=blueprint_summary(text), text=text) for name, text in texts]
    return page_of(views, paging, lambda view: view)


def check_blueprint(text: str) -> Blueprint:
    """Its form and its sums. Whether the bank can fill it is found when the run starts."""
    try:
        return load_blueprint(text)
    except TemplateError as error:
        where = f"line {error.line}" if error.line else "blueprint"
        raise InputError(f"{where}: {error.cause}", [Fault(where, error.cause)]) from None


def default_title(blueprint: Blueprint) -> str:
    """A heading's last line usually names the occasion, and the title the subject."""
    file = blueprint.file
    names = (" ".join(xml_safe(to_plain(line)).split()) for line in (*file.heading[1:][-1:], file.title))
    return next(filter(None, names), "Paper")[: limits.NAME_CHARACTERS]


def start_print_run(caller: Caller, course_id: int, new: NewPrintRun) -> PrintRunView:
    with caller.read() as session:
        decimal_mark = course_for(session, caller, course_id, LECTURER).policy.get("decimal_mark", ".")
        students = _enrolled(session, course_id) if new.roster else []
    blueprint = check_blueprint(_bundled_text(new.blueprint) if new.text is None else new.text)
    task = PrintTask(
        blueprint=blueprint.source.text,
        seed=jobs.seed_or_secret(new.seed),
        sets=new.variants,
        students=students,
        different_questions=new.different_questions,
        decimal_mark=decimal_mark,
        docx=not new.roster if new.docx is None else new.docx,
    )
    return get_print_run(caller, jobs.start_job(caller, course_id, new.title or default_title(blueprint), task))


def get_print_run(caller: Caller, run_id: int) -> PrintRunView:
    with caller.read() as session:
        return _view(session, jobs.job_for(session, caller, "papers", run_id))


def list_print_runs(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[PrintRunView]:
    return jobs.list_jobs(caller, course_id, "papers", paging, _view)


def list_copies(caller: Caller, run_id: int, paging: Paging = FIRST_PAGE) -> Page[CopyView]:
    with caller.read() as session:
        result = jobs.finished_job(session, caller, "papers", run_id).result or {}
    return page_of(result["copies"], paging, CopyView.model_validate)


def run_file(caller: Caller, run_id: int, name: str) -> Download:
    with caller.read() as session:
        jobs.finished_job(session, caller, "papers", run_id)
    return one_file(caller.site.database, run_id, name)


def run_archive(caller: Caller, run_id: int) -> Download:
    """Unpacked, it is the folder that `loadcase paper` writes."""
    with caller.read() as session:
        made = jobs.finished_job(session, caller, "papers", run_id).created_at
    return zipped(caller.site.database, run_id, f"papers-{run_id}.zip", made)


def delete_print_run(caller: Caller, run_id: int) -> None:
    """Marks that have been stored from it stay."""
    jobs.delete_job(caller, "papers", run_id, LECTURER)


def _bundled_text(name: str | None) -> str:
    bundled = bundled_blueprints()
    if name not in bundled:
        raise InputError(f"there is no blueprint {name!r}; the bundled ones are {', '.join(bundled)}")
    return bundled[name].read_text(encoding="utf-8")


def _enrolled(session: Session, course_id: int) -> list[tuple[str, str]]:
    query = select(Person.ref, Person.name).filter_by(course_id=course_id, role="student", active=True)
    students = sorted((str(ref), name) for ref, name in session.execute(query))
    if not students:
        raise InputError("nobody is on the roster; upload one, or print sets")
    if len(students) > MAX_COPIES:
        raise TooLargeError(f"a run holds at most {MAX_COPIES:,} named copies; print sets instead")
    return students


def _view(session: Session, job: Job) -> PrintRunView:
    task = job.task
    view = PrintRunView(
        **jobs.job_fields(session, job),
        copies=len(task["students"]) or task["sets"] or 1,
        done=job.done,
        variants=task["sets"],
        roster=bool(task["students"]),
        different_questions=task["different_questions"],
        docx=task["docx"],
        text=task["blueprint"],
        files={},
    )
    if job.state == "done":
        view.files = file_sizes(session.connection(), job.id, JobPiece.name.not_like("%/%"))
        view.assignment = session.scalar(select(Assignment.id).filter_by(course_id=job.course_id, run_key=job.run_key))
    return view

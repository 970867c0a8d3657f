"""Exports of a course's bank for Moodle, Canvas and other programs."""

from pydantic import Field
from sqlalchemy.orm import Session

from courses.bank.library import Level, Library
from courses.core import limits
from courses.core.access import STAFF, course_for
from courses.core.errors import InputError, TooLargeError
from courses.core.fields import FIRST_PAGE, Input, Line, Page, Paging, example
from courses.core.site import Caller
from courses.jobs import jobs
from courses.jobs.files import Download, one_file
from courses.jobs.tasks import EXPORT_FILES, ExportTask, Format
from db.models import Job
from generator.errors import UnknownTemplateError
from generator.exports import MAX_PROBLEMS
from generator.setting import UnitSystem
from generator.templates.header import Kind


class NewExport(Input):
    model_config = example(format="moodle", templates=["axial.uniform-rod"], variants=20)

    format: Format = Field(description="`qti` is for Canvas.")
    templates: list[Line] = Field(min_length=1, max_length=MAX_PROBLEMS, description="Ids of templates, or topics.")
    kind: Kind | None = Field(None, description="Of those that a topic stands for; likewise `level`.")
    level: Level | None = None
    variants: int = Field(10, ge=1, le=MAX_PROBLEMS, description="Of each template.")
    seed: jobs.Seed | None = None
    units: UnitSystem = "si"


class ExportView(jobs.JobView):
    format: Format
    templates: list[str]
    variants: int
    units: UnitSystem
    notes: list[str] = Field(description="Once it is done, each thing that the format could not carry.")


def start_export(caller: Caller, course_id: int, new: NewExport) -> ExportView:
    """Starts writing a file of problems for another program, in the background."""
    with caller.read() as session:
        library = Library(caller.site.bank, session, course_for(session, caller, course_id, STAFF))
    wanted = list(dict.fromkeys(new.templates))
    topics = library.topics()
    names = list(dict.fromkeys(name for each in wanted for name in _meant(library, topics, each, new)))
    if not names:
        raise InputError("no template is of that kind and level")
    if (count := len(names) * new.variants) > MAX_PROBLEMS:
        raise TooLargeError(f"an export holds at most {MAX_PROBLEMS:,} problems, not {count:,}")
    seed = jobs.seed_or_secret(new.seed)
    task = ExportTask(
        format=new.format,
        templates=names,
        variants=new.variants,
        seed=seed,
        units=new.units,
        decimal_mark=library.policy.decimal_mark,
    )
    title = ", ".join(wanted[:2]) + (f" and {len(wanted) - 2} more" if len(wanted) > 2 else "")
    return get_export(caller, jobs.start_job(caller, course_id, title[: limits.NAME_CHARACTERS], task))


def get_export(caller: Caller, export_id: int) -> ExportView:
    """An export's state, and its notes once it is done."""
    with caller.read() as session:
        return _view(session, jobs.job_for(session, caller, "export", export_id))


def list_exports(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[ExportView]:
    """A course's exports, the newest first."""
    return jobs.list_jobs(caller, course_id, "export", paging, _view)


def export_file(caller: Caller, export_id: int) -> Download:
    """The file of a finished export."""
    with caller.read() as session:
        name = EXPORT_FILES[jobs.finished_job(session, caller, "export", export_id).task["format"]]
    return one_file(caller.site.database, export_id, name)


def delete_export(caller: Caller, export_id: int) -> None:
    """Stops an export, and removes its file."""
    jobs.delete_job(caller, "export", export_id, STAFF)


def _meant(library: Library, topics: list[str], name: str, new: NewExport) -> list[str]:
    if name in topics:
        return [template.id for template in library.find(name, new.kind, new.level)]
    try:
        return [library.get(name).id]
    except UnknownTemplateError as error:
        raise InputError(str(error)) from None


def _view(session: Session, job: Job) -> ExportView:
    asked = {name: job.task[name] for name in ("format", "templates", "variants", "units")}
    return ExportView(**jobs.job_fields(session, job), **asked, notes=(job.result or {}).get("notes", []))

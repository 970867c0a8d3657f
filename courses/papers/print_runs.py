"""A course's print runs: papers, schemes and answer sheets made from a blueprint."""

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import LECTURER, course_for
from courses.core.errors import InputError, TooLargeError
from courses.core.fields import FIRST_PAGE, Line, Name, Page, Paging, example, page_of
from courses.core.site import Caller
from courses.jobs import jobs
from courses.jobs.files import Download, file_sizes, one_file, zipped
from courses.jobs.tasks import PrintTask
from courses.papers.met_before import manifest_of, templates_met
from courses.papers.paper_preview import wishes_for
from courses.papers.paper_source import Chosen, PaperSource, RunId
from db.models import Assignment, Job, JobPiece, Person
from generator.papers.blueprint import Blueprint
from generator.papers.blueprint_file import MAX_SLOTS
from generator.papers.copies import MAX_COPIES
from generator.papers.dealer import Wishes
from generator.papers.manifest import pack_manifest
from generator.papers.picking.keeping import picks_of, slots_under
from generator.render.spreadsheets import xml_safe
from generator.text.plain import to_plain


class NewPrintRun(PaperSource):
    model_config = example(blueprint="class-test", variants=2)

    title: Name | None = Field(None, description="For lists and the gradebook. By default, from the heading.")
    variants: int | None = Field(None, ge=1, le=MAX_COPIES, description="How many sets: A, B, C...")
    roster: bool = Field(
        False, description="A named copy for each student. They have their own numbers, unless there are sets too."
    )
    students: list[Line] | None = Field(
        None, min_length=1, max_length=MAX_COPIES, description="Named copies for just these ids of the roster."
    )
    different_questions: bool = Field(False, description="Picks the questions afresh for each copy.")
    docx: bool | None = Field(None, description="Word files. By default they are written unless copies are named.")
    large_print: bool = False
    keep: RunId | None = Field(
        None, description="A run whose questions and numbers stay. It also gives the blueprint, seed and copies."
    )
    replace: list[Line] = Field(
        default_factory=list, max_length=MAX_SLOTS, description="With `keep`: such as `Q3(a)`, or `Q3(a)=TEMPLATE`."
    )


class PrintRunView(jobs.JobView):
    copies: int
    done: int = Field(description="How many of the copies are typeset.")
    variants: int | None = None
    roster: bool
    different_questions: bool
    docx: bool
    large_print: bool
    warnings: list[str] = Field(description="Where the paper falls short of what was asked for.")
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


def default_title(blueprint: Blueprint) -> str:
    """A paper's name in lists and the gradebook: the heading's last line, which names the occasion."""
    file = blueprint.file
    names = (" ".join(xml_safe(to_plain(line)).split()) for line in (*file.heading[1:][-1:], file.title))
    return next(filter(None, names), "Paper")[: limits.NAME_CHARACTERS]


def start_print_run(caller: Caller, course_id: int, new: NewPrintRun) -> PrintRunView:
    """Starts typesetting a run in the background."""
    with caller.read() as session:
        decimal_mark = course_for(session, caller, course_id, LECTURER).policy.get("decimal_mark", ".")
        students = _enrolled(session, course_id, new.students) if new.roster or new.students else []
    if new.replace and not new.keep:
        raise InputError("`replace` changes an earlier run, so give that run's id as `keep`")
    job, kept = manifest_of(caller, new.keep) if new.keep else (None, None)
    plan = kept.plan if kept and new.blueprint is None and new.text is None else new.plan()
    sets, large_print = new.variants, new.large_print
    if kept and not (sets or students):
        students = [(copy.student, copy.name) for copy in kept.copies if copy.student]
        sets, large_print = None if students else len(kept.copies), large_print or kept.copies[0].large_print
    chosen, typed = wishes_for(plan, new.questions), Wishes.of(None, new.replace, ())
    for question in (*new.questions, *typed.replace, *typed.templates):
        slots_under(plan, question)
    task = PrintTask(
        blueprint=plan.source.text,
        seed=kept.seed if kept and new.seed is None else jobs.seed_or_secret(new.seed),
        sets=sets,
        students=students,
        different_questions=new.different_questions or bool(job and job.task["different_questions"]),
        docx=not students if new.docx is None else new.docx,
        decimal_mark=kept.decimal_mark if kept else decimal_mark,
        large_print=large_print,
        kept=pack_manifest(kept) if kept else "",
        replace=list(typed.replace),
        templates={**chosen.templates, **typed.templates},
        redraws=dict(chosen.redraws),
        avoid=sorted(templates_met(caller, course_id, new.avoid, new.avoid_set_work)),
    )
    title = new.title or (job.title if job else default_title(plan))
    return get_print_run(caller, jobs.start_job(caller, course_id, title, task))


def questions_set(caller: Caller, run_id: int) -> dict[str, Chosen]:
    """The questions of a finished run's first copy, to start a new paper from."""
    job, manifest = manifest_of(caller, run_id)
    draws = job.task.get("redraws", {})
    picks = picks_of(manifest, manifest.copies[0])
    return {label: Chosen(template=pick.template.id, draw=draws.get(label, 0)) for label, pick in picks.items()}


def students_without_copies(caller: Caller, run_id: int) -> list[tuple[str, str]]:
    """The id and name of each student on the roster for whom no run of this paper has a named copy."""
    with caller.read() as session:
        job = jobs.finished_job(session, caller, "papers", run_id)
        runs = select(Job.result).filter_by(course_id=job.course_id, run_key=job.run_key, state="done")
        served = {copy.get("student") for result in session.scalars(runs) for copy in (result or {})["copies"]}
        roster = select(Person.ref, Person.name).filter_by(course_id=job.course_id, role="student", active=True)
        return sorted((str(ref), name) for ref, name in session.execute(roster) if ref not in served)


def get_print_run(caller: Caller, run_id: int) -> PrintRunView:
    """A run's state, progress and files."""
    with caller.read() as session:
        return _view(session, jobs.job_for(session, caller, "papers", run_id))


def list_print_runs(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[PrintRunView]:
    """A course's runs, the newest first."""
    return jobs.list_jobs(caller, course_id, "papers", paging, _view)


def list_copies(caller: Caller, run_id: int, paging: Paging = FIRST_PAGE) -> Page[CopyView]:
    """The copies of a finished run, with the names of their files."""
    with caller.read() as session:
        result = jobs.finished_job(session, caller, "papers", run_id).result or {}
    return page_of(result["copies"], paging, CopyView.model_validate)


def run_file(caller: Caller, run_id: int, name: str) -> Download:
    """One file of a finished run."""
    with caller.read() as session:
        jobs.finished_job(session, caller, "papers", run_id)
    return one_file(caller.site.database, run_id, name)


def run_archive(caller: Caller, run_id: int) -> Download:
    """All of a run's files as a ZIP. Unpacked, it is the folder that `loadcase paper` writes."""
    with caller.read() as session:
        made = jobs.finished_job(session, caller, "papers", run_id).created_at
    return zipped(caller.site.database, run_id, f"papers-{run_id}.zip", made)


def delete_print_run(caller: Caller, run_id: int) -> None:
    """Stops a run and removes its files. Marks that have been stored from it stay."""
    jobs.delete_job(caller, "papers", run_id, LECTURER)


def _enrolled(session: Session, course_id: int, only: list[str] | None) -> list[tuple[str, str]]:
    query = select(Person.ref, Person.name).filter_by(course_id=course_id, role="student", active=True)
    students = sorted((str(ref), name) for ref, name in session.execute(query))
    if only:
        if unknown := sorted(set(only) - {ref for ref, _ in students}):
            raise InputError(f"nobody on the roster is {unknown[0]!r}")
        students = [student for student in students if student[0] in set(only)]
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
        large_print=task.get("large_print", False),
        warnings=[],
        text=task["blueprint"],
        files={},
    )
    if job.state == "done":
        view.warnings = (job.result or {}).get("warnings", [])
        view.files = file_sizes(session.connection(), job.id, JobPiece.name.not_like("%/%"))
        view.assignment = session.scalar(select(Assignment.id).filter_by(course_id=job.course_id, run_key=job.run_key))
    return view

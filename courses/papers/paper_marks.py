"""Marks a filled answer sheet, and stores the marks with the course's results."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core import limits, progress
from courses.core.access import LECTURER, STAFF, assignment_for, course_for
from courses.core.errors import Fault, InputError, RefusedError
from courses.core.fields import Input, Line, Name
from courses.core.site import Caller
from courses.core.spreadsheets import read_sheets
from courses.papers.paper_assignment import find_paper, open_paper
from courses.papers.paper_copies import printed_paper
from courses.papers.print_runs import default_title
from courses.papers.script_marking import Marker, ScriptReport, from_grid
from courses.papers.script_owners import owners_of, students_meant
from courses.papers.script_store import set_script_aside
from courses.rules.rules import stored_rules
from db.models import Assignment, Attempt, Course, Person
from generator.papers.answer_sheet import MAX_ROWS, SheetError, read_rows
from generator.papers.manifest import Manifest
from generator.papers.script_rows import students_listed
from generator.papers.scripts import Script, read_scripts
from grader.policy import Policy, Share

_FAULTS_LISTED = 100
_AT_FIRST = "For the first upload, in place of the course's policy. Afterwards a regrade changes it."


class SheetOptions(Input):
    preview: bool = Field(False, description="Mark the sheet, and store nothing.")
    remove_absent: bool = Field(
        False, description="Set aside the scripts of students who have no row in this sheet, and are not withdrawn."
    )
    encoding: Line | None = Field(None, description="Of a CSV file that is not UTF-8, such as windows-1250.")
    title: Name | None = Field(None, description="For the gradebook, at the first upload. By default, the run's.")
    decimal_mark: Literal[".", ","] | None = Field(None, description=_AT_FIRST)
    missing_unit_credit: Share | None = Field(None, description=_AT_FIRST)
    wrong_sign_credit: Share | None = Field(None, description=_AT_FIRST)
    carried_credit: Share | None = Field(None, description=_AT_FIRST)
    method_marks: bool | None = Field(None, description=_AT_FIRST)


class SheetReport(BaseModel):
    applied: bool
    assignment: int | None = Field(None, description="Where the marks are. Absent in a preview of the first upload.")
    max_score: float
    scripts: list[ScriptReport]
    absent: list[str] = Field(
        description="The ids of enrolled students who have stored marks and no row in this sheet."
    )
    notes: list[str] = Field(description="What had to be assumed.")


class _Sheet(NamedTuple):
    scripts: list[Script]
    owners: list[Person]
    listed: set[int]
    """The ids of all who have a row in it, even a blank one."""
    notes: list[str]


def upload_answers(caller: Caller, run_id: int, data: bytes, options: SheetOptions) -> SheetReport:
    """Marks a filled answer sheet or grid for one of a course's runs. It may hold late copies from other runs."""
    printed = printed_paper(caller, run_id)
    titled = options.model_copy(update={"title": options.title or printed.title})
    return mark_sheet(caller, printed.course_id, printed.manifest, data, titled)


def mark_sheet(caller: Caller, course_id: int, manifest: Manifest, data: bytes, options: SheetOptions) -> SheetReport:
    """Marks a filled answer sheet or grid, and stores the marks. Nothing is stored unless all can be marked.

    A script of an answer sheet takes the place of that student's earlier one, whole. A row of a grid changes only the
    cells that it fills. Each is stored in a short transaction of its own, between students' submissions. If that is
    cut short, sending the sheet again finishes it.
    """
    with caller.read() as session:
        course = course_for(session, caller, course_id, LECTURER if options.remove_absent else STAFF)
        students = session.scalars(select(Person).filter_by(course_id=course_id, role="student")).all()
        paper = find_paper(session, course_id, manifest)
    policy, marker = _policy(course, paper, options), Marker(caller, course_id, manifest)
    sheet = _read(manifest, data, options.encoding, students)
    progress.expect(2 * len(sheet.scripts))
    with caller.read() as session:
        marked = [marker.mark(session, script, paper, policy) for script in progress.counted(sheet.scripts)]
    if not options.preview:
        paper = open_paper(caller, course_id, manifest, options.title or default_title(manifest.plan), policy)
    reports = []
    for each, owner in zip(progress.counted(marked), sheet.owners, strict=True):
        with caller.read() if options.preview else caller.write() as session:
            revise = from_grid if each.script.in_grid else None
            reports.append(
                marker.enter(session, paper.id if paper else None, owner, each, revise, store=not options.preview)[0]
            )
    remove = options.remove_absent and not options.preview
    with caller.write() if remove else caller.read() as session:
        absent = _absent(session, caller, paper.id, sheet.listed, remove=remove) if paper else []
    return SheetReport(
        applied=not options.preview,
        assignment=paper and paper.id,
        max_score=(paper and paper.out_of) or manifest.plan.file.marks,
        scripts=reports,
        absent=absent,
        notes=sheet.notes,
    )


def _policy(course: Course, paper: Assignment | None, options: SheetOptions) -> Policy:
    policy = stored_rules(paper.rules).policy if paper else Policy.model_validate(course.policy)
    wanted = policy.model_copy(update=options.model_dump(include=set(Policy.model_fields), exclude_none=True))
    if paper and wanted != policy:
        raise RefusedError("marked", "this paper's marks are stored under another policy; regrade it to change that")
    return wanted


def _read(manifest: Manifest, data: bytes, encoding: str | None, students: Sequence[Person]) -> _Sheet:
    sheets = read_sheets(data, encoding, MAX_ROWS)
    try:
        rows = read_rows(sheet.rows for sheet in sheets)
        if long := [row.number for row in rows if len(row.answer) > limits.ANSWER_CHARACTERS]:
            cause = f"the answer is longer than the limit of {limits.ANSWER_CHARACTERS:,} characters"
            raise SheetError.in_rows([(number, cause) for number in long])
        scripts = read_scripts(manifest, rows)
        owners, notes = owners_of(scripts, students)
    except SheetError as error:
        faults = [Fault(f"row {number}", cause) for number, cause in error.faults[:_FAULTS_LISTED]]
        message = f"nothing was marked: {faults[0].where}: {faults[0].message}" if faults else str(error)
        raise InputError(message, faults) from None
    sat = [(script, owner) for script, owner in zip(scripts, owners, strict=True) if script.was_sat]
    if not sat:
        raise InputError("the sheet holds no answers and no marks")
    listed = students_meant(students_listed(manifest, rows), students) | {owner.id for owner in owners}
    notes = [*(note for sheet in sheets for note in sheet.notes), *notes]
    return _Sheet([script for script, _ in sat], [owner for _, owner in sat], listed, notes)


def _absent(session: Session, caller: Caller, paper_id: int, listed: set[int], *, remove: bool) -> list[str]:
    """A withdrawn student is left out of a sheet as a matter of course, so they are never absent from one."""
    paper, _ = assignment_for(session, caller, paper_id, STAFF, lock=remove)
    stored = select(Attempt.person_id, Person.ref).join(Person).where(Attempt.assignment_id == paper.id, Person.active)
    rows = session.execute(stored.where(~Attempt.trial, ~Attempt.set_aside))
    absent = [row for row in rows if row.person_id not in listed]
    for row in absent if remove else ():
        set_script_aside(session, caller, paper, row.person_id, "The student is not in the answer sheet")
    return sorted(row.ref for row in absent)

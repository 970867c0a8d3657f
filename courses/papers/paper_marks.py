"""Marks a filled answer sheet, and stores the marks with the course's results."""

from collections.abc import Sequence
from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import Connection, select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import LECTURER, STAFF, assignment_for, course_for
from courses.core.errors import Fault, InputError, RefusedError
from courses.core.fields import Input, Line, Name
from courses.core.problem_store import text_digest
from courses.core.site import Caller
from courses.core.spreadsheets import read_sheets
from courses.jobs import jobs
from courses.jobs.files import one_file
from courses.papers.paper_assignment import as_regraded, find_paper, open_paper, questions_of
from courses.papers.print_runs import default_title
from courses.papers.script_owners import owners_of
from courses.papers.script_store import (
    SheetProblem,
    StoredProblem,
    facts_after,
    set_script_aside,
    store_script,
    stored_script,
)
from courses.rules.rules import stored_rules
from courses.work.dealing import fingerprint
from courses.work.paper_work import mark_on_paper, script_marks
from db.models import Assignment, Attempt, Course, Person, Question
from generator.papers.answer_sheet import MAX_ROWS, SheetError, read_rows
from generator.papers.blueprint import Blueprint
from generator.papers.choices import question_totals
from generator.papers.manifest import FILE_NAME, Manifest, read_manifest
from generator.papers.scripts import Script, read_scripts
from grader.policy import Policy, Share

_FAULTS_LISTED = 100
_AT_FIRST = "For the first upload, in place of the course's policy. Afterwards a regrade changes it."


class SheetOptions(Input):
    preview: bool = Field(False, description="Mark the sheet, and store nothing.")
    remove_absent: bool = Field(False, description="Remove the stored marks of students who are not in this sheet.")
    encoding: Line | None = Field(None, description="Of a CSV file that is not UTF-8, such as windows-1250.")
    title: Name | None = Field(None, description="For the gradebook, at the first upload. By default, the run's.")
    decimal_mark: Literal[".", ","] | None = Field(None, description=_AT_FIRST)
    missing_unit_credit: Share | None = Field(None, description=_AT_FIRST)
    wrong_sign_credit: Share | None = Field(None, description=_AT_FIRST)
    carried_credit: Share | None = Field(None, description=_AT_FIRST)


class ToReview(BaseModel):
    question: str
    answer: str
    feedback: str


class ScriptReport(BaseModel):
    student: str
    name: str
    code: str
    change: Literal["added", "updated", "unchanged"]
    before: float | None = Field(None, description="The total that was stored.")
    score: float
    questions: dict[str, float] = Field(description="What each numbered question adds to the score.")
    review: list[ToReview] = Field(description="Answers that score nothing only because they could not be read.")
    emptied: list[str] = Field(description="Parts that had an answer or a mark, and have none in this sheet.")


class SheetReport(BaseModel):
    applied: bool
    assignment: int | None = Field(None, description="Where the marks are. Absent in a preview of the first upload.")
    max_score: float
    scripts: list[ScriptReport]
    absent: list[str] = Field(description="The ids of students who have stored marks and are not in this sheet.")
    notes: list[str] = Field(description="What had to be assumed.")


def upload_answers(caller: Caller, run_id: int, data: bytes, options: SheetOptions) -> SheetReport:
    with caller.read() as session:
        job = jobs.finished_job(session, caller, "papers", run_id)
    manifest = read_manifest(b"".join(one_file(caller.site.database, run_id, FILE_NAME).content))
    titled = options.model_copy(update={"title": options.title or job.title})
    return mark_sheet(caller, job.course_id, manifest, data, titled)


def mark_sheet(caller: Caller, course_id: int, manifest: Manifest, data: bytes, options: SheetOptions) -> SheetReport:
    """A script takes the place of that student's earlier one, whole. Nothing is stored unless all can be marked.

    Each is stored in a short transaction of its own, between students' submissions. If that is cut short, sending
    the sheet again finishes it.
    """
    with caller.read() as session:
        course = course_for(session, caller, course_id, LECTURER if options.remove_absent else STAFF)
        students = session.scalars(select(Person).filter_by(course_id=course_id, role="student")).all()
        paper = find_paper(session, course_id, manifest)
        questions = questions_of(session, paper) if paper else ()
    policy, plan = _policy(course, paper, options), manifest.plan
    scripts, owners, notes = _read(manifest, data, options.encoding, students)
    printed = set(map(text_digest, manifest.templates.values()))
    with caller.site.database.connect() as connection:
        marked = [_mark(connection, course_id, script, questions, printed, policy) for script in scripts]
    edition = paper.edition if paper else None
    if not options.preview and (paper is None or paper.run_key != manifest.key):
        paper, questions = open_paper(caller, course_id, manifest, options.title or default_title(plan), policy)
    reports = []
    for script, owner, problems in zip(scripts, owners, marked, strict=True):
        with caller.read() if options.preview else caller.write() as session:
            connection, stored = session.connection(), []
            if paper:
                paper, _ = assignment_for(session, caller, paper.id, STAFF, lock=not options.preview)
                questions, stored = questions_of(session, paper), stored_script(connection, paper.id, owner.id)
                if (paper.edition, now := stored_rules(paper.rules).policy) != (edition or 0, policy):
                    # A regrade has come between the marking and the storing.
                    problems = _mark(connection, course_id, script, questions, printed, now)
            reports.append(_report(plan, script, owner, problems, stored, questions))
            if paper and not options.preview:
                store_script(session, caller, paper, owner.id, list(zip(questions, problems, strict=True)))
    remove = options.remove_absent and not options.preview
    with caller.write() if remove else caller.read() as session:
        absent = _absent(session, caller, paper.id, owners, remove=remove) if paper else []
    return SheetReport(
        applied=not options.preview,
        assignment=paper and paper.id,
        max_score=(paper and paper.out_of) or plan.file.marks,
        scripts=reports,
        absent=absent,
        notes=notes,
    )


def _policy(course: Course, paper: Assignment | None, options: SheetOptions) -> Policy:
    policy = stored_rules(paper.rules).policy if paper else Policy.model_validate(course.policy)
    wanted = policy.model_copy(update=options.model_dump(include=set(Policy.model_fields), exclude_none=True))
    if paper and wanted != policy:
        raise RefusedError("marked", "this paper's marks are stored under another policy; regrade it to change that")
    return wanted


def _read(
    manifest: Manifest, data: bytes, encoding: str | None, students: Sequence[Person]
) -> tuple[list[Script], list[Person], list[str]]:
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
    if not scripts:
        raise InputError("the sheet holds no answers and no marks")
    return scripts, owners, [*(note for sheet in sheets for note in sheet.notes), *notes]


def _mark(
    connection: Connection,
    course_id: int,
    script: Script,
    questions: Sequence[Question],
    printed: set[str],
    policy: Policy,
) -> list[SheetProblem]:
    problems = [entered.posed.problem for entered in script.problems]
    if questions:
        problems = [as_regraded(connection, *pair, printed) for pair in zip(questions, problems, strict=True)]
    return [
        SheetProblem(
            each,
            problem,
            fingerprint(course_id, problem.id, problem),
            mark_on_paper(problem, each.answers, each.by_hand, policy) if each.answers or each.by_hand else None,
        )
        for each, problem in zip(script.problems, problems, strict=True)
    ]


def _report(
    plan: Blueprint,
    script: Script,
    owner: Person,
    problems: Sequence[SheetProblem],
    held: Sequence[StoredProblem],
    questions: Sequence[Question],
) -> ScriptReport:
    facts, review, emptied = {}, [], []
    for place, fresh in enumerate(problems):
        entered, stored = fresh.entered, held[place] if held else None
        facts[entered.posed.label] = facts_after(fresh, stored, questions[place] if questions else None)
        unreadable = fresh.marks.judgement["unreadable"] if fresh.marks else {}
        had = set[str]().union(*stored.entries) if stored else set()
        for asked in entered.posed.asked:
            if why := unreadable.get(asked.name):
                review.append(ToReview(question=asked.label, answer=entered.answers[asked.name], feedback=why))
            if asked.name in had - {*entered.answers, *entered.by_hand}:
                emptied.append(asked.label)
    totals = question_totals(plan, *script_marks(plan, facts))
    before = [stored.work for stored in held if not stored.work.sitting.set_aside]
    same = before and all(stored.is_same_as(fresh) for fresh, stored in zip(problems, held, strict=True))
    return ScriptReport(
        student=str(owner.ref),
        name=owner.name,
        code=script.copy.code,
        change="unchanged" if same else "updated" if before else "added",
        before=round(sum(each.score for each in before if each.counted), 4) if before else None,
        score=round(sum(totals.values()), 4),
        questions=totals,
        review=review,
        emptied=emptied,
    )


def _absent(session: Session, caller: Caller, paper_id: int, present: Sequence[Person], *, remove: bool) -> list[str]:
    paper, _ = assignment_for(session, caller, paper_id, STAFF, lock=remove)
    ids = {person.id for person in present}
    stored = select(Attempt.person_id, Person.ref).join(Person).where(Attempt.assignment_id == paper.id)
    absent = [
        row for row in session.execute(stored.where(~Attempt.trial, ~Attempt.set_aside)) if row.person_id not in ids
    ]
    for row in absent if remove else ():
        set_script_aside(session, caller, paper, row.person_id, "The student is not in the answer sheet")
    return sorted(row.ref for row in absent)

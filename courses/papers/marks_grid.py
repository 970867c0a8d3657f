"""A paper's marks as a grid, with a row for each student and a column for each question, and its outcomes."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.fields import FIRST_PAGE, Page, Paging
from courses.core.site import Caller
from courses.papers.paper_copies import Printed, printed_paper
from courses.rules.allowances import AnyRow
from courses.work.work import ruling_on
from db.models import Assignment, Attempt, Instance, Person, Question
from generator.papers.mark_grid import GridLine, grid_xlsx
from generator.papers.outcomes import Attainment, Share, attainment, shares_by_outcome


class GridCell(BaseModel):
    mark: float | None = Field(None, description="Absent if nothing is entered.")
    counted: bool = Field(description="False if the student did better on another of the same choice.")
    fixed: bool = Field(description="A ruling, or a mark set on the student's own page, decides it.")


class GridRow(BaseModel):
    student: str
    name: str
    code: str | None = Field(None, description="Of their copy. Absent until it is known which set they sat.")
    total: float | None = Field(None, description="Absent if their script is missing.")
    blanks: int = Field(description="How many more questions the paper asked of them than have marks.")
    cells: dict[str, GridCell] = Field(description="By question. Empty if their script is missing.")
    outcomes: dict[str, Share]


class GridColumn(BaseModel):
    question: str
    marks: float


class Grid(Page[GridRow]):
    assignment: int | None = Field(None, description="Where the marks are, once any have been entered.")
    revision: int = Field(description="It rises with every change to the marks.")
    max_score: float
    columns: list[GridColumn]
    sets: dict[str, str] = Field(description="The letter of each unnamed copy, by its code.")
    missing: list[str] = Field(description="The ids of all the students, on any page, who have no script.")


class Outcomes(BaseModel):
    target: float = Field(description="The per cent that a student must earn to have attained an outcome.")
    outcomes: list[Attainment]


class _Class(NamedTuple):
    students: list[Person]
    entered: set[int]


def get_grid(caller: Caller, run_id: int, paging: Paging = FIRST_PAGE) -> Grid:
    """A page of the grid, in the order of the students' ids. Withdrawn students are in it only with a script."""
    printed = printed_paper(caller, run_id)
    plan = printed.manifest.plan
    with caller.read() as session:
        paper = printed.assignment(session)
        students, entered = _class_of(session, printed, paper)
        rows = grid_rows(session, printed, paper, students[paging.offset : paging.offset + paging.limit])
    return Grid(
        **dict(paging.page(rows, len(students))),
        assignment=paper and paper.id,
        revision=paper.revision if paper else 0,
        max_score=(paper and paper.out_of) or plan.file.marks,
        columns=[GridColumn(question=slot.label, marks=slot.marks) for slot in plan.slots],
        sets={copy.code: copy.set for copy in printed.manifest.copies if not copy.student},
        missing=[str(student.ref) for student in students if student.id not in entered],
    )


def grid_file(caller: Caller, run_id: int) -> bytes:
    """The whole grid as XLSX, with the marks so far. It can be filled in further, and uploaded."""
    printed, rows = _all_rows(caller, run_id)
    lines = [
        GridLine(row.code or "", row.student, row.name, {q: c.mark for q, c in row.cells.items() if c.mark is not None})
        for row in rows
    ]
    return grid_xlsx(printed.manifest.plan, lines)


def get_outcomes(caller: Caller, run_id: int) -> Outcomes:
    """The class's attainment of each course outcome, from the scripts so far."""
    printed, rows = _all_rows(caller, run_id)
    plan = printed.manifest.plan
    return Outcomes(target=plan.file.attainment_target, outcomes=attainment(plan, (row.outcomes for row in rows)))


def student_after(caller: Caller, run_id: int, student: str) -> str | None:
    """The id of the next student in the grid's order who has no script yet, going round to the start."""
    printed = printed_paper(caller, run_id)
    with caller.read() as session:
        students, entered = _class_of(session, printed, printed.assignment(session))
    missing = [str(each.ref) for each in students if each.id not in entered and each.ref != student]
    return min(missing, key=lambda ref: (ref < student, ref), default=None)


def grid_rows(session: Session, printed: Printed, paper: Assignment | None, students: list[Person]) -> list[GridRow]:
    """These students' rows."""
    scripts: dict[int, list[AnyRow]] = defaultdict(list)
    if paper:
        facts = (Instance.score, Instance.counted, Instance.submitted, Instance.override, Instance.by_hand)
        about = (Attempt.person_id, Instance.template, Question.label, Question.ruling, Question.ruled_template)
        query = (
            select(*about, *facts)
            .select_from(Instance)
            .join(Attempt)
            .join(Question, Question.id == Instance.question_id)
        )
        theirs = Attempt.person_id.in_([student.id for student in students])
        for row in session.execute(query.where(Attempt.assignment_id == paper.id, ~Attempt.set_aside, theirs)):
            scripts[row.person_id].append(row)
    copies = printed.copies_sat(session, paper, students)
    return [
        _row(printed, each, copy.code if (copy := copies[each.id]) else None, scripts[each.id]) for each in students
    ]


def _row(printed: Printed, student: Person, code: str | None, script: Sequence[AnyRow]) -> GridRow:
    cells = {}
    for each in script:
        fixed = bool(each.override is not None or each.by_hand or ruling_on(each, each.template))
        cells[each.label] = GridCell(
            mark=each.score if each.submitted or fixed else None, counted=each.counted, fixed=fixed
        )
    scores, counted = {each.label: each.score for each in script}, {each.label for each in script if each.counted}
    topics = {each.label: each.template.partition(".")[0] for each in script}
    return GridRow(
        student=str(student.ref),
        name=student.name,
        code=code,
        total=round(sum(scores[label] for label in counted), 4) if script else None,
        blanks=sum(cells[label].mark is None for label in counted),
        cells=cells,
        outcomes=shares_by_outcome(printed.manifest.plan, topics, scores, counted),
    )


def _class_of(session: Session, printed: Printed, paper: Assignment | None) -> _Class:
    scripts = select(Attempt.person_id).where(Attempt.assignment_id == (paper.id if paper else 0), ~Attempt.set_aside)
    entered = set(session.scalars(scripts))
    students = session.scalars(select(Person).filter_by(course_id=printed.course_id, role="student"))
    return _Class(sorted((s for s in students if s.active or s.id in entered), key=lambda s: str(s.ref)), entered)


def _all_rows(caller: Caller, run_id: int) -> tuple[Printed, list[GridRow]]:
    printed = printed_paper(caller, run_id)
    with caller.read() as session:
        paper = printed.assignment(session)
        return printed, grid_rows(session, printed, paper, _class_of(session, printed, paper).students)

"""Entering one student's marks as they are typed: cells of the grid, or a script's final answers beside its key."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, TypeVar

from pydantic import Field

from courses.core.access import STAFF, assignment_for, course_for, student_in
from courses.core.errors import Fault, InputError, RefusedError
from courses.core.fields import Input, Line, Typed, example
from courses.core.site import Caller
from courses.papers.marks_grid import GridRow, grid_rows
from courses.papers.paper_assignment import open_paper
from courses.papers.paper_copies import Printed, printed_paper
from courses.papers.script_marking import Marked, Marker, Revise, ScriptReport, as_stored
from courses.papers.script_store import StoredProblem, set_script_aside, stored_script
from courses.papers.script_view import ScriptView, script_view, suggestions
from courses.rules.rules import stored_rules
from db.models import Person
from generator.papers.answer_sheet import SheetError, SheetRow
from generator.papers.blueprint_file import MAX_PARTS, MAX_SLOTS
from generator.papers.manifest import Copy
from generator.papers.outline import posed_problems
from generator.papers.picking.keeping import slots_under
from generator.papers.script_rows import question_path
from generator.papers.scripts import Entered, Script, entered_in
from grader.policy import Policy

T = TypeVar("T")


class WhichCopy(Input):
    code: Line | None = Field(
        None, description="Of the copy that they sat, or its set's letter. Needed once for a set."
    )


class NewMarks(WhichCopy):
    model_config = example(marks={"2": "4.5"}, was={"2": None})

    marks: dict[Line, Line] = Field(
        default_factory=dict,
        max_length=MAX_SLOTS,
        description="By question. An empty one takes back a mark given by hand, and `-` also any typed answers.",
    )
    was: dict[Line, float | None] = Field(
        default_factory=dict, max_length=MAX_SLOTS, description="Refuses the change if these marks have since moved."
    )


class PartEntry(Input):
    answer: Typed = ""
    mark: Line = Field("", description="By hand. It stands in place of whatever the answer would earn.")


class NewScript(WhichCopy):
    model_config = example(parts={"2(a)": {"answer": "64 MPa"}}, preview=True)

    parts: Annotated[dict[Line, PartEntry], Field(max_length=MAX_SLOTS * MAX_PARTS)] = Field(
        default_factory=dict, description="By number. A problem with any part here is replaced whole; the rest stay."
    )
    method_marks: bool = Field(False, description="Takes each suggested method mark, as if it were given by hand.")
    preview: bool = Field(False, description="Mark it, and store nothing.")


def enter_marks(caller: Caller, run_id: int, student: str, new: NewMarks) -> GridRow:
    """Stores some cells of one student's row, and leaves the rest. It gives the row as it then is."""
    desk = _Desk(caller, run_id, student, new)
    marks, was = desk.by_slot(new.marks), desk.by_slot(new.was)

    def revise(entered: Entered, stored: StoredProblem | None) -> Entered:
        label, held = entered.posed.label, as_stored(entered, stored)
        if label not in marks:
            return held
        now, wanted = stored and stored.mark, sum(entered.by_hand.values()) if entered.by_hand else None
        if label in was and now not in (was[label], wanted):
            moved = "emptied it" if now is None else f"given it {now:g}"
            raise RefusedError("changed", f"another marker has just {moved}; type yours again to replace that")
        if stored and stored.is_decided and now != wanted:
            raise RefusedError(
                "decided", f"Q{label} has a ruling, or a mark from the student's own page; change it there"
            )
        return entered if entered.is_dashed else replace(held, by_hand=entered.by_hand)

    desk.enter(
        [SheetRow("", label, mark=text.strip(), in_grid=True) for label, text in marks.items()], revise, store=True
    )
    with caller.read() as session:
        return grid_rows(session, desk.printed, desk.printed.assignment(session), [desk.student])[0]


def get_script(caller: Caller, run_id: int, student: str, which: WhichCopy) -> ScriptView:
    """One student's script as it is stored, beside the key of their copy."""
    return enter_script(caller, run_id, student, NewScript(**dict(which), preview=True))


def enter_script(caller: Caller, run_id: int, student: str, new: NewScript) -> ScriptView:
    """Marks final answers from one script, with follow-through, and stores them unless it is a preview."""
    desk, paths = _Desk(caller, run_id, student, new), [f"{question_path(label)}." for label in new.parts]

    def revise(entered: Entered, stored: StoredProblem | None) -> Entered:
        own = f"{question_path(entered.posed.label)}."
        return entered if any(path.startswith(own) for path in paths) else as_stored(entered, stored)

    rows = [SheetRow("", label, each.answer.strip(), each.mark.strip()) for label, each in new.parts.items()]
    suggested: dict[str, tuple[dict[str, str], dict[str, float]]] = {}
    if new.method_marks:
        _, marked = desk.enter(rows, revise, store=False)
        for fresh in marked.problems:
            marks = {name: result.score for name, result in suggestions(fresh, marked.policy).items()}
            suggested[fresh.entered.posed.label] = fresh.entered.answers, marks

    def with_suggestions(entered: Entered, stored: StoredProblem | None) -> Entered:
        revised = revise(entered, stored)
        answers, marks = suggested.get(entered.posed.label, (None, {}))
        return replace(revised, by_hand=marks | revised.by_hand) if answers == revised.answers else revised

    return script_view(*desk.enter(rows, with_suggestions, store=not new.preview))


class _Desk:
    """One student's copy, ready to have entries made on it."""

    def __init__(self, caller: Caller, run_id: int, student: str, which: WhichCopy) -> None:
        self._caller, self.printed = caller, printed_paper(caller, run_id)
        with caller.read() as session:
            course = course_for(session, caller, self.printed.course_id, STAFF)
            self.student: Person = student_in(session, course.id, student)
            self._paper = self.printed.assignment(session)
            sat = self.printed.copies_sat(session, self._paper, [self.student])[self.student.id]
        self._copy = _copy_for(self.printed, self.student, which.code, sat)
        self._is_another_copy = self._copy != sat
        self._policy = stored_rules(self._paper.rules).policy if self._paper else Policy.model_validate(course.policy)
        self._marker = Marker(caller, course.id, self.printed.manifest)

    def by_slot(self, cells: Mapping[str, T]) -> dict[str, T]:
        found = {}
        for question, value in cells.items():
            slot, *more = slots_under(self.printed.manifest.plan, question)
            if more:
                raise InputError(f"{question[:20]} has parts; name one of them, such as Q{slot.label}")
            found[slot.label] = value
        return found

    def enter(self, rows: list[SheetRow], revise: Revise, *, store: bool) -> tuple[ScriptReport, Marked]:
        caller, printed, paper, student = self._caller, self.printed, self._paper, self.student
        script = Script(self._copy, str(student.ref), student.name, 0, self._read(rows))
        with caller.read() as session:
            marked = self._marker.mark(session, script, paper, self._policy)
            report, after = self._marker.enter(
                session, paper.id if paper else None, student, marked, revise, store=False
            )
        # A student with nothing entered has no script, which is not the same as no marks.
        if not store or (report.before is None and not any(fresh.marks for fresh in after.problems)):
            return report, after
        if paper is None or report.change == "added" or self._is_another_copy:
            paper = open_paper(caller, printed.course_id, printed.manifest, printed.title, self._policy)
        with caller.write() as session:
            report, after = self._marker.enter(session, paper.id, student, marked, revise, store=True)
            if all(each.mark is None for each in stored_script(session.connection(), paper.id, student.id)):
                paper, _ = assignment_for(session, caller, paper.id, STAFF, lock=True)
                set_script_aside(session, caller, paper, student.id, "Every mark was taken back")
        return report, after

    def _read(self, rows: list[SheetRow]) -> list[Entered]:
        manifest = self.printed.manifest
        numbered = [replace(row, number=number) for number, row in enumerate(rows)]
        try:
            return entered_in(posed_problems(manifest.plan, manifest.restore(self._copy)), numbered)
        except SheetError as error:
            faults = [Fault(rows[number].question, cause) for number, cause in error.faults]
            raise InputError(f"Q{faults[0].where.removeprefix('Q')}: {faults[0].message}", faults) from None


def _copy_for(printed: Printed, student: Person, code: str | None, sat: Copy | None) -> Copy:
    if copy := printed.copy_called(code) if code else sat:
        return copy
    raise RefusedError("no_copy", f"say which copy {student.name} sat, by its code or the letter of its set")

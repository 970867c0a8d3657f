"""When things go wrong: rulings on questions, retakes, excusals, groups' dates, marks by hand and mark queries."""

from typing import Annotated

from fastapi import Path, Query

from api.routes.assignments import ASSIGNMENT
from api.routes.attempts import PROBLEM
from api.routing import Grouped, Id, Paged, Who, new_router
from courses.assignments import excusals, extensions, group_dates, retakes
from courses.assignments.consequences import Caution
from courses.assignments.views import AssignmentView
from courses.core import limits
from courses.core.fields import Page
from courses.marks import history, overrides, queries, rulings
from courses.marks.queries import QueryView
from courses.people import groups

router = new_router("exceptions")
QUESTION = ASSIGNMENT + "/questions/{number}"
Number = Annotated[int, Path(ge=1, le=limits.PAGE_ITEMS, examples=[1], description="From 1.")]


@router.put(f"{QUESTION}/ruling")
def rule_on_question(who: Who, assignment_id: Id, number: Number, new: rulings.NewRuling) -> rulings.RulingReport:
    """Gives everybody full marks for a question, or drops it from the total."""
    return rulings.rule_on_question(who, assignment_id, number, new)


@router.delete(f"{QUESTION}/ruling")
def withdraw_ruling(who: Who, assignment_id: Id, number: Number) -> rulings.RulingReport:
    """The students' own answers count again."""
    return rulings.withdraw_ruling(who, assignment_id, number)


@router.put(f"{QUESTION}/correction", status_code=204)
def correct_wording(who: Who, assignment_id: Id, number: Number, new: rulings.NewCorrection) -> None:
    """Changes some of a question's words, and shows students a notice above it."""
    rulings.correct_wording(who, assignment_id, number, new)


@router.delete(f"{QUESTION}/correction", status_code=204)
def withdraw_correction(who: Who, assignment_id: Id, number: Number) -> None:
    """The question reads as it was set."""
    rulings.correct_wording(who, assignment_id, number, None)


@router.post(f"{ASSIGNMENT}/extensions")
def grant_extensions(who: Who, assignment_id: Id, new: extensions.NewExtensions) -> Page[extensions.ExtensionView]:
    """Gives the same extension to many students, or to none if one is refused."""
    return extensions.grant_extensions(who, assignment_id, new)


@router.get(f"{ASSIGNMENT}/retakes")
def list_retakes(who: Who, assignment_id: Id, paging: Grouped) -> Page[retakes.RetakeView]:
    """Who has one."""
    return retakes.list_retakes(who, assignment_id, paging)


@router.post(f"{ASSIGNMENT}/retakes/{{student:path}}")
def grant_retake(who: Who, assignment_id: Id, student: str, new: retakes.NewRetake) -> retakes.RetakeView:
    """Lets a student sit it again, or for the first time, with new numbers. They then start as usual."""
    return retakes.grant_retake(who, assignment_id, student, new)


@router.delete(f"{ASSIGNMENT}/retakes/{{student:path}}", status_code=204)
def withdraw_retake(who: Who, assignment_id: Id, student: str) -> None:
    """Any work done in it is kept, and no longer counts."""
    retakes.withdraw_retake(who, assignment_id, student)


@router.get(f"{ASSIGNMENT}/excusals")
def list_excusals(who: Who, assignment_id: Id, paging: Grouped) -> Page[excusals.ExcusalView]:
    """Who is excused."""
    return excusals.list_excusals(who, assignment_id, paging)


@router.put(f"{ASSIGNMENT}/excusals/{{student:path}}")
def excuse_student(who: Who, assignment_id: Id, student: str, new: excusals.NewExcusal) -> excusals.ExcusalView:
    """The assignment counts neither way for this student."""
    return excusals.excuse(who, assignment_id, student, new)


@router.delete(f"{ASSIGNMENT}/excusals/{{student:path}}", status_code=204)
def withdraw_excusal(who: Who, assignment_id: Id, student: str) -> None:
    """It counts again."""
    excusals.withdraw_excusal(who, assignment_id, student)


@router.get("/courses/{course_id}/groups")
def list_groups(who: Who, course_id: Id, paging: Paged) -> Page[groups.GroupView]:
    """The groups that the roster, or a change to a student, has made."""
    return groups.list_groups(who, course_id, paging)


@router.put(f"{ASSIGNMENT}/groups/{{name:path}}")
def set_group_dates(who: Who, assignment_id: Id, name: str, new: group_dates.NewGroupDates) -> AssignmentView:
    """Gives a group its own dates. The class's results wait for the last group."""
    return group_dates.set_group_dates(who, assignment_id, name, new)


@router.delete(f"{ASSIGNMENT}/groups/{{name:path}}", status_code=204)
def remove_group_dates(who: Who, assignment_id: Id, name: str, confirm: bool = False) -> None:
    """The class's dates apply again. If those are from before one of the group began, it needs `confirm`."""
    group_dates.remove_group_dates(who, assignment_id, name, Caution.CONFIRMED if confirm else Caution.PROGRAM)


@router.put(f"{PROBLEM}/parts/{{part}}/mark")
def mark_part(who: Who, attempt_id: Id, problem_id: Id, part: str, mark: overrides.PartMark) -> history.ChangeView:
    """Marks one part by hand, with a comment for the student."""
    return overrides.mark_parts(who, attempt_id, problem_id, {part: mark})[0]


@router.get(f"{ASSIGNMENT}/to-mark")
def list_to_mark(who: Who, assignment_id: Id, paging: Grouped) -> Page[overrides.ToLookAt]:
    """Written answers that nobody has marked, and overrides that hide later, better work."""
    return overrides.needing_a_look(who, assignment_id, paging)


@router.post(f"{PROBLEM}/queries")
def ask_query(who: Who, attempt_id: Id, problem_id: Id, new: queries.NewQuery) -> QueryView:
    """A student questions the mark for one part."""
    return queries.ask(who, attempt_id, problem_id, new)


@router.get("/courses/{course_id}/queries")
def list_queries(who: Who, course_id: Id, search: Annotated[queries.QuerySearch, Query()]) -> Page[QueryView]:
    """For staff, the queue; for a student, their own."""
    return queries.list_queries(who, course_id, search)


@router.get("/queries/{query_id}")
def get_query(who: Who, query_id: Id) -> QueryView:
    """For staff, with the others who gave the same answer."""
    return queries.get_query(who, query_id)


@router.put("/queries/{query_id}/reply")
def answer_query(who: Who, query_id: Id, reply: queries.Reply) -> QueryView:
    """Answers it, and may give the part a new mark, for this student or for all whom the answer fits."""
    return queries.answer(who, query_id, reply)


@router.delete("/queries/{query_id}/reply")
def reopen_query(who: Who, query_id: Id) -> QueryView:
    """Takes the answer back, with the marks that it gave."""
    return queries.reopen(who, query_id)


@router.get("/courses/{course_id}/decisions")
def list_decisions(
    who: Who, course_id: Id, search: Annotated[history.DecisionSearch, Query()]
) -> Page[history.DecisionView]:
    """Everything that staff have decided, with who, when and why, latest first."""
    return history.list_decisions(who, course_id, search)

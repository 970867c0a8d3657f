"""Marking by hand, mark queries, and the history of what staff have decided."""

from fastapi import Response

from api.routing import Id
from api.web.answers import boxes_of
from api.web.pages.assignments import ASSIGNMENT
from api.web.pages.exceptions import class_page, whole_group
from api.web.pages.work import ATTEMPT, PROBLEM, problem_page
from api.web.routing import Visiting, page_router
from courses.core.fields import ALL, checked
from courses.marks import history, overrides, queries
from courses.people.groups import list_groups
from courses.work import attempts

router = page_router()
QUERY = "/queries/{query_id}"


@router.get(f"{ASSIGNMENT}/to-mark")
def to_mark_page(visit: Visiting, assignment_id: Id) -> Response:
    waiting = overrides.needing_a_look(visit.who, assignment_id, whole_group(visit)).items
    first = overrides.first_attempt(visit.who, assignment_id)
    return class_page(visit, "marks/to_mark.html", assignment_id, waiting=waiting, first=first)


@router.get(f"{ATTEMPT}/next-student")
def next_student(visit: Visiting, attempt_id: Id) -> Response:
    if following := overrides.next_attempt(visit.who, attempt_id):
        return visit.go(f"/attempts/{following}")
    assignment_id = attempts.get_attempt(visit.who, attempt_id).assignment
    return visit.go(f"/assignments/{assignment_id}/to-mark", "That was the last student.")


@router.post(f"{PROBLEM}/marks")
def mark_parts(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    """Only the parts whose mark, comment or written answer has changed are recorded."""
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    form, marks, waiting = visit.form, {}, overrides.unmarked_parts(visit.who, attempt_id, problem_id)
    for name, part in attempts.get_problem(visit.who, attempt_id, problem_id).parts.items():
        score, comment = form[f"mark-{problem_id}-{name}"].strip() or None, form[f"comment-{problem_id}-{name}"]
        mark = checked(overrides.PartMark, {"score": score, "comment": comment})
        changed = (mark.score, mark.comment) != (part.score if part.by_hand else None, part.comment or "")
        if changed or (score and name in waiting):
            marks[name] = mark
    overrides.mark_parts(visit.who, attempt_id, problem_id, marks)
    if form["then"] == "next":
        return next_student(visit, attempt_id)
    return visit.go(f"/attempts/{attempt_id}#problem-{problem_id}", "The marks are saved.")


@router.post(f"{PROBLEM}/query")
def ask(visit: Visiting, attempt_id: Id, problem_id: Id) -> Response:
    visit.if_refused(problem_page, visit, attempt_id, problem_id)
    queries.ask(visit.who, attempt_id, problem_id, visit.form.model(queries.NewQuery))
    notice = "Your query is sent. The answer will be under Queries."
    return visit.go(f"/attempts/{attempt_id}/problems/{problem_id}", notice)


@router.get("/courses/{course_id}/queries")
def queries_page(visit: Visiting, course_id: Id) -> Response:
    found = queries.list_queries(visit.who, course_id, visit.form.model(queries.QuerySearch))
    groups = [] if visit.who.actor.role == "student" else list_groups(visit.who, course_id, ALL).items
    return visit.page("marks/queries.html", course=visit.course(course_id), found=found, groups=groups)


@router.get(QUERY)
def query_page(visit: Visiting, query_id: Id) -> Response:
    query = queries.get_query(visit.who, query_id)
    problem = attempts.get_problem(visit.who, query.attempt, query.problem)
    boxes = [box for box in boxes_of(problem, visit.form, own=False) if box.part.name == query.part]
    return visit.page("marks/query.html", course=visit.course(query.course), query=query, problem=problem, boxes=boxes)


@router.post(QUERY)
def answer(visit: Visiting, query_id: Id) -> Response:
    visit.if_refused(query_page, visit, query_id)
    if visit.form["do"] == "reopen":
        queries.reopen(visit.who, query_id)
        return visit.go(f"/queries/{query_id}", "The answer is taken back, with any marks that it gave.")
    query = queries.answer(visit.who, query_id, visit.form.model(queries.Reply))
    notice = f"The query is answered. Marks changed: {query.marks_changed or 0}."
    return visit.go(f"/courses/{query.course}/queries", notice)


@router.get("/courses/{course_id}/decisions")
def decisions_page(visit: Visiting, course_id: Id) -> Response:
    found = history.list_decisions(visit.who, course_id, visit.form.model(history.DecisionSearch))
    return visit.page("marks/decisions.html", course=visit.course(course_id), found=found)

"""Building and editing an assignment. Every button but Save sends the form back with its list changed."""

from typing import Any

from fastapi import Response

from api.routing import Id
from api.web.forms import Form
from api.web.problem_rows import Choice, choices_in, choices_of, new_choice, repeats, row_of
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments import assignments, views
from courses.assignments.consequences import Caution
from courses.assignments.views import AssignmentView
from courses.bank import library
from courses.core.access import LECTURER
from courses.core.errors import InputError
from courses.core.fields import ALL, checked
from courses.rules.kinds import Kind
from courses.rules.rules import Release, default_rules
from grader.policy import Policy

router = page_router()
_LISTED = 60


@router.api_route("/courses/{course_id}/assignments/new", methods=["GET", "POST"])
def new_assignment(visit: Visiting, course_id: Id) -> Response:
    form = visit.form
    kind = next((kind for kind in Kind if kind == form["type"] and kind.traits.online), Kind.HOMEWORK)
    choices = _rearranged(visit, course_id)
    if not _is_saving(visit):
        return _page(visit, course_id, kind, choices, None)
    visit.if_refused(_page, visit, course_id, kind, choices, None)
    wanted = _details(form, kind, default_rules(kind, Policy()).release) | {
        "kind": kind.value,
        "draft": form["do"] == "draft",
        "problems": _at_least_one(choices),
    }
    if "method_marks" in form:
        wanted["policy"] = visit.course(course_id, LECTURER).policy.model_copy(update=form.ticked("method_marks"))
    made = assignments.create_assignment(visit.who, course_id, checked(assignments.NewAssignment, wanted))
    return visit.go(f"/assignments/{made.id}", f"{made.title} is {'saved as a draft' if made.draft else 'set'}.")


@router.api_route("/assignments/{assignment_id}/edit", methods=["GET", "POST"])
def edit_assignment(visit: Visiting, assignment_id: Id) -> Response:
    form, assignment = visit.form, views.get_assignment(visit.who, assignment_id)
    course_id = visit.course(assignment.course, LECTURER).id
    if visit.request.method == "GET":
        choices = [] if assignment.started else choices_of(visit.who, course_id, assignment.questions or [])
    else:
        choices = _rearranged(visit, course_id)
    if not _is_saving(visit):
        return _page(visit, course_id, Kind(assignment.kind), choices, assignment)
    visit.if_refused(_page, visit, course_id, Kind(assignment.kind), choices, assignment)
    wanted = _details(form, Kind(assignment.kind), assignment.rules.release)
    if "row" in form:
        wanted["problems"] = _at_least_one(choices)
    change = checked(assignments.AssignmentChange, wanted | form.ticked("confirm"))
    assignments.change_assignment(visit.who, assignment_id, change, Caution.PERSON)
    return visit.go(f"/assignments/{assignment_id}", "The changes are saved.")


def _is_saving(visit: Visit) -> bool:
    return visit.request.method == "POST" and visit.form["do"] in ("save", "draft")


def _at_least_one(choices: list[Choice]) -> list[Choice]:
    if not choices:
        raise InputError("add at least one problem")
    return choices


def _rearranged(visit: Visit, course_id: int) -> list[Choice]:
    form, choices = visit.form, choices_in(visit.form)
    action, _, target = form["do"].partition(" ")
    place = {str(index): index for index in range(len(choices))}.get(target)
    if action == "add":
        choices.append(new_choice(visit.who, course_id, {"template": target}))
    elif action == "draw" and form["topic"]:
        choices.append(new_choice(visit.who, course_id, form.filled("topic", "kind", "level")))
    elif action == "remove" and place is not None:
        del choices[place]
    elif action == "raise" and place:
        choices.insert(place - 1, choices.pop(place))
    return choices


def _details(form: Form, kind: Kind, before: Release) -> dict[str, Any]:
    """An empty date or limit removes it."""
    optional = ("opens", "due", "closes", "tries", "time_limit", "access_code", "category")
    details: dict[str, Any] = {name: form[name].strip() or None for name in optional if name in form}
    details |= {"title": form["title"], **form.filled("counts"), **form.ticked("hints", "shuffle")}
    if kind.traits.assessed:
        # Only what was changed is sent, so that the rest can move to keep the order.
        release = {name: form[name] for name, when in before if form[name] not in ("", when)}
        details |= {"late_penalty": form.share("late_penalty") or 0, "release": release}
    return details


def _page(visit: Visit, course_id: int, kind: Kind, choices: list[Choice], existing: AssignmentView | None) -> Response:
    course, form = visit.course(course_id, LECTURER), visit.form
    search = checked(library.Search, form.filled("q", "topic", "kind", "level") | {"course": course_id})
    action, _, name = form["do"].partition(" ")
    sample = library.sample_template(visit.who, name, library.Sample(), course_id) if action == "show" else None
    rows = [row_of(visit.who, course_id, choice) for choice in choices]
    others = [
        each
        for each in views.list_assignments(visit.who, course_id, ALL).items
        if each.id != (existing and existing.id)
    ]
    return visit.page(
        "assignment/builder.html",
        course=course,
        kind=kind,
        assignment=existing,
        rules=existing.rules if existing else default_rules(kind, course.policy),
        rows=rows,
        warnings=repeats(rows, others if kind.traits.assessed else []),
        found=library.search_templates(visit.who, search.model_copy(update={"limit": _LISTED})),
        topics=library.library_for(visit.who, course_id).topics(),
        sample=sample,
    )

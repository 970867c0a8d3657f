"""Exceptions to an assignment's rules: extensions, retakes, excusals, groups' dates, and rulings on questions."""

from fastapi import Response

from api.routes.exceptions import QUESTION, Number
from api.routing import Id
from api.web.pages.assignments import ASSIGNMENT, staff_page
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments import excusals, extensions, group_dates, retakes
from courses.assignments.consequences import Caution
from courses.assignments.views import get_assignment
from courses.core.access import LECTURER, STAFF, Roles
from courses.core.errors import NotFoundError
from courses.core.fields import ALL, GroupPaging
from courses.marks import rulings
from courses.people.groups import list_groups
from courses.people.students import list_students

router = page_router()


def class_page(visit: Visit, template: str, assignment_id: int, roles: Roles = STAFF, **values: object) -> Response:
    """A page that offers the course's students and groups to pick from."""
    course_id = get_assignment(visit.who, assignment_id).course
    students, groups = list_students(visit.who, course_id, ALL).items, list_groups(visit.who, course_id, ALL).items
    return staff_page(visit, template, assignment_id, roles, students=students, groups=groups, **values)


def whole_group(visit: Visit) -> GroupPaging:
    """Everybody in the group that the page is narrowed to."""
    return visit.form.model(GroupPaging, limit=ALL.limit)


@router.get(f"{ASSIGNMENT}/extensions")
def extensions_page(visit: Visiting, assignment_id: Id) -> Response:
    granted = extensions.list_extensions(visit.who, assignment_id, whole_group(visit)).items
    return class_page(visit, "assignment/extensions.html", assignment_id, granted=granted)


@router.post(f"{ASSIGNMENT}/extensions")
def grant_extension(visit: Visiting, assignment_id: Id) -> Response:
    visit.if_refused(extensions_page, visit, assignment_id)
    form = visit.form
    students = [*filter(None, [form["student"].strip()]), *form.all("ticked")]
    new = form.model(extensions.NewExtensions, students=students, group=form["whole_group"] or None)
    granted = extensions.grant_extensions(visit.who, assignment_id, new).items
    whose = f"{granted[0].name} has" if len(granted) == 1 else f"{len(granted)} students have"
    return visit.go(f"/assignments/{assignment_id}/extensions", f"{whose} an extension.")


@router.post(f"{ASSIGNMENT}/extensions/withdraw")
def withdraw_extension(visit: Visiting, assignment_id: Id) -> Response:
    extensions.withdraw_extension(visit.who, assignment_id, visit.form["student"])
    return visit.go(f"/assignments/{assignment_id}/extensions", "The extension is withdrawn.")


@router.get(f"{ASSIGNMENT}/retakes")
def retakes_page(visit: Visiting, assignment_id: Id) -> Response:
    granted = retakes.list_retakes(visit.who, assignment_id, whole_group(visit)).items
    excused = excusals.list_excusals(visit.who, assignment_id, whole_group(visit)).items
    return class_page(visit, "assignment/retakes.html", assignment_id, granted=granted, excused=excused)


@router.post(f"{ASSIGNMENT}/retakes")
def grant_retake(visit: Visiting, assignment_id: Id) -> Response:
    visit.course(get_assignment(visit.who, assignment_id).course, LECTURER)
    visit.if_refused(retakes_page, visit, assignment_id)
    form, student = visit.form, visit.form["student"].strip()
    if form["do"] == "excuse":
        excusal = excusals.excuse(visit.who, assignment_id, student, form.model(excusals.NewExcusal))
        return visit.go(f"/assignments/{assignment_id}/retakes", f"{excusal.name} is excused.")
    retake = retakes.grant_retake(visit.who, assignment_id, student, form.model(retakes.NewRetake))
    return visit.go(f"/assignments/{assignment_id}/retakes", f"{retake.name} has a retake.")


@router.post(f"{ASSIGNMENT}/retakes/withdraw")
def withdraw_retake(visit: Visiting, assignment_id: Id) -> Response:
    retakes.withdraw_retake(visit.who, assignment_id, visit.form["student"])
    return visit.go(f"/assignments/{assignment_id}/retakes", "The retake is withdrawn.")


@router.post(f"{ASSIGNMENT}/excusals/withdraw")
def withdraw_excusal(visit: Visiting, assignment_id: Id) -> Response:
    excusals.withdraw_excusal(visit.who, assignment_id, visit.form["student"])
    return visit.go(f"/assignments/{assignment_id}/retakes", "It counts for them again.")


@router.get(f"{ASSIGNMENT}/groups")
def groups_page(visit: Visiting, assignment_id: Id) -> Response:
    return class_page(visit, "assignment/group_dates.html", assignment_id, LECTURER)


@router.post(f"{ASSIGNMENT}/groups")
def set_group_dates(visit: Visiting, assignment_id: Id) -> Response:
    """With neither date, the group goes back to the class's."""
    visit.if_refused(groups_page, visit, assignment_id)
    new, group = visit.form.model(group_dates.NewGroupDates), visit.form["group"]
    caution = Caution.CONFIRMED if new.confirm else Caution.PERSON
    if new.opens or new.due:
        group_dates.set_group_dates(visit.who, assignment_id, group, new, caution)
    else:
        group_dates.remove_group_dates(visit.who, assignment_id, group, caution)
    return visit.go(f"/assignments/{assignment_id}/groups", f"The dates of {group} are saved.")


@router.get(QUESTION)
def question_page(visit: Visiting, assignment_id: Id, number: Number) -> Response:
    assignment = get_assignment(visit.who, assignment_id)
    visit.course(assignment.course, LECTURER)
    if (question := next((each for each in assignment.questions or () if each.number == number), None)) is None:
        raise NotFoundError("question")
    return staff_page(visit, "assignment/question.html", assignment_id, question=question)


@router.post(f"{QUESTION}/ruling")
def rule_on_question(visit: Visiting, assignment_id: Id, number: Number) -> Response:
    visit.if_refused(question_page, visit, assignment_id, number)
    if visit.form["do"] == "withdraw":
        report = rulings.withdraw_ruling(visit.who, assignment_id, number)
    else:
        report = rulings.rule_on_question(visit.who, assignment_id, number, visit.form.model(rulings.NewRuling))
    notice = f"Marks changed: {report.changed}. The assignment is out of {report.max_score:g}."
    return visit.go(f"/assignments/{assignment_id}/questions/{number}", notice)


@router.post(f"{QUESTION}/correction")
def correct_wording(visit: Visiting, assignment_id: Id, number: Number) -> Response:
    visit.if_refused(question_page, visit, assignment_id, number)
    new = None if visit.form["do"] == "withdraw" else visit.form.model(rulings.NewCorrection)
    rulings.correct_wording(visit.who, assignment_id, number, new)
    notice = "Students now see the correction." if new else "The correction is withdrawn."
    return visit.go(f"/assignments/{assignment_id}/questions/{number}", notice)

"""How grades are made, one student's grade, and how the class is getting on."""

from fastapi import Response

from api.routes.grades import get_grades_csv
from api.routing import Id
from api.web.forms import Form
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments.assignments import AssignmentChange, change_assignment
from courses.assignments.views import AssignmentView, list_assignments
from courses.core.access import LECTURER
from courses.core.errors import InputError
from courses.core.fields import ALL, checked
from courses.marks import grade_views, overview
from courses.people.course import CourseChange, change_course
from courses.people.groups import list_groups
from courses.rules.grading import MOST_ROWS, Grading

router = page_router()
COURSE = "/courses/{course_id}"


@router.get(f"{COURSE}/grade")
def grade_page(visit: Visiting, course_id: Id) -> Response:
    if visit.who.actor.role == "student":
        grade = grade_views.own_grade(visit.who, course_id)
    else:
        grade = grade_views.student_grade(visit.who, course_id, visit.form["student"])
    return visit.page("marks/grade.html", course=visit.course(course_id), grade=grade)


@router.get(f"{COURSE}/grades.csv")
def grades_csv(visit: Visiting, course_id: Id) -> Response:
    return get_grades_csv(visit.who, course_id)


@router.get(f"{COURSE}/overview")
def overview_page(visit: Visiting, course_id: Id) -> Response:
    found = overview.class_overview(visit.who, course_id, visit.form.model(overview.OfGroup))
    values = {
        "overview": found,
        "groups": list_groups(visit.who, course_id, ALL).items,
        "low_grade": overview.LOW_GRADE,
    }
    return visit.page("marks/overview.html", course=visit.course(course_id), **values)


@router.get(f"{COURSE}/grading")
def grading_page(visit: Visiting, course_id: Id) -> Response:
    course = visit.course(course_id, LECTURER)
    grading = Grading(categories=course.categories, letters=course.letters)
    return visit.page("marks/grading.html", course=course, grading=grading, assignments=_assessed(visit, course_id))


@router.post(f"{COURSE}/grading")
def change_grading(visit: Visiting, course_id: Id) -> Response:
    before = Grading(categories=visit.course(course_id, LECTURER).categories)
    visit.if_refused(grading_page, visit, course_id)
    rows = _category_rows(visit.form)
    wanted = {"categories": list(rows.values()), "letters": _letters(visit.form["letters"])}
    change_course(visit.who, course_id, checked(CourseChange, wanted))
    renamed = {visit.form[f"was-{place}"]: row["name"].strip() for place, row in rows.items()}
    for each in _assessed(visit, course_id):
        if (was := before.category_of(each.category, each.kind)) and renamed.get(was, was) != was:
            _put_in(visit, each, renamed[was])
    return visit.go(f"/courses/{course_id}/grading", "The categories and letters are saved.")


@router.post(f"{COURSE}/grading/assignments")
def sort_assignments(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    visit.if_refused(grading_page, visit, course_id)
    for each in _assessed(visit, course_id):
        if (field := f"category-{each.id}") in visit.form:
            _put_in(visit, each, visit.form[field] or None)
    return visit.go(f"/courses/{course_id}/grading", "Each assignment’s category is saved.")


def _assessed(visit: Visit, course_id: int) -> list[AssignmentView]:
    return [each for each in list_assignments(visit.who, course_id, ALL).items if each.traits.assessed]


def _put_in(visit: Visit, assignment: AssignmentView, category: str | None) -> None:
    if category != assignment.category:
        change = checked(AssignmentChange, {"category": category, "reason": "Its category was changed"})
        change_assignment(visit.who, assignment.id, change)


def _category_rows(form: Form) -> dict[int, dict[str, str]]:
    """By their place in the form. A row with no name is no category."""
    rows = {}
    for place in range(MOST_ROWS):
        if (name := form[f"name-{place}"]).strip():
            if not (weight := form[f"weight-{place}"].strip()):
                raise InputError(f"give {name[:40]} a weight")
            rows[place] = {"name": name, "weight": weight, "drop_lowest": form[f"drop-{place}"].strip() or "0"}
    return rows


def _letters(text: str) -> list[dict[str, str]]:
    bands = []
    for line in filter(str.strip, text.splitlines()):
        letter, _, least = line.strip().rstrip("% ").rpartition(" ")
        if not letter or not least.replace(".", "", 1).isdecimal():
            raise InputError(f"write a letter and then its lowest grade, such as A 90, in place of {line[:40]!r}")
        bands.append({"letter": letter, "at_least": least})
    return bands

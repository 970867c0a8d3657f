"""The list of courses, a course's front page, and its settings."""

from typing import Any

from fastapi import Response

from api.routing import Id
from api.web.forms import Form
from api.web.routing import Visiting, page_router
from courses.assignments.views import list_assignments
from courses.core.access import LECTURER
from courses.core.fields import ALL
from courses.core.times import timezones
from courses.people import course as courses
from courses.people.students import list_students

router = page_router()


def policy_in(form: Form) -> dict[str, Any]:
    """What the macro `policy_fields` sends."""
    shares = {name: form.share(name) for name in ("carried_credit", "wrong_sign_credit", "missing_unit_credit")}
    chosen = form.filled("decimal_mark") | form.ticked("method_marks")
    return chosen | {name: share for name, share in shares.items() if share is not None}


@router.get("/")
def home(visit: Visiting) -> Response:
    if course_id := visit.who.actor.course_id:
        return visit.go(f"/courses/{course_id}")
    return visit.page("course/courses.html", courses=courses.list_courses(visit.who, ALL).items, zones=timezones())


@router.post("/courses")
def create_course(visit: Visiting) -> Response:
    if visit.who.actor.role == "lecturer":
        visit.if_refused(home, visit)
    made = courses.create_course(visit.who, visit.form.model(courses.NewCourse))
    return visit.go(f"/courses/{made.id}")


@router.get("/courses/{course_id}")
def course_page(visit: Visiting, course_id: Id) -> Response:
    course, assignments = visit.course(course_id), list_assignments(visit.who, course_id, ALL).items
    if visit.who.actor.role == "student":
        assignments.sort(key=lambda each: (not (due := each.rules.due or each.rules.closes), due))
        return visit.page("work/student_home.html", course=course, assignments=assignments)
    enrolled = list_students(visit.who, course_id).total
    return visit.page("course/staff_home.html", course=course, assignments=assignments, enrolled=enrolled)


@router.get("/courses/{course_id}/settings")
def settings_page(visit: Visiting, course_id: Id) -> Response:
    course = visit.course(course_id, LECTURER)
    staff = courses.list_staff(visit.who, course_id, ALL).items
    return visit.page("course/settings.html", course=course, staff=staff, zones=timezones())


@router.post("/courses/{course_id}/settings")
def change_settings(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(settings_page, visit, course_id)
    form = visit.form
    change = form.model(courses.CourseChange, policy=policy_in(form), **form.ticked("practice"))
    courses.change_course(visit.who, course_id, change)
    return visit.go(f"/courses/{course_id}/settings", "The settings are saved.")


@router.post("/courses/{course_id}/staff")
def add_staff(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(settings_page, visit, course_id)
    added, back = courses.add_staff(visit.who, course_id, visit.form.model(courses.NewStaff)), f"/courses/{course_id}"
    if added.token is None:
        return visit.go(f"{back}/settings", f"{added.name} now shares this course.")
    return visit.page(
        "account/secret.html",
        course=visit.course(course_id),
        heading=f"Sign-in link for {added.name}",
        secret=visit.link(added.token),
        back=f"{back}/settings",
    )


@router.post("/courses/{course_id}/staff/{person_id}/remove")
def remove_staff(visit: Visiting, course_id: Id, person_id: Id) -> Response:
    visit.if_refused(settings_page, visit, course_id)
    courses.remove_staff(visit.who, course_id, person_id)
    return visit.go("/" if person_id == visit.who.actor.id else f"/courses/{course_id}/settings", "Removed.")

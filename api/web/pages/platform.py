"""A course's connection to its learning platform, and the list of a launched person's courses."""

from fastapi import Response

from api.routing import Id
from api.web.routing import Visiting, page_router
from courses.assignments.views import get_assignment
from courses.core.access import LECTURER, STAFF
from courses.core.errors import InputError, RefusedError
from courses.core.fields import checked
from courses.lti import managing, sessions
from courses.lti.overview import platform_view

router = page_router()
PLATFORM = "/courses/{course_id}/platform"


@router.get("/my-courses")
def my_courses(visit: Visiting) -> Response:
    if not visit.launched:
        return visit.go("/")
    return visit.page("account/my_courses.html", enrolments=sessions.enrolments(visit.site, visit.cookie_token))


@router.get(PLATFORM)
def platform_page(visit: Visiting, course_id: Id) -> Response:
    course = visit.course(course_id, STAFF)
    try:
        view = platform_view(visit.who, course_id)
    except RefusedError:
        view = None
    return visit.page("course/platform.html", course=course, view=view)


@router.post(f"{PLATFORM}/roster")
def step_roster(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(platform_page, visit, course_id)
    report = managing.step_roster(visit.who, course_id, managing.RosterStep(preview=visit.form["do"] != "apply"))
    if report.applied:
        return _back(visit, course_id, "The roster is in step, and will be checked each hour.")
    return visit.page("course/platform_roster.html", course=visit.course(course_id), report=report)


@router.post(f"{PLATFORM}/link")
def link_members(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    visit.if_refused(platform_page, visit, course_id)
    form, links = visit.form, []
    for member in form.all("member"):
        student, new = form[f"student-{member}"].strip(), form[f"new-{member}"]
        if student and new:
            raise InputError(f"one row both names {student[:40]} and is ticked as a new student; choose one")
        if student or new:
            links.append({"member": member, "student": student or None})
    if not links:
        raise InputError("give a student’s id, or tick New student, for at least one of them")
    managing.link_members(visit.who, course_id, checked(managing.MemberLinks, {"links": links}))
    return _back(visit, course_id, "They are linked, and can open their work.")


@router.post(f"{PLATFORM}/unlink")
def unlink_member(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(platform_page, visit, course_id)
    managing.unlink_member(visit.who, course_id, visit.form.model(managing.NamedMember))
    return _back(visit, course_id, "They are unlinked. Say who they are, so that they can open their work.")


@router.post(f"{PLATFORM}/resend")
def send_all_again(visit: Visiting, course_id: Id) -> Response:
    managing.send_all_again(visit.who, course_id)
    return _back(visit, course_id, "Every released mark is on its way.")


@router.post(f"{PLATFORM}/disconnect")
def disconnect(visit: Visiting, course_id: Id) -> Response:
    managing.disconnect(visit.who, course_id)
    return _back(visit, course_id, "The course is disconnected.")


@router.post("/assignments/{assignment_id}/platform-column")
def add_column(visit: Visiting, assignment_id: Id) -> Response:
    assignment = get_assignment(visit.who, assignment_id)
    visit.if_refused(platform_page, visit, assignment.course)
    managing.add_column(visit.who, assignment_id)
    return _back(visit, assignment.course, f"{assignment.title} has a column, and its released marks are on their way.")


def _back(visit: Visiting, course_id: int, notice: str) -> Response:
    return visit.go(f"/courses/{course_id}/platform", notice)

"""Courses and the people in them."""

from typing import Annotated

from fastapi import Query

from api.routing import File, Grouped, Id, Paged, Who, file_body, new_router
from courses.core.fields import Page
from courses.people import course, roster, students
from courses.people.course import CourseView, StaffView
from courses.people.students import StudentView

router = new_router("courses")
COURSE = "/courses/{course_id}"


@router.post("/courses", status_code=201)
def create_course(who: Who, new: course.NewCourse) -> CourseView:
    """The caller becomes its lecturer."""
    return course.create_course(who, new)


@router.get("/courses")
def list_courses(who: Who, paging: Paged) -> Page[CourseView]:
    """The caller's own."""
    return course.list_courses(who, paging)


@router.get(COURSE)
def get_course(who: Who, course_id: Id) -> CourseView:
    """For anybody in it."""
    return course.get_course(who, course_id)


@router.patch(COURSE)
def change_course(who: Who, course_id: Id, change: course.CourseChange) -> CourseView:
    """Changes the fields that are sent."""
    return course.change_course(who, course_id, change)


@router.post(f"{COURSE}/roster", openapi_extra=file_body("id,name\n001,Student 001\n"))
def import_roster(
    who: Who, course_id: Id, file: File, options: Annotated[roster.RosterOptions, Query()]
) -> roster.RosterReport:
    """The body is a CSV, XLSX or ODS file. All of it is imported or none; importing again is safe."""
    return roster.import_roster(who, course_id, file, options)


@router.get(f"{COURSE}/students")
def list_students(who: Who, course_id: Id, paging: Grouped) -> Page[StudentView]:
    """In order of id, including those who are withdrawn."""
    return students.list_students(who, course_id, paging)


@router.patch(f"{COURSE}/students/{{student:path}}")
def change_student(who: Who, course_id: Id, student: str, change: students.StudentChange) -> StudentView:
    """Renames, withdraws or gives extra time in every quiz."""
    return students.change_student(who, course_id, student, change)


@router.post(f"{COURSE}/tokens")
def reissue_tokens(who: Who, course_id: Id, wanted: students.Reissue) -> students.Reissued:
    """Gives these students new tokens, and revokes their old ones."""
    return students.reissue_tokens(who, course_id, wanted)


@router.get(f"{COURSE}/staff")
def list_staff(who: Who, course_id: Id, paging: Paged) -> Page[StaffView]:
    """Lecturers, then assistants."""
    return course.list_staff(who, course_id, paging)


@router.post(f"{COURSE}/staff", status_code=201)
def add_staff(who: Who, course_id: Id, new: course.NewStaff) -> StaffView:
    """Adds an assistant, or shares the course with another lecturer."""
    return course.add_staff(who, course_id, new)


@router.delete(f"{COURSE}/staff/{{person_id}}", status_code=204)
def remove_staff(who: Who, course_id: Id, person_id: Id) -> None:
    """An assistant's token stops working."""
    course.remove_staff(who, course_id, person_id)

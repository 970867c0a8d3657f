"""Chooses the students for one page of the gradebook, and puts them in order."""

from datetime import datetime
from typing import Annotated

from pydantic import Field, StringConstraints
from sqlalchemy import func, or_, select
from sqlalchemy.orm import Session

from courses.core.errors import InputError
from courses.core.fields import GroupPaging, Line, Paging
from courses.marks import grades
from courses.rules.allowances import in_group
from db.models import Course, Person

_Sort = Annotated[str, StringConstraints(pattern=r"^-?(id|name|total|grade|[0-9]{1,15})$")]


class GradebookSearch(GroupPaging):
    q: Line = Field("", description="Part of a name or an id.")
    sort: _Sort = Field("id", description="id, name, total, grade or an assignment's id. A leading - reverses it.")


def students_on_page(session: Session, course: Course, paging: Paging, now: datetime) -> tuple[list[Person], int]:
    """They come with the number on all the pages. Those who lack the mark that is sorted by count as lowest."""
    search = paging if isinstance(paging, GradebookSearch) else GradebookSearch(**dict(paging))
    enrolled = select(Person).filter_by(course_id=course.id, role="student", active=True).where(in_group(search))
    if words := search.q.strip():
        enrolled = enrolled.where(or_(*(each.icontains(words, autoescape=True) for each in (Person.name, Person.ref))))
    enrolled, by, backwards = enrolled.order_by(Person.ref), search.sort.lstrip("-"), search.sort.startswith("-")
    if search.sort == "id":
        total = session.scalars(select(func.count()).select_from(enrolled.subquery())).one()
        return list(session.scalars(enrolled.offset(search.offset).limit(search.limit))), total
    students = list(session.scalars(enrolled))
    if by in ("id", "name"):
        students.sort(key=lambda each: each.name.casefold() if by == "name" else str(each.ref), reverse=backwards)
    else:
        if by.isdecimal() and int(by) not in [each.id for each in grades.pieces_of(session, course)]:
            raise InputError("sort: the gradebook has no such assignment")
        marks = {each.id: _mark(record, by) for each, record in grades.each_record(session, course, students, now)}
        students.sort(key=lambda each: marks[each.id], reverse=backwards)
    return students[search.offset : search.offset + search.limit], len(students)


def _mark(record: grades.Record, by: str) -> float:
    if by == "grade":
        return -1 if record.outcome.grade is None else record.outcome.grade
    scores = [line.total.score for line in record.lines if line.total and (by == "total" or int(by) == line.piece.id)]
    return round(sum(scores), 4) if scores else -1

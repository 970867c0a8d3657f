"""The groups of a course. A group is the students who share a name in the roster's group or section column."""

from collections import Counter

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.access import STAFF, course_for
from courses.core.fields import FIRST_PAGE, Page, Paging, page_of
from courses.core.site import Caller
from courses.rules.allowances import GROUP
from db.models import Person


class GroupView(BaseModel):
    name: str
    students: int = Field(description="How many it has.")


def list_groups(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[GroupView]:
    """The groups that have students in them."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        sizes = list(group_sizes(session, course_id).items())
    return page_of(sizes, paging, lambda each: GroupView(name=each[0], students=each[1]))


def group_sizes(session: Session, course_id: int) -> dict[str, int]:
    """How many students each group has, in the order of their names."""
    enrolled = select(GROUP).where(Person.course_id == course_id, Person.role == "student", Person.active)
    return dict(sorted(Counter(filter(None, session.scalars(enrolled))).items()))

"""Gives a group of students its own dates for an assignment."""

from pydantic import Field
from sqlalchemy.orm import Session

from courses.assignments.consequences import Caution, guarded_change
from courses.assignments.views import AssignmentView, get_assignment
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import Input, Reason, example
from courses.core.site import Caller
from courses.core.times import Moment, to_utc
from courses.people.groups import group_sizes
from courses.rules.allowances import GROUP
from courses.rules.dates import GROUPS, Allowance, GroupDates, Schedule
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import rescore
from db.models import Assignment, Course


class NewGroupDates(Input):
    model_config = example(opens="2100-03-04T14:00", due="2100-03-04T15:00")

    opens: Moment | None = Field(None, description="The class's if left out.")
    due: Moment | None = Field(None, description="The class's if left out. The end of late work moves with it.")
    confirm: bool = Field(False, description="Needed for a date from before one of the group began.")
    reason: Reason = "The group was given its own dates"


def set_group_dates(
    caller: Caller, assignment_id: int, group: str, new: NewGroupDates, caution: Caution = Caution.PROGRAM
) -> AssignmentView:
    """Replaces a group's dates. The class's results wait for the last group."""
    with guarded_change(caller, assignment_id, Caution.CONFIRMED if new.confirm else caution) as opened:
        session, assignment, course = opened
        if group not in (known := group_sizes(session, course.id)):
            others = f"; the groups are {', '.join(known)}" if known else ""
            raise InputError(f"nobody is in a group called {group[:40]!r}{others}")
        if not (new.opens or new.due):
            raise InputError("give the group a date on which it opens, a due date, or both")
        dates = GroupDates(
            opens=new.opens and to_utc(new.opens, course.timezone), due=new.due and to_utc(new.due, course.timezone)
        )
        _store(session, caller, assignment, course, group, dates, new.reason)
    return get_assignment(caller, assignment_id)


def remove_group_dates(caller: Caller, assignment_id: int, group: str, caution: Caution = Caution.PROGRAM) -> None:
    """Puts a group back on the class's dates."""
    with guarded_change(caller, assignment_id, caution) as (session, assignment, course):
        if group not in Schedule.of(assignment, course.timezone).groups:
            raise NotFoundError("group with dates of its own")
        _store(session, caller, assignment, course, group, None, "The group's own dates were removed")


def _store(
    session: Session,
    caller: Caller,
    assignment: Assignment,
    course: Course,
    group: str,
    dates: GroupDates | None,
    reason: str,
) -> None:
    before = Schedule.of(assignment, course.timezone)
    if not before.kind.traits.online:
        raise RefusedError("closed", "this is answered on paper")
    groups = {name: each for name, each in {**before.groups, group: dates}.items() if each}
    assignment.group_dates = GROUPS.dump_json(groups).decode()
    own = Schedule.of(assignment, course.timezone).dates(Allowance(group))
    if own.opens and own.due and own.due <= own.opens:
        raise InputError("the assignment must open for the group before it is due")
    decision = decide(session, caller, assignment, DecisionKind.GROUP_DATES, reason, group=group, dates=dates)
    if before.rules.late_penalty:
        rescore(session.connection(), decision, assignment.id, group == GROUP)

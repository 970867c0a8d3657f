"""What a student may practise: the bundled problems, less those that assessed work has paused."""

from dataclasses import dataclass

from pydantic import BaseModel, Field
from sqlalchemy import Connection, select
from sqlalchemy.orm import Session

from courses.core.access import EVERYONE, course_for
from courses.core.errors import RefusedError
from courses.core.fields import FIRST_PAGE, Page, Paging, page_of
from courses.core.site import Caller
from courses.rules.allowances import allowance_of
from courses.work.withholding import withheld_by_assignment
from db.models import Assignment, Attempt
from generator.bank import Bank


class Topic(BaseModel):
    topic: str
    templates: int = Field(description="How many the topic has.")


@dataclass(frozen=True, slots=True)
class Paused:
    """What assessed work keeps out of one person's practice just now."""

    templates: frozenset[str]
    veiled_topics: frozenset[str]
    """Those of work that the person has yet to see. To refuse one problem by name would tell them what is in it, so
    no problem of these topics can be had by name."""


def paused_for(connection: Connection, caller: Caller, course_id: int) -> Paused:
    """What is paused for the caller in a course."""
    actor, withheld = caller.actor, withheld_by_assignment(connection, course_id, caller.now, caller.actor.id)
    started = set(connection.scalars(select(Attempt.assignment_id).filter_by(person_id=actor.id)))
    veiled: set[str] = set()
    for schedule, names in withheld:
        if actor.role == "student" and schedule.assignment_id not in started:
            opens = schedule.dates(allowance_of(connection, schedule.assignment_id, actor.id)).opens
            if schedule.kind.traits.timed or (opens and opens > caller.now):
                veiled |= {topic_of(name) for name in names.intersection(public_ids(caller.site.bank))}
    return Paused(frozenset(name for _, names in withheld for name in names), frozenset(veiled))


def practice_topics(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Page[Topic]:
    """The topics that can be practised: none, if the course has switched practice off."""
    with caller.read() as session:
        allowed = course_for(session, caller, course_id, EVERYONE).practice
    bank = caller.site.bank
    topics = [Topic(topic=name, templates=len(public_ids(bank, name))) for name in bank.topics() if allowed]
    return page_of([topic for topic in topics if topic.templates], paging, lambda topic: topic)


def practice_assignment(session: Session, caller: Caller, course_id: int) -> int:
    """The id of the unlisted assignment that holds a course's practice by topic, if the caller may practise."""
    if not course_for(session, caller, course_id, EVERYONE).practice:
        raise RefusedError("no_practice", "practice by topic is switched off in this course")
    return session.scalars(select(Assignment.id).filter_by(course_id=course_id, listed=False)).one()


def public_ids(bank: Bank, topic: str | None = None) -> list[str]:
    """The bundled templates. A lecturer's own may be meant for an exam, so only they can set them for practice."""
    own = set(bank.own_ids)
    return [name for name in bank.ids(topic) if name not in own]


def topic_of(template_id: str) -> str:
    """The topic that opens a template's id."""
    return template_id.partition(".")[0]

"""Deals and draws problems before their students come, so that starting only starts a clock.

A hand that is ready is no attempt: nothing else reads it, and any that is missing or out of date is dealt on the spot.
"""

import secrets
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, exists, insert, select

from courses.rules.dates import Allowance, Schedule, has_passed
from courses.rules.kinds import Kind
from courses.rules.release import shown_while_open
from courses.work.dealing import Card, deal_questions
from courses.work.rendered import Style, draw_packed
from db.engine import Database, insert_if_new
from db.models import Assignment, Attempt, Course, Deck, Person, Question, ReadyProblem

BEFORE_OPENING = timedelta(days=7)
WITHOUT_CLOSING = timedelta(days=14)
"""How long hands are kept for work that has no closing date."""
_LARGEST_RENDERED = 50_000
"""A template's pictures would otherwise be stored again for every student."""
_CLEARED_AT_ONCE = 50

_KINDS = [kind.value for kind in Kind if kind.traits.assessed and kind.traits.online]
_CARDS = (
    select(*(ReadyProblem.__table__.c[name] for name in Card._fields))
    .join(Question, Question.id == ReadyProblem.question_id)
    .where(
        ReadyProblem.assignment_id == bindparam("assignment"),
        ReadyProblem.person_id == bindparam("person"),
        ReadyProblem.edition == bindparam("edition"),
    )
    .order_by(Question.number)
)


class Demand(NamedTuple):
    """An assignment that students may soon start, as it now stands."""

    assignment_id: int
    course_id: int
    edition: int
    style: Style


class Order(NamedTuple):
    """One hand to be dealt."""

    demand: Demand
    person_id: int
    secret: str


class Ready(NamedTuple):
    """One problem of a hand, dealt and drawn."""

    card: Card
    unshared: bool
    rendered: bytes | None


def deck_secret(database: Database, assignment_id: int, now: datetime) -> str | None:
    """The secret that an assignment's first sittings are dealt from. None if the assignment has been deleted."""
    secret = select(Deck.secret).filter_by(assignment_id=assignment_id)
    with database.connect() as connection:
        if found := connection.scalar(secret):
            return found
    with database.transaction() as connection:
        if _held_edition(connection, assignment_id) is not None:
            deck = {"assignment_id": assignment_id, "secret": secrets.token_hex(), "made_at": now, "free_at": now}
            connection.execute(insert_if_new(connection, Deck), deck)
        return connection.scalar(secret)


def ready_cards(connection: Connection, assignment_id: int, edition: int, person_id: int) -> list[Card]:
    """The hand that was dealt ahead to a student from this edition of the questions. Empty if there is none."""
    whose = {"assignment": assignment_id, "person": person_id, "edition": edition}
    return [Card(*row) for row in connection.execute(_CARDS, whose)]


def demands(connection: Connection, now: datetime) -> list[Demand]:
    """The assignments that are worth dealing ahead. Quizzes come first, and then whatever opens soonest."""
    unreleased = select(Assignment, Course.timezone, Deck.made_at).join(Course).outerjoin(Deck)
    found = []
    for row in connection.execute(unreleased.where(Assignment.kind.in_(_KINDS), Assignment.released_at.is_(None))):
        schedule = Schedule.of(row, row.timezone)
        if opens := _opening(schedule, (row.made_at or now) if row.draft else row.set_at, now):
            style = Style.of(schedule.rules, shown_while_open(schedule.rules))
            found.append((not schedule.kind.traits.timed, opens, Demand(row.id, row.course_id, row.edition, style)))
    return [demand for *_, demand in sorted(found)]


def undealt(connection: Connection, demand: Demand, limit: int) -> list[int]:
    """Students who have neither started nor a hand that is up to date."""
    started = exists().where(Attempt.assignment_id == demand.assignment_id, Attempt.person_id == Person.id)
    ready = exists().where(
        ReadyProblem.assignment_id == demand.assignment_id,
        ReadyProblem.person_id == Person.id,
        ReadyProblem.edition == demand.edition,
        ReadyProblem.style == demand.style.name,
    )
    students = select(Person.id).filter_by(course_id=demand.course_id, role="student", active=True)
    return list(connection.scalars(students.where(~started, ~ready).limit(limit)))


def deal_hand(database: Database, order: Order) -> list[Ready]:
    """Deals and draws one student's problems. It only reads the database."""
    demand = order.demand
    with database.connect() as connection:
        hand = deal_questions(connection, demand.course_id, order.person_id, demand.assignment_id, order.secret)
    drawn = ((dealt, draw_packed(dealt.problem, demand.style)) for dealt in hand)
    return [Ready(d.card(), d.unshared, packed if len(packed) <= _LARGEST_RENDERED else None) for d, packed in drawn]


def store_hand(database: Database, order: Order, hand: list[Ready]) -> bool:
    """Keeps a hand in place of any earlier one. Returns False, and keeps nothing, if the questions have changed."""
    demand, whose = order.demand, {"assignment_id": order.demand.assignment_id, "person_id": order.person_id}
    shared = whose | {"edition": demand.edition, "style": demand.style.name}
    rows = [shared | each.card._asdict() | {"unshared": each.unshared, "rendered": each.rendered} for each in hand]
    with database.transaction() as connection:
        if _held_edition(connection, demand.assignment_id) != demand.edition:
            return False
        connection.execute(delete(ReadyProblem).filter_by(**whose))
        connection.execute(insert(ReadyProblem), rows)
    return True


def clear_some(database: Database, wanted: list[Demand]) -> bool:
    """Removes a few of the hands that are no longer needed. Returns whether there were any."""
    has_hands = exists().where(ReadyProblem.assignment_id == Deck.assignment_id)
    with database.connect() as connection:
        stale = set(connection.scalars(select(Deck.assignment_id).where(has_hands)))
    if not (stale := stale - {demand.assignment_id for demand in wanted}):
        return False
    theirs = ReadyProblem.assignment_id == min(stale)
    few = select(ReadyProblem.person_id).where(theirs).distinct().limit(_CLEARED_AT_ONCE).correlate(None)
    with database.transaction() as connection:
        connection.execute(delete(ReadyProblem).where(theirs, ReadyProblem.person_id.in_(few)))
    return True


def _held_edition(connection: Connection, assignment_id: int) -> int | None:
    """Nobody can change the questions until this transaction ends."""
    edition = select(Assignment.edition).filter_by(id=assignment_id)
    return connection.scalar(edition.with_for_update(read=True, key_share=True))


def _opening(schedule: Schedule, since: datetime | None, now: datetime) -> datetime | None:
    """When it opens for the first group that has yet to finish. None if that is far off, or there is none."""
    openings = []
    for group in (None, *schedule.groups):
        dates = schedule.dates(Allowance(group))
        began = max(filter(None, (dates.opens, since)), default=None)
        ends = dates.closes or (began and began + WITHOUT_CLOSING)
        if ends and not has_passed(ends, now) and (dates.opens or now) <= now + BEFORE_OPENING:
            openings.append(dates.opens or now)
    return min(openings, default=None)

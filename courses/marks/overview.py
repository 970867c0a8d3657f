"""How the class is getting on over the whole course: who needs help, and what to teach again."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from statistics import fmean

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection, select

from courses.core.access import STAFF, course_for
from courses.core.fields import Input, Line
from courses.core.site import Caller
from courses.marks import grades
from courses.marks.mistakes import IN_STATISTICS, Commonest, Mistake, read_answers
from courses.marks.totals import IN_RESULTS, settle
from courses.rules.allowances import members_of
from courses.rules.kinds import ASSESSED
from courses.work.work import ruling_on
from db.models import Assignment, Attempt, Instance, Person, Question
from grader.reasons import Reason

LOW_GRADE, FALL = 40, 20
"""In per cent, and in points of it."""
_RECENT, _SLIPS_LISTED = 2, 5
_UNEXPLAINED = {
    *(Reason.WRONG_VALUE, Reason.WRONG_EXPRESSION, Reason.WRONG_CHOICE),
    *(Reason.WRONG_DIAGRAM, Reason.PARTLY_RIGHT, Reason.SLIP),
}


class OfGroup(Input):
    group: Line | None = Field(None, description="Only the students of this group.")


class Fall(BaseModel):
    earlier: float = Field(description="Their mean per cent before the last two assignments that they did.")
    recent: float


class RepeatedSlip(BaseModel):
    what: str = Field(description="The slip's id, or the verdict's reason.")
    problems: int


class Concern(BaseModel):
    student: str
    name: str
    section: str | None = None
    grade: float | None = None
    low: bool = Field(description=f"Their grade is under {LOW_GRADE} per cent.")
    missing: list[str] = Field(description="The titles of work that is due, in which they have answered nothing.")
    falling: Fall | None = None
    slips: list[RepeatedSlip] = Field(description="Those that they made in more than one problem.")


class TopicResult(BaseModel):
    topic: str
    mean: float = Field(description="In per cent, over the students who have answered problems of this topic.")
    who: list[str] = Field(description="Their ids on the roster.")
    under_half: list[str]
    slips: list[Mistake]


class Overview(BaseModel):
    students: int
    needing_help: list[Concern] = Field(description="Those with the most signs come first.")
    topics: list[TopicResult] = Field(description="The weakest comes first.")
    names: dict[str, str] = Field(description="By id on the roster.")


@dataclass(slots=True)
class _Topic:
    earned: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    offered: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    slips: Commonest = field(default_factory=Commonest)


@dataclass(slots=True)
class _Evidence:
    topics: dict[str, _Topic] = field(default_factory=lambda: defaultdict(_Topic))
    slips: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    """By student: in how many problems they made each."""
    unmarked: set[tuple[str, int]] = field(default_factory=set)
    """Students, each with an assignment in which an answer of theirs waits for a person."""


def class_overview(caller: Caller, course_id: int, wanted: OfGroup) -> Overview:
    """Who needs help and what to teach again, from all work that has marks, whether or not they are released."""
    with caller.read() as session:
        course = course_for(session, caller, course_id, STAFF)
    settle(caller, Assignment.course_id == course_id)
    assessed = select(Assignment.id).where(Assignment.course_id == course_id, Assignment.kind.in_(ASSESSED))
    among = Attempt.assignment_id.in_(assessed), members_of(wanted.group)
    with caller.read() as session:
        connection, names, concerns = session.connection(), {}, []
        evidence = _evidence(connection, *among)
        worked = (Instance.submitted > 0) | Instance.override.is_not(None) | Instance.by_hand.is_not(None)
        done = select(Attempt.person_id, Attempt.assignment_id).join(Instance).where(among[0], IN_RESULTS, worked)
        answered = {(person, assignment) for person, assignment in connection.execute(done.distinct())}
        for student, record in grades.class_records(session, course, caller.now, wanted.group):
            names[str(student.ref)] = student.name
            concerns.append(_concern(student, record, answered, evidence, caller.now))
        topics = [_topic_result(connection, *each) for each in evidence.topics.items() if each[1].offered]
    return Overview(
        students=len(names),
        needing_help=sorted(filter(_signs, concerns), key=lambda each: (-_signs(each), each.grade or 0)),
        topics=sorted(topics, key=lambda each: (each.mean, each.topic)),
        names=names,
    )


def _evidence(connection: Connection, *among: ColumnElement[bool]) -> _Evidence:
    marks = (
        select(Instance.id, Instance.template, Instance.score, Attempt.assignment_id)
        .add_columns(Question.marks, Question.ruling, Question.ruled_template)
        .select_from(Attempt)
        .join(Instance)
        .join(Question, Question.id == Instance.question_id)
        .join(Person, Person.id == Attempt.person_id)
        .where(IN_STATISTICS, Instance.submitted > 0, *among)
    )
    # A question that was ruled on was at fault, and says nothing about the students.
    sound = {row.id: row for row in connection.execute(marks) if not ruling_on(row, row.template)}
    found = _Evidence()
    for answered in read_answers(connection, *among):
        if row := sound.get(answered.instance):
            topic, student = found.topics[row.template.partition(".")[0]], answered.student
            explained = {place: text for place, text in answered.slips.items() if place.what not in _UNEXPLAINED}
            topic.slips.add(answered, explained)
            found.slips[student].update({place.what for place in explained})
            if answered.unmarked:
                found.unmarked.add((student, row.assignment_id))
            else:
                topic.earned[student] += row.score
                topic.offered[student] += row.marks
    return found


def _concern(
    student: Person, record: grades.Record, answered: set[tuple[int, int]], evidence: _Evidence, now: datetime
) -> Concern:
    ref, grade = str(student.ref), record.outcome.grade
    due = [line for line in record.lines if line.is_due and not line.excused]
    waiting = [line for line in due if (ref, line.piece.id) in evidence.unmarked]
    done = [line for line in due if (student.id, line.piece.id) in answered and line not in waiting]
    done.sort(key=lambda line: line.due or line.piece.schedule.released_at or now)
    return Concern(
        student=ref,
        name=student.name,
        section=student.details.get("section"),
        grade=grade,
        low=grade is not None and grade < LOW_GRADE and not waiting,
        missing=[line.piece.title for line in due if (student.id, line.piece.id) not in answered],
        falling=_fall([100 * line.total.score / line.piece.out_of for line in done if line.total]),
        slips=[RepeatedSlip(what=what, problems=n) for what, n in evidence.slips[ref].most_common() if n > 1],
    )


def _fall(marks: list[float]) -> Fall | None:
    if len(marks) <= _RECENT:
        return None
    fall = Fall(earlier=round(fmean(marks[:-_RECENT]), 2), recent=round(fmean(marks[-_RECENT:]), 2))
    return fall if fall.earlier - fall.recent >= FALL else None


def _signs(concern: Concern) -> int:
    return concern.low + len(concern.missing) + bool(concern.falling) + bool(concern.slips)


def _topic_result(connection: Connection, name: str, topic: _Topic) -> TopicResult:
    shares = {student: topic.earned[student] / most for student, most in sorted(topic.offered.items())}
    return TopicResult(
        topic=name,
        mean=round(100 * fmean(shares.values()), 2),
        who=list(shares),
        under_half=[student for student, share in shares.items() if share < 0.5],
        slips=topic.slips.top(connection, _SLIPS_LISTED),
    )

"""Mark queries: a student questions the mark for one part, and staff answer from a queue."""

from dataclasses import replace
from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import EVERYONE, LECTURER, STAFF, STUDENT, belongs, course_for, require_role
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, LARGEST_ID, GroupPaging, Input, Line, Page, Paging, Reason, example
from courses.core.site import Caller
from courses.core.times import local, local_if_set
from courses.marks.fitting import Fit, answer_at, same_answers
from courses.marks.overrides import with_hand_mark, work_to_mark
from courses.rules.allowances import in_group
from courses.rules.release import shown_in
from courses.rules.scoring import part_floor, part_score, penalised
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import Change, store_decided
from courses.work.work import Work, fetch_works, own_work, require_part, why_not_found
from db.models import Assignment, Attempt, Course, Instance, MarkQuery, Person


class NewQuery(Input):
    model_config = example(part="sigma", text="I took the area of the hole off, as in the lecture.")

    part: Line
    text: Reason


class Reply(Input):
    model_config = example(reply="You are right: either area may be used.", score=2)

    reply: Reason
    score: float | None = Field(None, ge=0, description="The part's new mark. If left out, the mark stays.")
    for_all: bool = Field(False, description="Give it, less any late penalty, to everybody whom the same answer fits.")


class QuerySearch(GroupPaging):
    state: Literal["open", "answered"] | None = None
    attempt: int | None = Field(None, ge=1, le=LARGEST_ID)


class QueryView(BaseModel):
    id: int
    student: str
    name: str
    course: int
    assignment: int
    title: str
    attempt: int
    problem: int
    number: int = Field(description="The problem's place in this student's attempt.")
    part: str
    text: str
    asked: datetime
    reply: str | None = None
    answered: datetime | None = None
    marks_changed: int | None = Field(None, description="For staff: how many students' marks the answer set.")
    fits: list[str] | None = Field(None, description="For staff, on one open query: who else gave the same answer.")


def ask(caller: Caller, attempt_id: int, problem_id: int, new: NewQuery) -> QueryView:
    """Puts a student's question about a mark in the queue."""
    with caller.write() as session:
        if work := own_work(session.connection(), caller, attempt_id, problem_id, lock=True):
            require_role(caller, STUDENT)
            if not (work.sitting.traits.assessed and shown_in(session.connection(), work.sitting, caller.now).marks):
                raise RefusedError(
                    "not_marked", "only a mark that counts, and that you have been shown, can be queried"
                )
            require_part(work.problem(session.connection()), new.part)
            waiting = select(MarkQuery).join(Instance).join(Attempt).filter_by(person_id=caller.actor.id)
            asked = session.scalars(waiting.where(MarkQuery.reply.is_(None))).all()
            if any((each.instance_id, each.part) == (work.id, new.part) for each in asked):
                raise RefusedError("asked", "you have already queried this part; wait for the answer")
            if len(asked) >= limits.OPEN_QUERIES_PER_STUDENT:
                raise RefusedError("asked", f"you have {len(asked)} queries waiting; wait for some answers")
            query = MarkQuery(instance_id=work.id, course_id=work.sitting.course_id, asked_at=caller.now, **dict(new))
            session.add(query)
            session.flush()
            return _views(session, caller, MarkQuery.id == query.id)[0]
    raise why_not_found(caller, attempt_id)


def list_queries(caller: Caller, course_id: int, search: QuerySearch) -> Page[QueryView]:
    """A course's queries for staff, or a student's own: those that wait come first, oldest first."""
    with caller.read() as session:
        course_for(session, caller, course_id, EVERYONE)
        wanted = [MarkQuery.course_id == course_id, in_group(search)]
        wanted += [Attempt.person_id == caller.actor.id] if caller.actor.role == "student" else []
        wanted += [MarkQuery.reply.is_(None) == (search.state == "open")] if search.state else []
        wanted += [Attempt.id == search.attempt] if search.attempt else []
        count = select(func.count(MarkQuery.id)).join(Instance).join(Attempt).join(Person).where(*wanted)
        return search.page(_views(session, caller, *wanted, paging=search), session.scalars(count).one())


def get_query(caller: Caller, query_id: int) -> QueryView:
    """One query for staff, with the other students whom accepting its answer would help."""
    with caller.read() as session:
        query = _query_for(session, caller, query_id)
        (view,) = _views(session, caller, MarkQuery.id == query_id)
        if query.reply is None:
            (work,) = fetch_works(session.connection(), Instance.id == query.instance_id)
            typed = answer_at(session.connection(), work, query.part, query.asked_at)
            others = {
                each.work.sitting.person_id for each in same_answers(session.connection(), work, query.part, typed)
            }
            view.fits = sorted(str(session.get_one(Person, person_id).ref) for person_id in others)
        return view


def answer(caller: Caller, query_id: int, reply: Reply) -> QueryView:
    """Answers a query, with a new mark for the part if one is due."""
    if reply.for_all and reply.score is None:
        raise InputError("give the mark that the answer is to earn")
    with caller.write() as session:
        query = _query_for(session, caller, query_id)
        require_role(caller, LECTURER if reply.for_all else STAFF)
        instance, connection, changed = session.get_one(Instance, query.instance_id), session.connection(), []
        attempt = session.get_one(Attempt, instance.attempt_id)
        assignment = session.get_one(Assignment, attempt.assignment_id, with_for_update=True)
        session.refresh(query)
        if query.reply is not None:
            raise RefusedError("answered", "this query has been answered; reopen it to answer again")
        if reply.score is not None:
            if reply.for_all:
                fetch_works(
                    connection,
                    Attempt.assignment_id == assignment.id,
                    Instance.template == instance.template,
                    lock=True,
                )
            _, work = work_to_mark(session, caller, attempt.id, instance.id)
            typed = answer_at(connection, work, query.part, query.asked_at)
            changed.append((work, with_hand_mark(session, work, query.part, reply.score, reply.reply, answer=typed)))
            share = reply.score / work.problem(connection).parts[query.part].marks
            for other in same_answers(connection, work, query.part, typed) if reply.for_all else ():
                if accepted := _accepted(other, query.part, share):
                    changed.append((other.work, accepted))
        query.reply, query.answered_at = reply.reply, caller.now
        query.accepted = {
            str(old.id): [old.decided.by_hand.get(query.part), new.decided.by_hand[query.part]] for old, new in changed
        }
        detail = {"query": query_id, "part": query.part, "score": reply.score, "students": len(changed)}
        decision = decide(session, caller, assignment, DecisionKind.QUERY, reply.reply, attempt.person_id, **detail)
        store_decided(connection, decision, [Change(new) for _, new in changed])
        return _views(session, caller, MarkQuery.id == query_id)[0]


def reopen(caller: Caller, query_id: int) -> QueryView:
    """Takes an answer back, with the marks that it gave. A part that has been marked by hand since is left alone."""
    with caller.write() as session:
        query = _query_for(session, caller, query_id)
        attempt = session.scalars(select(Attempt).join(Instance).where(Instance.id == query.instance_id)).one()
        assignment = session.get_one(Assignment, attempt.assignment_id, with_for_update=True)
        session.refresh(query)
        if query.reply is None:
            raise NotFoundError("answer")
        accepted, changes = query.accepted or {}, []
        require_role(caller, LECTURER if len(accepted) > 1 else STAFF)
        for work in fetch_works(session.connection(), Instance.id.in_(map(int, accepted)), lock=True):
            (before, given), by_hand = accepted[str(work.id)], dict(work.decided.by_hand)
            if by_hand.pop(query.part, None) == penalised(given, work.sitting):
                by_hand |= {query.part: before} if before else {}
                changes.append(Change(replace(work, decided=replace(work.decided, by_hand=by_hand))))
        query.reply = query.answered_at = query.accepted = None
        reason = "The answer to a query was taken back"
        decision = decide(session, caller, assignment, DecisionKind.QUERY, reason, attempt.person_id, query=query_id)
        store_decided(session.connection(), decision, changes)
        return _views(session, caller, MarkQuery.id == query_id)[0]


def _accepted(fit: Fit, part: str, share: float) -> Work | None:
    """Another student's work with this share of the part's marks, unless that could never help them."""
    work = fit.work
    standing, by_hand = work.standing[part], work.decided.by_hand
    comment = "Your lecturer has accepted this answer."
    mark = part_floor(share * fit.marks, fit.at, standing["answer"], comment, work.sitting)
    # Even if lateness takes all of the gain, an extension may give it back.
    gain = mark["score"] if part in by_hand else round(mark["if_in_time"], 4)
    if gain <= part_score(standing, by_hand.get(part)):
        return None
    return replace(work, decided=replace(work.decided, by_hand={**by_hand, part: mark}))


def _query_for(session: Session, caller: Caller, query_id: int) -> MarkQuery:
    query = session.get(MarkQuery, query_id)
    if query is None or not belongs(session, caller, query.course_id):
        raise NotFoundError("query")
    require_role(caller, STAFF)
    return query


def _views(
    session: Session, caller: Caller, *where: ColumnElement[bool], paging: Paging = FIRST_PAGE
) -> list[QueryView]:
    named = (Person.ref, Person.name, Assignment.title, Attempt.assignment_id, Instance.attempt_id, Instance.position)
    query = select(MarkQuery, Course.timezone, *named).select_from(MarkQuery).join(Instance).join(Attempt).join(Person)
    query = query.join(Assignment, Assignment.id == Attempt.assignment_id).join(
        Course, Course.id == MarkQuery.course_id
    )
    query = query.where(*where).order_by(MarkQuery.reply.is_not(None), MarkQuery.id)
    return [
        QueryView(
            id=row.MarkQuery.id,
            student=row.ref,
            name=row.name,
            course=row.MarkQuery.course_id,
            assignment=row.assignment_id,
            title=row.title,
            attempt=row.attempt_id,
            problem=row.MarkQuery.instance_id,
            number=row.position,
            part=row.MarkQuery.part,
            text=row.MarkQuery.text,
            asked=local(row.MarkQuery.asked_at, row.timezone),
            reply=row.MarkQuery.reply,
            answered=local_if_set(row.MarkQuery.answered_at, row.timezone),
            marks_changed=len(row.MarkQuery.accepted)
            if row.MarkQuery.accepted and caller.actor.role != "student"
            else None,
        )
        for row in session.execute(query.offset(paging.offset).limit(paging.limit))
    ]

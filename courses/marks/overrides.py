"""Marks given by hand: to one part, or as an override of a whole problem's mark."""

from collections.abc import Mapping
from dataclasses import replace

from pydantic import BaseModel, Field
from sqlalchemy import Connection, func, select
from sqlalchemy.orm import Session

from courses.core.access import STAFF, assignment_for, require_role
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Comment, Input, Page, Paging, Reason, example, page_of
from courses.core.site import Caller
from courses.core.times import local
from courses.marks.history import ChangeView
from courses.marks.totals import IN_RESULTS, settle
from courses.rules.allowances import in_group
from courses.rules.scoring import HandMark, earned_score
from courses.rules.sitting import sitting_for
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import Change, store_decided
from courses.work.paper_work import is_written
from courses.work.work import Work, fetch_works, in_batches, require_part
from db.models import Assignment, Attempt, Decision, Instance, MarkChange, Person, Question, Submission


class Override(Input):
    model_config = example(score=4, reason="Right method, shown in office hours")

    score: float | None = Field(ge=0, description="For the whole problem. Null goes back to the grader's mark.")
    reason: Reason
    floor: bool = Field(False, description="Give at least this mark, so that later, better work still counts.")


class PartMark(Input):
    model_config = example(score=1.5, comment="The free body is right, but the moment has no sense")

    score: float | None = Field(ge=0, description="Null goes back to the grader's mark.")
    comment: Comment = Field("", description="The student sees it with their feedback.")


class ToLookAt(BaseModel):
    student: str
    name: str
    attempt: int
    problem: int
    question: int
    score: float
    earned: float | None = Field(None, description="What the work earns, where an override holds its mark lower.")
    unmarked: list[str] = Field(description="Written parts whose latest answer nobody has marked.")


def override_mark(caller: Caller, attempt_id: int, problem_id: int, override: Override) -> ChangeView:
    """Sets a problem's mark by hand. It stands through later submissions and regrades, unless it is a floor."""
    with caller.write() as session:
        assignment, work = work_to_mark(session, caller, attempt_id, problem_id)
        most = work.problem(session.connection()).max_score
        if override.score is not None and override.score > most:
            raise InputError(f"this problem is out of {most:g}")
        is_floor = override.floor and override.score is not None
        detail = {"problem": work.id, "score": override.score, "floor": is_floor}
        student_id = work.sitting.person_id
        decision = decide(session, caller, assignment, DecisionKind.OVERRIDE, override.reason, student_id, **detail)
        after = replace(work, decided=replace(work.decided, override=override.score, override_is_floor=is_floor))
        view = _store(session, caller, decision, after)
    if override.score is not None and override.score < most and not is_floor and not work.sitting.is_over(caller.now):
        view.warning = (
            "The student can still answer, and this mark will hide better work. Make it a floor to let that count."
        )
    return view


def mark_parts(caller: Caller, attempt_id: int, problem_id: int, marks: Mapping[str, PartMark]) -> list[ChangeView]:
    """Marks parts by hand, all or none. No late penalty is taken from such a mark."""
    changes = []
    with caller.write() as session:
        assignment, work = work_to_mark(session, caller, attempt_id, problem_id)
        for part, mark in marks.items():
            if mark.comment and mark.score is None:
                raise InputError("give a mark with the comment; it may be the same as the grader's")
            work = with_hand_mark(session, work, part, mark.score, mark.comment)
            reason, detail = mark.comment or "Marked by hand", {"problem": work.id, "part": part, "score": mark.score}
            decision = decide(
                session, caller, assignment, DecisionKind.BY_HAND, reason, work.sitting.person_id, **detail
            )
            changes.append(_store(session, caller, decision, work))
            work = replace(work, score=changes[-1].after)
    return changes


def needing_a_look(caller: Caller, assignment_id: int, paging: Paging = FIRST_PAGE) -> Page[ToLookAt]:
    """The problems that wait for a person: written answers not yet marked, and overrides that later work has passed."""
    with caller.read() as session:
        assignment_for(session, caller, assignment_id, STAFF)
    settle(caller, whole := Attempt.assignment_id == assignment_id)
    found = []
    with caller.read() as session:
        connection = session.connection()
        for batch in in_batches(
            connection, whole, IN_RESULTS, Person.active.is_(True), in_group(paging), Instance.submitted > 0
        ):
            for work in (work for work in batch if not work.decided.ruling):
                earned, unmarked = earned_score(work.standing, work.decided), _unmarked(connection, work)
                hidden = earned > work.score and _has_answered_since_override(session, work)
                if hidden or unmarked:
                    person = session.get_one(Person, work.sitting.person_id)
                    number = session.get_one(Question, work.question_id).number if work.question_id else work.position
                    found.append(
                        ToLookAt(
                            student=str(person.ref),
                            name=person.name,
                            attempt=work.sitting.attempt_id,
                            problem=work.id,
                            question=number,
                            score=work.score,
                            earned=earned if hidden else None,
                            unmarked=unmarked,
                        )
                    )
    return page_of(sorted(found, key=lambda each: (each.question, each.student)), paging, lambda each: each)


def unmarked_parts(caller: Caller, attempt_id: int, problem_id: int) -> list[str]:
    """A problem's written parts whose latest answer nobody has marked."""
    with caller.read() as session:
        sitting_for(session, caller, attempt_id, own=False)
        require_role(caller, STAFF)
        works = fetch_works(session.connection(), Instance.id == problem_id, Instance.attempt_id == attempt_id)
        return [name for work in works for name in _unmarked(session.connection(), work)]


def first_attempt(caller: Caller, assignment_id: int) -> int | None:
    """The attempt with which to begin reading a class's work."""
    with caller.read() as session:
        assignment_for(session, caller, assignment_id, STAFF)
        return next(iter(_in_roster_order(session, assignment_id)), None)


def next_attempt(caller: Caller, attempt_id: int) -> int | None:
    """The attempt at the same assignment that comes next in the order of the roster."""
    with caller.read() as session:
        sitting = sitting_for(session, caller, attempt_id, own=False)
        require_role(caller, STAFF)
        order = _in_roster_order(session, sitting.assignment_id)
    return order[order.index(attempt_id) + 1] if attempt_id in order[:-1] else None


def work_to_mark(session: Session, caller: Caller, attempt_id: int, problem_id: int) -> tuple[Assignment, Work]:
    """Locks a problem, with its assignment, for a member of staff to mark."""
    sitting = sitting_for(session, caller, attempt_id, own=False)
    require_role(caller, STAFF)
    assignment = session.get_one(Assignment, sitting.assignment_id, with_for_update=True)
    found = fetch_works(session.connection(), Instance.id == problem_id, Instance.attempt_id == attempt_id, lock=True)
    if not found:
        raise NotFoundError("problem")
    if found[0].decided.ruling:
        raise RefusedError("ruled", "a ruling on this question sets everybody's mark; withdraw the ruling first")
    return assignment, found[0]


def with_hand_mark(
    session: Session,
    work: Work,
    part: str,
    score: float | None,
    comment: str,
    *,
    answer: str | None = None,
) -> Work:
    """The same work with a mark by hand on one part, or with None, without it. It is for `answer`, or the latest."""
    problem = work.problem(session.connection())
    if score is not None and not work.sitting.traits.online and is_written(problem):
        raise InputError("on paper this question has no parts; override its mark, or correct it in the grid")
    require_part(problem, part)
    if score is not None and score > problem.parts[part].marks:
        raise InputError(f"this part is out of {problem.parts[part].marks:g}")
    if score is not None and work.decided.override is not None and not work.decided.override_is_floor:
        raise RefusedError(
            "overridden", "the whole problem's mark is overridden; remove that first, or make it a floor"
        )
    by_hand = {name: mark for name, mark in work.decided.by_hand.items() if name != part}
    if score is not None:
        latest = work.standing[part]["answer"] if part in work.standing else ""
        by_hand[part] = HandMark(score=score, comment=comment, answer=answer or latest)
        if problem.parts[part].kind == "written" and work.sitting.traits.online:
            by_hand[part]["written"] = True
    return replace(work, decided=replace(work.decided, by_hand=by_hand))


def _in_roster_order(session: Session, assignment_id: int) -> list[int]:
    attempts = select(Attempt.id).join(Person).where(Attempt.assignment_id == assignment_id, IN_RESULTS, Person.active)
    return list(session.scalars(attempts.order_by(Person.ref, Attempt.number)))


def _store(session: Session, caller: Caller, decision: Decision, work: Work) -> ChangeView:
    after = store_decided(session.connection(), decision, [Change(work, {})])[work.id]
    at, by = local(decision.at, work.sitting.timezone), caller.actor.name
    return ChangeView(
        problem=work.id, at=at, by=by, kind=decision.kind, reason=decision.reason, before=work.score, after=after
    )


def _unmarked(connection: Connection, work: Work) -> list[str]:
    by_hand, unscored = work.decided.by_hand, [name for name, part in work.standing.items() if not part["earned"]]
    parts = work.problem(connection).parts if unscored and work.sitting.traits.online else {}
    written = (name for name in unscored if name in parts and parts[name].kind == "written")
    return [name for name in written if name not in by_hand or by_hand[name]["answer"] != work.standing[name]["answer"]]


def _has_answered_since_override(session: Session, work: Work) -> bool:
    """A mark that was lowered on purpose is no news."""
    overrides = select(func.max(MarkChange.at)).filter_by(instance_id=work.id, kind=DecisionKind.OVERRIDE.value)
    later = (
        select(Submission.id)
        .filter_by(instance_id=work.id)
        .where(Submission.submitted_at >= overrides.scalar_subquery())
    )
    return session.scalar(later.limit(1)) is not None

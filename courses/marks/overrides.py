"""Marks set by hand, and the history of every change to a mark."""

from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import select

from courses.core.access import STAFF, require_role
from courses.core.errors import InputError, NotFoundError
from courses.core.fields import FIRST_PAGE, Input, Page, Paging, Reason, example, page_of
from courses.core.problem_store import stored_problem
from courses.core.site import Caller
from courses.core.times import local
from courses.rules.scoring import counting_score
from courses.rules.sitting import sitting_for
from courses.work.paper_work import lock_script, recount
from db.models import Instance, MarkChange, Person


class Override(Input):
    model_config = example(score=4, reason="Right method, shown in office hours")

    score: float | None = Field(ge=0, description="For the whole problem. Null goes back to the grader's mark.")
    reason: Reason


class ChangeView(BaseModel):
    problem: int
    at: datetime
    by: str
    kind: str
    reason: str
    before: float
    after: float


def override_mark(caller: Caller, attempt_id: int, problem_id: int, override: Override) -> ChangeView:
    """The mark stands through later submissions and regrades."""
    with caller.write() as session:
        sitting = sitting_for(session, caller, attempt_id, own=False)
        require_role(caller, STAFF)
        if sitting.kind == "paper":
            lock_script(session.connection(), attempt_id)
        instance = session.get(Instance, problem_id, with_for_update={"key_share": True})
        if instance is None or instance.attempt_id != attempt_id:
            raise NotFoundError("problem")
        most = stored_problem(session.connection(), instance.digest, instance.record).max_score
        if override.score is not None and override.score > most:
            raise InputError(f"this problem is out of {most:g}")
        change = MarkChange(
            instance_id=instance.id,
            by_id=caller.actor.id,
            at=caller.now,
            kind="override",
            reason=override.reason,
            before=instance.score,
            after=counting_score(instance.standing, instance.floor, override.score),
        )
        session.add(change)
        instance.override, instance.score = override.score, change.after
        if sitting.kind == "paper":
            session.flush()
            recount(session.connection(), attempt_id)
        return _view(change, caller.actor.name, sitting.timezone)


def mark_history(caller: Caller, attempt_id: int, paging: Paging = FIRST_PAGE) -> Page[ChangeView]:
    with caller.read() as session:
        sitting = sitting_for(session, caller, attempt_id, own=False)
        require_role(caller, STAFF)
        changes = select(MarkChange, Person.name).join(Instance).join(Person, Person.id == MarkChange.by_id)
        rows = session.execute(changes.where(Instance.attempt_id == attempt_id).order_by(MarkChange.id)).all()
        return page_of(rows, paging, lambda row: _view(row.MarkChange, row.name, sitting.timezone))


def _view(change: MarkChange, by: str, timezone: str) -> ChangeView:
    facts = {name: getattr(change, name) for name in ("kind", "reason", "before", "after")}
    return ChangeView(problem=change.instance_id, at=local(change.at, timezone), by=by, **facts)

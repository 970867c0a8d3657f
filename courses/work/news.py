"""What may change under a student who has their work open: the time left, and the lecturer's corrections."""

from pydantic import Field
from sqlalchemy import or_, select

from courses.core.problem_store import text_digest
from courses.core.site import Caller
from courses.rules.sitting import sitting_for
from courses.work.drafts import Saved
from courses.work.work import ruling_on
from db.models import Instance, Question

_AMENDED = (
    select(Instance.id, Instance.template, Question.correction, Question.ruling, Question.ruled_template)
    .join(Question, Question.id == Instance.question_id)
    .where(or_(Question.correction.is_not(None), Question.ruling.is_not(None)))
)


class News(Saved):
    amended: dict[int, str] = Field(
        description="For each problem that has a correction or a ruling, by id: a stamp that changes when they do."
    )


def news_of(caller: Caller, attempt_id: int) -> News:
    """A cheap thing to ask for often, which tells when a problem is worth fetching again."""
    with caller.read() as session:
        sitting = sitting_for(session, caller, attempt_id, own=False)
        rows = session.execute(_AMENDED.where(Instance.attempt_id == attempt_id)).all() if sitting.traits.online else []
    changes = {row.id: (row.correction, ruling_on(row, row.template)) for row in rows}
    amended = {key: text_digest(repr(change))[:8] for key, change in changes.items() if any(change)}
    return News(seconds_left=sitting.seconds_left(caller.now), amended=amended)

"""What a student checks before handing in: each answer that is saved, and how it is read.

A whole class asks for it at the deadline, so it takes no more of a problem than its outline.
"""

from collections.abc import Collection
from typing import NamedTuple

from pydantic import SkipValidation
from sqlalchemy import Connection

from courses.core.site import Caller
from courses.rules.release import Shown, shown_in
from courses.rules.scoring import Ruling, Sent
from courses.rules.tries import tries_left
from courses.work.attempt_head import WORKS, AttemptHead, head_of, named_sitting
from courses.work.ledger import submissions_of
from courses.work.readers import read_by, under_policy
from courses.work.rendered import Style, outline_of
from courses.work.views import Correction
from courses.work.work import Work
from grader.verdict import Preview


class ReviewedPart(NamedTuple):
    kind: str
    prompt: str
    saved: str
    reading: Preview | None
    """None if it is not answered."""


class ReviewedProblem(NamedTuple):
    id: int
    number: int
    notice: str | None
    ruling: Ruling | None
    parts: list[ReviewedPart]


class Review(AttemptHead):
    problems: SkipValidation[list[ReviewedProblem]]


def review_attempt(caller: Caller, attempt_id: int) -> Review | None:
    """None unless the attempt is the caller's own, is open, and is of a kind that is handed in."""
    with caller.read() as session:
        named, connection = named_sitting(session, caller, attempt_id, own=False), session.connection()
        sitting = named.sitting
        is_handed_in = sitting.traits.timed or (sitting.trial and sitting.traits.assessed)
        if sitting.person_id != caller.actor.id or sitting.refusal(caller.now) or not is_handed_in:
            return None
        shown = shown_in(connection, sitting, caller.now)
        rows = connection.execute(WORKS, {"attempt": attempt_id}).all()[::-1]
        works = [Work.of(row, sitting) for row in rows]
        submissions = submissions_of(connection, works)
        problems = [
            _reviewed(connection, work, submissions[work.id].values(), row.correction, shown)
            for work, row in zip(works, rows, strict=True)
        ]
    return Review(**vars(head_of(named, rows, [row.marks for row in rows], shown, caller.now)), problems=problems)


def _reviewed(
    connection: Connection, work: Work, submissions: Collection[Sent], corrected: dict[str, str] | None, shown: Shown
) -> ReviewedProblem:
    rules, correction = work.sitting.rules, Correction(**corrected) if corrected else None
    outline = outline_of(connection, work, Style.of(rules, shown))
    left = tries_left(outline, work.standing, work.sitting)
    saved = {name: text for sent in submissions for name, text in sent.answers.items() if text.strip()}
    saved |= {name: text for name, text in (work.draft or {}).items() if left.get(name) != 0}
    parts = []
    for name, part in outline.items():
        if not (text := saved.get(name, "")):
            reading = None
        elif part.reader:
            reading = read_by(under_policy(part.reader, rules.policy), text)
        else:
            reading = work.problem(connection).preview(name, text, rules.policy)
        prompt = correction.reworded(part.prompt) if correction else part.prompt
        parts.append(ReviewedPart(part.kind, prompt, text, reading))
    notice = correction.notice if correction else None
    return ReviewedProblem(work.id, work.position, notice, work.decided.ruling, parts)

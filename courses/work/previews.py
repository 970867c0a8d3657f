"""How typed text would be read, before it is submitted."""

from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass

from courses.core.errors import RefusedError
from courses.core.fields import Input, Line, Typed, example
from courses.core.site import Caller
from courses.work.work import Claim, Work, own_works, why_false
from db.batching import Batcher
from db.engine import Database
from generator.errors import LoadcaseError
from generator.problem import Problem
from grader.verdict import Preview


class Typing(Input):
    model_config = example(part="sigma", text="63,7 N/mm2")

    part: Line
    text: Typed


@dataclass(frozen=True, slots=True)
class _Typed(Claim):
    typing: Typing


def preview_answer(caller: Caller, attempt_id: int, problem_id: int, typing: Typing) -> Preview:
    """Says how one answer would be read. It says nothing of whether it is right, and stores nothing."""
    return queue_preview(caller, attempt_id, problem_id, typing).result()


def queue_preview(caller: Caller, attempt_id: int, problem_id: int, typing: Typing) -> Future[Preview]:
    """`preview_answer`, for a caller that must not block."""
    return _intake.put(caller.site.database, object(), _Typed(caller, attempt_id, problem_id, typing))


def _preview(work: Work, problem: Problem, part: str, text: str) -> Preview:
    if not work.sitting.traits.online:
        raise RefusedError("closed", "this is answered on paper")
    return problem.preview(part, text, work.sitting.rules.policy)


def _read(database: Database, batch: Sequence[_Typed]) -> list[Preview | Exception]:
    """Readings that arrive together share one statement."""
    with database.connect() as connection:
        works = own_works(connection, batch, lock=False)
        found = [(work, work.problem(connection)) if work else None for work in works]
    replies: list[Preview | Exception] = []
    for typed, own in zip(batch, found, strict=True):
        try:
            replies.append(_preview(*own, typed.typing.part, typed.typing.text) if own else why_false(typed))
        except LoadcaseError as error:
            replies.append(error)
    return replies


_intake = Batcher(_read)

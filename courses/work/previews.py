"""How typed text would be read, before it is submitted."""

from collections.abc import Mapping

from courses.core.errors import RefusedError
from courses.core.fields import Input, Line, Typed, example
from courses.core.site import Caller
from courses.work.work import Claim, own_works, why_not_found
from grader.verdict import Preview


class Typing(Input):
    model_config = example(part="sigma", text="63,7 N/mm2")

    part: Line
    text: Typed


def preview_answer(caller: Caller, attempt_id: int, problem_id: int, typing: Typing) -> Preview:
    """Says how one answer would be read. It says nothing of whether it is right, and stores nothing."""
    return preview_answers(caller, attempt_id, {problem_id: {typing.part: typing.text}})[problem_id][typing.part]


def preview_answers(
    caller: Caller, attempt_id: int, typed: Mapping[int, Mapping[str, str]]
) -> dict[int, dict[str, Preview]]:
    """`preview_answer` for many answers, by problem and then by part."""
    claims = [Claim(caller, attempt_id, problem_id) for problem_id in typed]
    with caller.site.database.connect() as connection:
        works = filter(None, own_works(connection, claims, lock=False))
        found = [(work, work.problem(connection)) for work in works]
    if len(found) < len(claims):
        raise why_not_found(caller, attempt_id)
    previews = {}
    for work, problem in found:
        if not work.sitting.traits.online:
            raise RefusedError("closed", "this is answered on paper")
        policy = work.sitting.rules.policy
        previews[work.id] = {part: problem.preview(part, text, policy) for part, text in typed[work.id].items()}
    return previews

"""The requests that one student makes to sit a quiz: through the API, or in a browser."""

from collections.abc import Sequence
from dataclasses import replace

from benchmarks.rig.classroom import Answered
from benchmarks.rig.client import FormRequest, Request

OPENING, SUBMITTING, HANDING_IN = "Opening", "Submitting", "Handing in"


def opening(quiz: int, token: str, *, pages: bool) -> list[Request]:
    if pages:
        return [FormRequest("POST", f"/assignments/{quiz}/start", token, step=OPENING)]
    return [Request("POST", f"/v1/assignments/{quiz}/attempts", token, step=OPENING)]


def closing(answered: Sequence[Answered], *, pages: bool) -> list[Request]:
    attempt, token = f"/attempts/{answered[0].attempt_id}", answered[0].request.token
    if not pages:
        submissions = [replace(each.request, step=SUBMITTING) for each in answered]
        return [*submissions, Request("POST", f"/v1{attempt}/finish", token, step=HANDING_IN)]
    typed = [{f"answer.{each.instance_id}.{part}": text for part, text in each.answers.items()} for each in answered]
    return [
        *(FormRequest("POST", f"{attempt}/drafts", token, fields, step=SUBMITTING) for fields in typed),
        FormRequest("POST", attempt, token, {"then": "hand-in"}),
        FormRequest("POST", f"{attempt}/hand-in", token, step=HANDING_IN),
    ]

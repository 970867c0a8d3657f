"""The requests that one student makes to sit a quiz: through the API, or in a browser."""

import gzip
import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from benchmarks.rig.classroom import Answered
from benchmarks.rig.client import Client, FormRequest, Request

OPENING, SUBMITTING, HANDING_IN, READING = "Opening", "Submitting", "Handing in", "Reading"

_IN_A_PAGE = re.compile(r'(?:src|href)="/static/([^"]+)"')
_READER = re.compile(rb'<input type="text" id="([^"]+)"[^>]* data-reader="([^"]+)"')
_IN_A_FILE = re.compile(r'url\("([\w.-]+(?:\?v=\w+)?)"')


async def files_of_quiz(port: int, quiz: int, token: str) -> list[str]:
    """The static files that the quiz's page names, and those that they name. It starts this student's attempt."""
    client = Client(port)
    page = await client.ok(opening(quiz, token, [], pages=True)[0])
    names = list(dict.fromkeys(_IN_A_PAGE.findall(page.decode())))
    for name in names:
        content = await client.ok(FormRequest("GET", f"/static/{name}", token))
        if content.startswith(b"\x1f\x8b"):
            names += set(_IN_A_FILE.findall(gzip.decompress(content).decode())).difference(names)
    client.close()
    return [f"/static/{name}" for name in names]


def opening(quiz: int, token: str, files: Sequence[str], *, pages: bool) -> list[Request]:
    """Starting the quiz, with a browser that has none of these files yet."""
    if pages:
        start = FormRequest("POST", f"/assignments/{quiz}/start", token, step=OPENING)
        return [start, *(FormRequest("GET", file, token) for file in files)]
    return [Request("POST", f"/v1/assignments/{quiz}/attempts", token, step=OPENING)]


def readers_in(page: bytes) -> dict[str, str]:
    """What the quiz's page gives its script for reading each answer box, by the box's name."""
    return {name.decode(): html.unescape(reader.decode()) for name, reader in _READER.findall(page)}


def closing(answered: Sequence[Answered], *, pages: bool, readers: Mapping[str, str] | None = None) -> list[Request]:
    """Answering every problem, and handing in. With the page's `readers`, each answer is read as its script would."""
    attempt, token = f"/attempts/{answered[0].attempt_id}", answered[0].request.token
    if not pages:
        submissions = [replace(each.request, step=SUBMITTING) for each in answered]
        return [*submissions, Request("POST", f"/v1{attempt}/finish", token, step=HANDING_IN)]
    requests: list[Request] = []
    for each in answered:
        for part, text in each.answers.items() if readers is not None else ():
            address, typed = f"{attempt}/problems/{each.instance_id}/reading", {"part": part, "text": text}
            if readers and (reader := readers.get(f"answer.{each.instance_id}.{part}")):
                address, typed = "/reading", {"reader": reader, "text": text}
            requests.append(FormRequest("POST", address, token, typed, "", READING, True))
        fields = {f"answer.{each.instance_id}.{part}": text for part, text in each.answers.items()}
        requests.append(FormRequest("POST", f"{attempt}/drafts", token, fields, step=SUBMITTING))
    return [
        *requests,
        FormRequest("POST", attempt, token, {"then": "hand-in"}),
        FormRequest("POST", f"{attempt}/hand-in", token, step=HANDING_IN),
    ]

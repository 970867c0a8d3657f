"""Keeps problems as they were shown. Drawing one costs more than all else in a request, and it is shown many times."""

import threading
import zlib
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel
from sqlalchemy import Connection, bindparam, select

from courses.core.cache import Cache
from courses.core.problem_store import stored_problem, text_digest
from courses.rules.release import Shown
from courses.rules.rules import Rules
from courses.work.readers import reader_text
from courses.work.views import PartView, ProblemContent, content_of
from courses.work.work import Work
from db.engine import Database
from db.models import ReadyProblem
from generator.parts import Part
from generator.problem import Problem
from generator.shown import shown_with

_READY = select(ReadyProblem.digest, ReadyProblem.record, ReadyProblem.rendered).where(
    ReadyProblem.assignment_id == bindparam("assignment"),
    ReadyProblem.person_id == bindparam("person"),
    ReadyProblem.style == bindparam("style"),
)


class Rendered(BaseModel):
    content: ProblemContent
    readers: dict[str, str]
    hints: tuple[str, ...]


class Style(NamedTuple):
    """All that decides how a problem is shown, apart from the problem and the release."""

    shown: Shown
    hints: bool
    decimal_mark: str

    @classmethod
    def of(cls, rules: Rules, shown: Shown) -> "Style":
        return cls(shown, rules.hints, rules.policy.decimal_mark)

    @property
    def name(self) -> str:
        """Text that stands for this style in this release, so that an upgrade shows nothing that was drawn before."""
        return _name(self)


class PartOutline(NamedTuple):
    kind: str
    prompt: str
    options: tuple[str, ...]
    multiple: bool
    reader: str | None


Outline = Mapping[str, PartOutline]
"""A problem's parts, by name."""


def _outline_size(outline: Outline) -> int:
    """In bytes, if it shared no text with another."""
    return 250 + sum(len(part.prompt) + sum(map(len, part.options)) for part in outline.values())


# Packed, a problem takes about 2 kB, and every reader gets a copy of their own to fill in.
_packed = Cache[bytes](6_000_000, len)
# Saving and checking answers need only these, so they are kept for a far larger class.
_outlines = Cache[Outline](20_000_000, _outline_size)
# Threads that draw at once finish no sooner, and each slows the thread that holds the database's lock to commit.
_drawing = threading.Lock()


def rendered_problem(database: Database, work: Work, style: Style) -> Rendered:
    """A stored problem as it is shown. It may wait for its turn, so hold no connection."""
    key = _key(work.digest, work.record, style)
    if (packed := _packed.get(key)) is None:
        with database.connect() as connection:
            problem = stored_problem(connection, work.digest, work.record)
        with _drawing:
            _packed.put(key, packed := draw_packed(problem, style))
    rendered = _unpacked(packed)
    if work.sitting.traits.assessed and _outlines.get(key) is None:
        _keep_outline(key, rendered.content.parts, rendered.readers)
    return rendered


def outline_of(connection: Connection, work: Work, style: Style) -> Outline:
    """The problem is made again only if no drawing of it is to be had, and is not drawn."""
    key = _key(work.digest, work.record, style)
    if (outline := _outlines.get(key)) is not None:
        return outline
    fetch_rendered(connection, [work], style)
    if packed := _packed.get(key):
        rendered = _unpacked(packed)
        return _keep_outline(key, rendered.content.parts, rendered.readers)
    problem = shown_with(work.problem(connection), style.decimal_mark)
    return _keep_outline(key, problem.parts, _readers(problem))


def fetch_rendered(connection: Connection, works: Sequence[Work], style: Style) -> None:
    """Takes in whatever was drawn ahead for one attempt, unless this worker has it all already."""
    if any(_packed.get(_key(work.digest, work.record, style)) is None for work in works):
        sitting = works[0].sitting
        whose = {"assignment": sitting.assignment_id, "person": sitting.person_id, "style": style.name}
        for digest, record, packed in connection.execute(_READY, whose):
            if packed:
                _packed.put(_key(digest, record, style), packed)


def draw_packed(problem: Problem, style: Style) -> bytes:
    """Draws a problem, and packs it for keeping."""
    problem = shown_with(problem, style.decimal_mark)
    hints = problem.hints if style.hints else ()
    drawn = Rendered(content=content_of(problem, style.shown), readers=_readers(problem), hints=hints)
    return zlib.compress(drawn.model_dump_json(exclude_none=True).encode())


def _unpacked(packed: bytes) -> Rendered:
    return Rendered.model_validate_json(zlib.decompress(packed))


def _readers(problem: Problem) -> dict[str, str]:
    return {name: reader_text(reader) for name in problem.parts if (reader := problem.number_reader(name))}


def _keep_outline(key: str, parts: Mapping[str, Part | PartView], readers: Mapping[str, str]) -> Outline:
    outline = _shared(
        *((name, p.kind, p.prompt, p.options, p.multiple, readers.get(name)) for name, p in parts.items())
    )
    _outlines.put(key, outline)
    return outline


@lru_cache(maxsize=500)
def _shared(*parts: tuple[str, str, str, tuple[str, ...], bool, str | None]) -> Outline:
    """Most of a class has the same one."""
    return {part[0]: PartOutline(*part[1:]) for part in parts}


def _key(digest: str, record: str, style: Style) -> str:
    return text_digest(style.name + digest + record)


@lru_cache(maxsize=64)
def _name(style: Style) -> str:
    return text_digest(repr((_drawing_code(), style)))


@cache
def _drawing_code() -> str:
    """A digest of the code that draws. A version number would miss a server that is patched between releases."""
    here, digest = Path(__file__), sha256()
    files = (file for package in ("generator", "grader") for file in (here.parents[2] / package).rglob("*.*"))
    for file in (here, *map(here.with_name, ("views.py", "readers.py")), *sorted(files)):
        if file.suffix in (".py", ".toml", ".yaml", ".json"):
            digest.update(file.read_bytes())
    return digest.hexdigest()

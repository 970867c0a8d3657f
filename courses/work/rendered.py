"""Keeps problems as they were shown. Drawing one costs more than all else in a request, and it is shown many times."""

import threading
import zlib
from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel
from sqlalchemy import Connection, bindparam, select

from courses.core.cache import Cache
from courses.core.problem_store import stored_problem, text_digest
from courses.rules.release import Shown, shown_while_open
from courses.rules.rules import Rules
from courses.work.readers import reader_text
from courses.work.views import ProblemContent, content_of
from courses.work.work import Work
from db.engine import Database
from db.models import ReadyProblem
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


# Packed, a problem takes about 2 kB, and every reader gets a copy of their own to fill in.
_packed = Cache[bytes](12_000_000, len)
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
    return Rendered.model_validate_json(zlib.decompress(packed.partition(b"\n")[2]))


def part_names(connection: Connection, work: Work) -> Collection[str]:
    """Of a problem that is still open. Its page has been drawn, so the problem need not be made again."""
    rules = work.sitting.rules
    style = Style.of(rules, shown_while_open(rules))
    fetch_rendered(connection, [work], style)
    if packed := _packed.get(_key(work.digest, work.record, style)):
        return packed[: packed.index(b"\n")].decode().split("\t")
    return work.problem(connection).parts


def fetch_rendered(connection: Connection, works: Sequence[Work], style: Style) -> None:
    """Takes in whatever was drawn ahead for one attempt, unless this worker has it all already."""
    if any(_packed.get(_key(work.digest, work.record, style)) is None for work in works):
        sitting = works[0].sitting
        whose = {"assignment": sitting.assignment_id, "person": sitting.person_id, "style": style.name}
        for digest, record, packed in connection.execute(_READY, whose):
            if packed:
                _packed.put(_key(digest, record, style), packed)


def draw_packed(problem: Problem, style: Style) -> bytes:
    """Draws a problem, and packs it for keeping: a line that names its parts, and then the rest compressed."""
    problem = shown_with(problem, style.decimal_mark)
    readers = {name: reader_text(reader) for name in problem.parts if (reader := problem.number_reader(name))}
    hints = problem.hints if style.hints else ()
    drawn = Rendered(content=content_of(problem, style.shown), readers=readers, hints=hints)
    return "\t".join(problem.parts).encode() + b"\n" + zlib.compress(drawn.model_dump_json(exclude_none=True).encode())


def _key(digest: str, record: str, style: Style) -> tuple[str, Style]:
    return text_digest(digest + record), style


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

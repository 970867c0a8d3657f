"""Keeps templates by the hash of their text, and makes problems again from what was stored."""

import hashlib
import json
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from typing import Generic, TypeVar

from sqlalchemy import Connection, bindparam, select

from db.engine import insert_if_new
from db.models import TemplateText
from generator.problem import Problem
from generator.templates.base import Template
from generator.templates.loading import build_template
from generator.templates.source import Source

T = TypeVar("T")

_TEXT = select(TemplateText.text).where(TemplateText.digest == bindparam("digest"))


class _Recent(Generic[T]):
    """Like `lru_cache`, but the connection that fetches a missing value is no part of the key."""

    def __init__(self, size: int) -> None:
        self._size, self._guard = size, threading.Lock()
        self._values: OrderedDict[Hashable, T] = OrderedDict()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        with self._guard:
            if key in self._values:
                self._values.move_to_end(key)
                return self._values[key]
        value = make()
        with self._guard:
            self._values[key] = value
            if len(self._values) > self._size:
                self._values.popitem(last=False)
        return value


# Both are keyed by content, so they can never be stale, whatever another worker does.
# They are small because each composed problem brings a template of its own, of some 200 kB.
_templates = _Recent[Template](150)
_problems = _Recent[Problem](250)


def text_digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def keep_texts(connection: Connection, texts: Iterable[str]) -> None:
    # In a fixed order, so that two transactions cannot each wait for the other.
    if rows := [{"digest": text_digest(text), "text": text} for text in sorted(set(texts))]:
        connection.execute(insert_if_new(connection, TemplateText), rows)


def stored_template(connection: Connection, digest: str) -> Template:
    def load() -> Template:
        return build_template(Source(connection.execute(_TEXT, {"digest": digest}).scalar_one()))

    return _templates.get(digest, load)


def stored_problem(connection: Connection, digest: str, record: str) -> Problem:
    return _problems.get((digest, record), lambda: stored_template(connection, digest).restore(json.loads(record)))


def remember(problem: Problem, digest: str, record: str) -> None:
    """A problem that has just been dealt is about to be shown, and a composed one is slow to make again."""
    _problems.get((digest, record), lambda: problem)


def record_text(problem: Problem) -> str:
    return json.dumps(problem.record(), separators=(",", ":"))

"""Keeps templates by the hash of their text, and makes problems again from what was stored."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress

from sqlalchemy import Connection, bindparam, select

from courses.core.cache import Cache
from db.engine import insert_if_new
from db.models import TemplateText
from generator.kinds.numerical.spec import FINGERPRINT
from generator.loading import build_template
from generator.problem import Problem, Template
from generator.templates.source import BuiltSource, Source

_TEXT = select(TemplateText.text).where(TemplateText.digest == bindparam("digest"))

# All are keyed by content, so they can never be stale, whatever another worker does.
_templates = Cache[Template](600)
_problems = Cache[Problem](250)
# Each of these has a template of its own, of some 150 kB, and takes only a few milliseconds to make again.
_composed_problems = Cache[Problem](30)


def text_digest(text: str) -> str:
    """The hash under which a text is stored."""
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def keep_texts(connection: Connection, texts: Iterable[str]) -> None:
    """Stores those of these templates' texts that are not stored yet."""
    # In a fixed order, so that two transactions cannot each wait for the other.
    if rows := [{"digest": text_digest(text), "text": text} for text in sorted(set(texts))]:
        connection.execute(insert_if_new(connection, TemplateText), rows)


def stored_template(connection: Connection, digest: str) -> Template:
    """The template whose text has this digest, built once and then cached."""
    if (template := _templates.get(digest)) is None:
        template = build_template(_source(connection.execute(_TEXT, {"digest": digest}).scalar_one()))
        if not template.is_one_off:
            _templates.put(digest, template)
    return template


def stored_problem(connection: Connection, digest: str, record: str) -> Problem:
    """A problem as it was dealt, from its template and its record. Nothing is drawn or composed again."""
    if (problem := _problems.get((digest, record)) or _composed_problems.get((digest, record))) is None:
        problem = stored_template(connection, digest).restore(json.loads(record))
        remember(problem, digest, record)
    return problem


def remember(problem: Problem, digest: str, record: str) -> None:
    """Caches a problem. One that has just been dealt is about to be shown."""
    (_composed_problems if problem.template.is_one_off else _problems).put((digest, record), problem)


def record_text(problem: Problem) -> str:
    """What was drawn for a problem, as it is stored."""
    return json.dumps(problem.record(), separators=(",", ":"))


def _source(text: str) -> Source:
    """A composed problem's text is JSON that we wrote, which is much slower to read as YAML."""
    if text.startswith('{"id": '):
        with suppress(ValueError):
            source = BuiltSource(json.loads(text), "template")
            if FINGERPRINT in source.data.get("draw", ()) and source.text == text:
                return source
    return Source(text)

"""Keeps templates by the hash of their text, and makes problems again from what was stored."""

import hashlib
import json
from collections.abc import Iterable

from sqlalchemy import Connection, bindparam, select

from courses.recent import Recent
from db.engine import insert_if_new
from db.models import TemplateText
from generator.problem import Problem
from generator.templates.base import Template
from generator.templates.loading import build_template
from generator.templates.source import Source

_TEXT = select(TemplateText.text).where(TemplateText.digest == bindparam("digest"))

# All are keyed by content, so they can never be stale, whatever another worker does.
_templates = Recent[Template](600)
_problems = Recent[Problem](250)
# Each of these has a template of its own, of some 200 kB, which would crowd out those that a whole class shares.
_composed_problems = Recent[Problem](250)


def text_digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def keep_texts(connection: Connection, texts: Iterable[str]) -> None:
    # In a fixed order, so that two transactions cannot each wait for the other.
    if rows := [{"digest": text_digest(text), "text": text} for text in sorted(set(texts))]:
        connection.execute(insert_if_new(connection, TemplateText), rows)


def stored_template(connection: Connection, digest: str) -> Template:
    if (template := _templates.get(digest)) is None:
        template = build_template(Source(connection.execute(_TEXT, {"digest": digest}).scalar_one()))
        if not _was_composed(template):
            _templates.put(digest, template)
    return template


def stored_problem(connection: Connection, digest: str, record: str) -> Problem:
    if (problem := _problems.get((digest, record)) or _composed_problems.get((digest, record))) is None:
        problem = stored_template(connection, digest).restore(json.loads(record))
        remember(problem, digest, record)
    return problem


def remember(problem: Problem, digest: str, record: str) -> None:
    """A problem that has just been dealt is about to be shown, and a composed one is slow to make again."""
    (_composed_problems if _was_composed(problem.template) else _problems).put((digest, record), problem)


def record_text(problem: Problem) -> str:
    return json.dumps(problem.record(), separators=(",", ":"))


def _was_composed(template: Template) -> bool:
    """A composer writes its text on one line."""
    return "\n" not in template.text

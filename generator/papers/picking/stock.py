"""What is known of the bank's templates before they are built. A paper builds only the few that it tries."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Protocol

from generator.bank import BUNDLED
from generator.problem import Template
from generator.templates.header import AnyHeader, Kind
from generator.templates.source import Source
from generator.templates.subtopics import Subtopic, subtopic_of

_HEAD = re.compile(r"^(?:id|title|kind|level|minutes|subtopic|compose):.*\n?(?: .*\n?)*", re.MULTILINE)
"""Each key that the facts rest on, with the lines indented under it."""


class Shelf(Protocol):
    """A bank, or a course's templates on top of one."""

    @property
    def own_ids(self) -> list[str]: ...
    def ids(self, topic: str | None = None) -> list[str]: ...
    def topics(self) -> list[str]: ...
    def get(self, name: str) -> Template: ...


@dataclass(frozen=True)
class Facts:
    """What the head of a template says."""

    id: str
    title: str
    kind: Kind
    level: int
    minutes: int
    subtopic: Subtopic
    """For a template that has none, its topic stands in."""
    is_composed: bool

    @property
    def topic(self) -> str:
        return self.id.partition(".")[0]


def facts_of(source: Source) -> Facts:
    """Reads the head of a template of any kind."""
    head = source.validate(AnyHeader)
    topic = head.id.partition(".")[0]
    subtopic = subtopic_of(source) or Subtopic(f"{topic}.", topic.capitalize())
    return Facts(head.id, head.title, head.kind, head.level, head.minutes, subtopic, "compose" in source.data)


def facts_in(shelf: Shelf, topic: str) -> list[Facts]:
    """The facts of every template on a topic."""
    own = set(shelf.own_ids)
    return [facts_of(shelf.get(name).source) if name in own else _bundled_facts(name) for name in shelf.ids(topic)]


@cache
def _bundled_facts(name: str) -> Facts:
    """Parses only the head, since a paper looks at hundreds of templates before it prints anything."""
    file = BUNDLED / f"{name.replace('.', '/')}.yaml"
    return facts_of(Source("".join(_HEAD.findall(file.read_text("utf-8"))), str(file)))

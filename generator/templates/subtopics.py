"""The bank's index: the subtopic of each template, and the words by which lecturers look for it."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from generator.templates.source import Source


@dataclass(frozen=True)
class Subtopic:
    """A week or so of teaching. It may gather templates from several topics."""

    id: str
    name: str
    core: bool = False
    """Whether a first course cannot leave it out."""
    keywords: tuple[str, ...] = ()


@dataclass(frozen=True)
class Index:
    subtopics: Mapping[str, Subtopic]
    """By id, in the order of teaching."""
    subtopic_by_template: Mapping[str, Subtopic]
    templates_by_keyword: Mapping[str, list[str]]
    synonyms: list[list[str]]


@cache
def bank_index() -> Index:
    """The content of problem_banks/index.toml."""
    data: dict[str, Any] = tomllib.loads(files("problem_banks").joinpath("index.toml").read_text("utf-8"))
    subtopics = {
        key: Subtopic(key, row["name"], row.get("core", False), tuple(row.get("keywords", ())))
        for key, row in data["subtopics"].items()
    }
    homes = {name: subtopics[key] for key, row in data["subtopics"].items() for name in row["templates"]}
    return Index(subtopics, homes, data["keywords"], data["synonyms"])


def subtopic_named(text: str) -> Subtopic:
    """The subtopic with this id or name, in any letter case; failing that, a lecturer's own of that name."""
    key = "-".join(text.casefold().split())
    known = bank_index().subtopics
    by_name = (each for each in known.values() if each.name.casefold() == text.strip().casefold())
    return known.get(key) or next(by_name, Subtopic(key, text.strip()))


def subtopic_of(source: Source) -> Subtopic | None:
    """A template's subtopic: the one that it states, or else the one that the index gives to its id."""
    if stated := source.data.get("subtopic"):
        return subtopic_named(str(stated))
    return bank_index().subtopic_by_template.get(str(source.data.get("id")))


def indexed_keywords(template_id: str) -> list[str]:
    """The keywords that the index gives to this template itself, apart from those of its subtopic."""
    return [word for word, names in bank_index().templates_by_keyword.items() if template_id in names]

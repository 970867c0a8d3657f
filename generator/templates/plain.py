"""The plain case of a problem, as a form holds it: wording, givens with ranges, formulas and parts."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from generator.errors import LoadcaseError
from generator.templates.commas import comma_in
from generator.templates.source import Source

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_POWER = re.compile(r"((?<![\w.^])[\d.]+ +[A-Za-z][A-Za-z0-9*/^]*)|\^")
"""A caret, unless it is in the unit of a number such as 9.81 m/s^2."""


@dataclass(frozen=True)
class Given:
    """With only `least`, it is the same for every student."""

    name: str = ""
    least: str = ""
    greatest: str = ""
    step: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Formula:
    """With a `prompt`, its result is asked for."""

    name: str = ""
    formula: str = ""
    unit: str = ""
    say: str = ""
    prompt: str = ""
    marks: str = ""
    positive: str = ""
    """The direction that counts as positive. Without one, only the size is marked."""


@dataclass(frozen=True)
class PlainProblem:
    """Every field is text, as it was typed."""

    id: str = ""
    title: str = ""
    level: str = "1"
    minutes: str = "5"
    statement: str = ""
    picture: str = ""
    alt: str = ""
    givens: list[Given] = field(default_factory=list)
    formulas: list[Formula] = field(default_factory=list)

    def text(self) -> str:
        """The template's YAML. Raises LoadcaseError for what a template could not even hold."""
        data = self._data()
        return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110)

    @classmethod
    def of(cls, source: Source) -> PlainProblem | None:
        """The form that would write this template. None if the template holds anything that the form would lose."""
        data = source.data
        try:
            figure, asks = data.get("figure", {}), data["ask"]
            plain = cls(
                id=data["id"],
                title=str(data["title"]),
                level=str(data["level"]),
                minutes=str(data["minutes"]),
                statement=data["statement"],
                picture=str(figure.get("picture", "")),
                alt=str(figure.get("alt", "")),
                givens=[_given(name, draw) for name, draw in data["draw"].items()],
                formulas=[_formula(name, step, asks.get(name, {})) for name, step in data["steps"].items()],
            )
            return plain if plain._data() == data else None
        except (LookupError, AttributeError, TypeError, ValueError):
            return None

    def _data(self) -> dict[str, Any]:
        givens, formulas = self.givens, self.formulas
        names = [row.name for row in givens] + [row.name for row in formulas]
        asks = {row.name: _ask(row) for row in formulas if row.prompt}
        for is_met, cause in (
            (self.title, "give the problem a title"),
            (self.statement, "write the problem's wording"),
            (givens, "add a given"),
            (all(names), "every given and formula needs a name, such as P or sigma"),
            (len(set(names)) == len(names), f"the name {max(names, key=names.count, default='')} is used twice"),
            (asks, "say what to ask for, beside at least one formula"),
            (self.alt or not self.picture, "describe the picture, for those who cannot see it"),
        ):
            if not is_met:
                raise LoadcaseError(cause)
        return {
            "id": self.id,
            "title": self.title,
            "level": _number(self.level, "the level"),
            "minutes": _number(self.minutes, "the minutes"),
            "draw": {row.name: _draw(row) for row in givens},
            "statement": self.statement,
            **({"figure": {"picture": self.picture, "alt": self.alt}} if self.picture else {}),
            "steps": {row.name: _step(row) for row in formulas},
            "ask": asks,
        }


def _draw(row: Given) -> dict[str, Any]:
    least = _number(row.least, f"the least value of {row.name}")
    if not row.greatest and not row.step:
        return {"choose": [least], "unit": row.unit}
    greatest = _number(row.greatest, f"the greatest value of {row.name}")
    return {"range": [least, greatest], "step": _number(row.step, f"the step of {row.name}"), "unit": row.unit}


def _step(row: Formula) -> dict[str, str]:
    if not row.formula:
        raise LoadcaseError(f"{row.name} has no formula")
    say = row.say or row.prompt[:1].upper() + row.prompt[1:] or row.name
    return {"say": say, "is": _POWER.sub(lambda found: found[1] or "**", row.formula), "unit": row.unit}


def _ask(row: Formula) -> dict[str, Any]:
    sign = {"positive": row.positive} if row.positive else {"magnitude": True}
    return {"prompt": row.prompt, "marks": _number(row.marks or "1", f"the marks of {row.name}"), **sign}


def _number(text: str, what: str) -> float:
    if not _NUMBER.fullmatch(text):
        raise LoadcaseError(f"{what}: {comma_in(text) or 'give a number, with no unit'}")
    return int(text) if text.lstrip("+-").isdigit() and len(text) < 16 else float(text)


def _given(name: str, draw: dict[str, Any]) -> Given:
    least, greatest = draw.get("range") or (draw["choose"][0], "")
    return Given(name, str(least), str(greatest), str(draw.get("step", "")), draw["unit"])


def _formula(name: str, step: dict[str, Any], ask: dict[str, Any]) -> Formula:
    asked = (str(ask.get(key, "")) for key in ("prompt", "marks", "positive"))
    return Formula(name, str(step["is"]), step["unit"], step["say"], *asked)

"""The rules of an assignment, and their defaults for each kind."""

from datetime import datetime, timedelta
from functools import lru_cache
from math import ceil
from typing import Any, Literal

from pydantic import Field

from courses.core.errors import InputError
from courses.core.fields import Input
from courses.core.times import Moment, local_if_set, to_utc
from grader.policy import Policy

Kind = Literal["homework", "quiz", "practice", "paper"]
"""A `paper` is sat away from the site, so nobody starts it here; its results are entered afterwards."""
When = Literal["at_once", "closed", "manual", "never"]
_ORDER: tuple[When, ...] = ("at_once", "closed", "manual", "never")
_DATES = ("opens", "due", "closes")


class Release(Input):
    """When a student sees each thing. Each shows the ones before it, so none may come earlier than they do.

    `closed` is once the assignment has closed for the whole class, extensions included, or on the lecturer's word;
    `manual` is on the lecturer's word only.
    """

    marks: When | None = None
    feedback: When | None = None
    keys: Literal["closed", "manual", "never"] | None = None
    solutions: Literal["closed", "manual", "never"] | None = None


class RuleChoices(Input):
    """What a lecturer may choose. What is left out stays as it is, or takes the default of the kind."""

    opens: Moment | None = None
    due: Moment | None = None
    closes: Moment | None = Field(None, description="The end of late work. By default `due`, if there is no penalty.")
    late_penalty: float | None = Field(None, ge=0, le=1, description="The share lost for each day, or part of one.")
    tries: int | None = Field(None, ge=1, le=100, description="For each part. Homework has 5; null is no limit.")
    counts: Literal["best", "last"] | None = None
    hints: bool | None = None
    time_limit: int | None = Field(None, ge=1, le=10_080, description="Minutes from a student's start.")
    shuffle: bool | None = None
    release: Release | None = None


class Rules(Input):
    opens: datetime | None = None
    due: datetime | None = None
    closes: datetime | None = None
    late_penalty: float = 0.0
    tries: int | None = None
    counts: Literal["best", "last"] = "best"
    hints: bool = True
    time_limit: int | None = None
    shuffle: bool = False
    release: Release
    policy: Policy

    @property
    def deadline(self) -> datetime | None:
        """When the class can submit no more."""
        if self.closes or not self.due:
            return self.closes
        return self.due + timedelta(days=min(ceil(1 / max(self.late_penalty, 1e-3)), 365) if self.late_penalty else 0)

    def in_zone(self, timezone: str) -> "Rules":
        return self.model_copy(update={name: local_if_set(getattr(self, name), timezone) for name in _DATES})


def default_rules(kind: str, policy: Policy) -> Rules:
    if kind in ("homework", "practice"):
        release = Release(marks="at_once", feedback="at_once", keys="closed", solutions="closed")
        return Rules(tries=5 if kind == "homework" else None, release=release, policy=policy)
    release = Release.model_validate(dict.fromkeys(Release.model_fields, "manual" if kind == "paper" else "closed"))
    return Rules(counts="last", hints=False, shuffle=kind == "quiz", release=release, policy=policy)


@lru_cache(maxsize=2000)
def stored_rules(text: str) -> Rules:
    return Rules.model_validate_json(text)


def choose_rules(rules: Rules, choices: RuleChoices, timezone: str) -> Rules:
    changes: dict[str, Any] = {}
    for name in choices.model_fields_set & RuleChoices.model_fields.keys():
        value = getattr(choices, name)
        if value is not None or name in (*_DATES, "tries", "time_limit"):
            changes[name] = to_utc(value, timezone) if isinstance(value, datetime) else value
    if choices.release:
        changes["release"] = _choose_release(rules.release, choices.release)
    chosen = rules.model_copy(update=changes)
    if chosen.opens and (end := chosen.due or chosen.closes) and end <= chosen.opens:
        raise InputError("the assignment must open before it is due")
    if chosen.due and chosen.closes and chosen.closes < chosen.due:
        raise InputError("the assignment cannot close before it is due")
    if chosen.late_penalty and not chosen.due:
        raise InputError("a late penalty needs a due date")
    return chosen


def _choose_release(release: Release, choice: Release) -> Release:
    """What is not chosen moves as little as will keep the order."""
    chosen = {name: _ORDER.index(when) for name, when in choice if when}
    if list(chosen.values()) != sorted(chosen.values()):
        raise InputError("release marks, feedback, keys and solutions in that order: each gives away those before it")
    names, ranks = list(Release.model_fields), [0]
    for place, (name, when) in enumerate(release):
        latest = min((chosen[later] for later in names[place:] if later in chosen), default=len(_ORDER))
        ranks.append(chosen.get(name, max(ranks[-1], min(_ORDER.index(when), latest))))
    return Release.model_validate({name: _ORDER[rank] for name, rank in zip(names, ranks[1:], strict=True)})

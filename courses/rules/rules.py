"""The rules of an assignment, and their defaults for each kind."""

from datetime import datetime
from functools import lru_cache
from typing import Any, Literal

from pydantic import Field

from courses.core.errors import InputError
from courses.core.fields import Input
from courses.core.times import Moment, local_if_set, to_utc
from courses.rules.kinds import Kind, When
from grader.policy import Policy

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

    def in_zone(self, timezone: str) -> "Rules":
        """The same rules, with their dates as the course's clocks show them."""
        return self.model_copy(update={name: local_if_set(getattr(self, name), timezone) for name in _DATES})


def default_rules(kind: Kind, policy: Policy) -> Rules:
    """The rules of a new assignment for which nothing is chosen."""
    traits = kind.traits
    marks, keys = traits.marks_shown, traits.keys_shown
    release = Release(marks=marks, feedback=marks, keys=keys, solutions=keys)
    return Rules(
        tries=traits.tries,
        counts=traits.counts,
        hints=traits.hints,
        shuffle=traits.timed,
        release=release,
        policy=policy,
    )


@lru_cache(maxsize=2000)
def stored_rules(text: str) -> Rules:
    """Reads the JSON that an assignment's row holds."""
    return Rules.model_validate_json(text)


def choose_rules(rules: Rules, choices: RuleChoices, timezone: str) -> Rules:
    """Applies a lecturer's choices to the rules, and refuses those that contradict each other."""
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

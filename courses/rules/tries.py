"""How many tries a part has, and how many are left."""

from collections.abc import Mapping
from typing import Protocol

from courses.rules.judging import WORKING, Judgement, Standing, changed_in
from courses.rules.kinds import Kind
from courses.rules.rules import Rules
from courses.rules.sitting import Sitting


class Part(Protocol):
    """What the number of tries depends on. A problem's part has it, and so has a part as it is shown."""

    @property
    def kind(self) -> str: ...
    @property
    def multiple(self) -> bool: ...
    @property
    def options(self) -> tuple[str, ...]: ...


def tries_allowed(part: Part | None, rules: Rules, kind: Kind) -> int | None:
    """How many tries the class has at a part or, given None, at the working. None is no limit.

    A single choice that is marked at once has few, whatever the rules say, or its options could be tried in turn.
    """
    if part and part.kind == "written":
        return None
    single = part and not part.multiple and part.options
    if single and rules.release.marks == "at_once" and (rules.tries or kind.traits.assessed):
        fair = max(1, len(single) - 2)
        return min(rules.tries or fair, fair)
    return rules.tries


def tries_left(parts: Mapping[str, Part], standing: Standing, sitting: Sitting) -> dict[str, int]:
    """For those of the parts that have a limit."""
    left = {name: _left(name, part, standing, sitting) for name, part in parts.items()}
    return {name: max(0, count) for name, count in left.items() if count is not None}


def working_tries_left(standing: Standing, sitting: Sitting) -> int | None:
    """Working that is sent with no new answer is marked too, so it has as many tries as a part."""
    left = _left(WORKING, None, standing, sitting)
    return left and max(0, left)


def out_of_tries(parts: Mapping[str, Part], standing: Standing, judgement: Judgement, sitting: Sitting) -> list[str]:
    """The answers in a submission that may not be taken. Going back to an earlier value needs no try."""
    left = {name: _left(name, parts.get(name), standing, sitting) for name in changed_in(judgement)}
    return [name for name, count in left.items() if count is not None and count < (name in judgement["tried"])]


def _left(name: str, part: Part | None, standing: Standing, sitting: Sitting) -> int | None:
    """Below zero if the limit has come down since the tries were taken."""
    allowed = tries_allowed(part, sitting.rules, sitting.schedule.kind)
    return allowed and allowed + sitting.allowance.extra_tries - (standing[name]["tries"] if name in standing else 0)

"""The kinds of assignment, and all that differs between them."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

When = Literal["at_once", "closed", "manual", "never"]


class Kind(StrEnum):
    HOMEWORK = "homework"
    QUIZ = "quiz"
    PRACTICE = "practice"
    PAPER = "paper"

    @property
    def traits(self) -> "Traits":
        return _TRAITS[self]


@dataclass(frozen=True, slots=True, kw_only=True)
class Traits:
    """How a kind of assignment behaves. The last five are only defaults, which a lecturer may change."""

    assessed: bool = True
    """It is in the gradebook. Otherwise problems are dealt one at a time, and solutions are shown on request."""
    online: bool = True
    """Students answer it here. Otherwise it is sat on paper, and staff enter the results."""
    timed: bool = False
    """It may have a time limit, it is handed in whole with its drafts, and its templates are kept out of practice."""
    tries: int | None = None
    counts: Literal["best", "last"] = "best"
    hints: bool = True
    marks_shown: When = "at_once"
    keys_shown: Literal["closed", "manual"] = "closed"


_TRAITS = {
    Kind.HOMEWORK: Traits(tries=5),
    Kind.QUIZ: Traits(timed=True, counts="last", hints=False, marks_shown="closed"),
    Kind.PRACTICE: Traits(assessed=False),
    Kind.PAPER: Traits(online=False, counts="last", hints=False, marks_shown="manual", keys_shown="manual"),
}
ASSESSED = tuple(kind.value for kind in Kind if kind.traits.assessed)
TIMED = tuple(kind.value for kind in Kind if kind.traits.timed)

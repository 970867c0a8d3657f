"""The labels in problem_banks/ideas.toml: what each bundled template exercises, and the marks that it can bear."""

import math
import tomllib
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from importlib.resources import files


@dataclass(frozen=True)
class Labels:
    ideas: frozenset[str]
    apart_from: frozenset[str]
    least_marks: float
    most_marks: float


@cache
def label_tables() -> dict[str, dict[str, list[str]]]:
    """Each table of the file. A row is a label, with the patterns of the ids that bear it."""
    return tomllib.loads(files("problem_banks").joinpath("ideas.toml").read_text("utf-8"))


@lru_cache(maxsize=2000)
def labels_of(template_id: str) -> Labels:
    """A lecturer's own template has those of any pattern that its id matches."""
    topic = template_id.partition(".")[0]

    def rows(table: str) -> frozenset[str]:
        return frozenset(
            label
            for label, patterns in label_tables()[table].items()
            if any(each.startswith(topic) and fnmatchcase(template_id, each) for each in patterns)
        )

    least, most = map(float, rows("least_marks")), map(float, rows("most_marks"))
    return Labels(rows("ideas"), rows("apart") - {template_id}, max(least, default=0.0), min(most, default=math.inf))

"""Reads a typed number for a part, without the problem. It holds only what the part's student may see."""

from dataclasses import dataclass, replace

from generator.text.american import Wording, rewriter
from generator.text.commas import said_with
from grader.policy import Policy
from grader.quantity import preview_quantity
from grader.units import parse_unit
from grader.verdict import Preview


@dataclass(frozen=True, slots=True)
class NumberReader:
    """All that the reading of a number depends on, apart from the course's policy."""

    unit: str
    positive: str | None
    magnitude: bool
    wording: Wording

    def preview(self, typed: str, policy: Policy) -> Preview:
        """The same as `Problem.preview` gives for this part."""
        preview = preview_quantity(typed, parse_unit(self.unit), policy, self.positive, self.magnitude)
        return worded(preview, policy, self.wording)


def worded(preview: Preview, policy: Policy, wording: Wording) -> Preview:
    """A preview with the course's decimal mark, and in the problem's own English."""
    preview, words = said_with(preview, policy.decimal_mark), rewriter(wording)
    return replace(preview, message=words.plain(preview.message)) if words else preview

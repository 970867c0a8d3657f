"""The words that Loadcase sets around a template's own, in the template's language."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from pathlib import Path

from grader.tolerance import Tolerance


@cache
def phrase_books() -> dict[str, dict[str, str]]:
    """The content of phrases.toml: by language, each phrase by its name."""
    return tomllib.loads(Path(__file__).with_name("phrases.toml").read_text(encoding="utf-8"))


@dataclass(frozen=True)
class Phrases:
    """One language's phrases. What a language lacks is put in signs, never in English."""

    is_english: bool
    book: Mapping[str, str]

    @classmethod
    def of(cls, language: str, own: Mapping[str, str]) -> "Phrases":
        """For a code such as `de` or `pt-BR`, with a template's own phrases on top."""
        books, code = phrase_books(), language.partition("-")[0]
        return cls(code == "en", {**books["wordless"], **books.get(code, {}), **own})

    def __call__(self, name: str, *fillings: str) -> str:
        """The phrase of this name, filled in."""
        left = iter(fillings)
        return re.sub(r"\{\}", lambda _: next(left), self.book[name])

    def listed(self, items: Sequence[str]) -> str:
        """As in "a, b and c"."""
        return self("and", ", ".join(items[:-1]), items[-1]) if len(items) > 1 else "".join(items)

    def in_turn(self, items: Sequence[str]) -> str:
        """As in "a, then b, then c"."""
        return reduce(lambda earlier, later: self("then", earlier, later), items)

    def question(self, prompt: str) -> str:
        """A part's prompt as a whole sentence, which ends in a mark of one character."""
        if prompt.endswith((".", "?") if self.is_english else (".", "?", "!", "。", "？", "؟", "।")):
            return prompt
        sentence = self("find", prompt).removesuffix(".")
        return f"{sentence[:1].upper()}{sentence[1:]}."

    def tolerance(self, tolerance: Tolerance) -> str:
        """The rule as a student is told it."""
        if self.is_english:
            return tolerance.sentence()
        if tolerance.relative is not None:
            return self("within", f"{tolerance.relative * 100:g} %")
        if tolerance.absolute is not None:
            return self("within", tolerance.absolute)
        return self("exact") if tolerance.figures is None else self("figures", str(tolerance.figures))

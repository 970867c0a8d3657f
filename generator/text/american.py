"""Rewrites British English as American. Rewriting a text twice changes nothing more."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal

from generator.text.markup import RUN

Wording = Literal["own", "us-spelling", "us-terms"]

_WORDS_IN_MATHS = re.compile(r"(?<=\\text\{)[^{}]+")
_SVG_WORDS = re.compile(r"(?<=>)[^<]+")
_INCH_BEFORE_IN = re.compile(r"(?<=\d\sin)(?=\sin\s)")
_IZE_ENDINGS = ("e", "es", "ed", "ing", "ation", "ations")


class American:
    """The words of american.toml, for each kind of text that a problem shows."""

    def __init__(self, words: Mapping[str, str], beginnings: Mapping[str, str]) -> None:
        self._american = {**words, **beginnings}
        longest_first = sorted(self._american, key=len, reverse=True)
        options = (
            r"\s".join(map(re.escape, key.split())) + r"\b" * key[-1].isalpha() * (key in words)
            for key in longest_first
        )
        self._british = re.compile(rf"\b(?:{'|'.join(options)})", re.IGNORECASE | re.ASCII)

    def plain(self, text: str) -> str:
        """For words with no maths among them."""
        return _INCH_BEFORE_IN.sub(".", self._british.sub(self._word, text))

    def text(self, text: str) -> str:
        """For words with `$LaTeX$` among them."""
        return RUN.sub(lambda run: self.plain(run[0]) if run[2] is None else f"${self.maths(run[2])}$", text)

    def maths(self, latex: str) -> str:
        r"""Only what stands in `\text{}` changes."""
        return _WORDS_IN_MATHS.sub(lambda words: self.plain(words[0]), latex)

    def svg(self, svg: str) -> str:
        """Only the lettering and the description change."""
        return _SVG_WORDS.sub(lambda words: self._lettering(words[0]), svg)

    def _lettering(self, words: str) -> str:
        """A label's spaces are no-break ones."""
        spaced = words.replace("\xa0", " ")
        if (changed := self.plain(spaced)) == spaced:
            return words
        return changed if " " in words else changed.replace(" ", "\xa0")

    def _word(self, found: re.Match[str]) -> str:
        british = found[0]
        word = self._american[" ".join(british.lower().split())]
        if british.isupper():
            return word.upper()
        return word[0].upper() + word[1:] if british[0].isupper() else word


def rewriter(wording: Wording) -> American | None:
    """What puts a template's English into this wording. None leaves it as it is."""
    return None if wording == "own" else american(wording == "us-terms")


@cache
def american(terms: bool) -> American:
    """The rewriter of spellings and, with `terms`, also of technical terms that could have another meaning."""
    book = tomllib.loads(Path(__file__).with_name("american.toml").read_text(encoding="utf-8"))
    verbs = {f"{stem}is{end}": f"{stem}iz{end}" for stem in book["endings"]["ize"] for end in _IZE_ENDINGS}
    return American(verbs | book["words"] | (book["terms"] if terms else {}), book["beginnings"])

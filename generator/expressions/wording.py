"""Prose with values in it: `{L}`, `{E=}`, `{if P > 0}...{else}...{end}` and `{list}...{and}...{end}`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from generator.errors import ExpressionError
from generator.text.markup import check_text, table_rows, table_text

MAX_LENGTH = 6000
MAX_DEPTH = 12

_TOKEN = re.compile(r"(\\\$|\$(?:\\.|[^$\\])*\$)|\{([^{}]*)\}|([{}])", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Slot:
    """`{expression}`, `{name=}` or `{expression | form}`; the form is a unit, `a`, `A` or `cap`."""

    expression: str
    named: bool
    form: str


@dataclass(frozen=True, slots=True)
class _Branches:
    """Conditions, each with its wording. The condition of `{else}` is empty."""

    branches: tuple[tuple[str, Wording], ...]


@dataclass(frozen=True, slots=True)
class _Listing:
    items: tuple[Wording, ...]


Lister: TypeAlias = Callable[[list[str]], str]
_Piece: TypeAlias = str | Slot | _Branches | _Listing


@dataclass(frozen=True, slots=True)
class Wording:
    pieces: tuple[_Piece, ...]

    def slots(self) -> Iterator[Slot]:
        """Every value that may be shown, and every condition."""
        for piece in self.pieces:
            if isinstance(piece, Slot):
                yield piece
            elif isinstance(piece, _Branches):
                for condition, wording in piece.branches:
                    if condition:
                        yield Slot(condition, False, "if")
                    yield from wording.slots()
            elif isinstance(piece, _Listing):
                for item in piece.items:
                    yield from item.slots()

    def render(self, fill: Callable[[Slot], str], holds: Callable[[str], bool], listed: Lister | None = None) -> str:
        """The rich text for one instance. `listed` joins the items of a list, by default in English."""
        text = self._join(fill, holds, listed or join_words)
        # Prompts are short, and most are the same for every student.
        return _tidy_short(text) if len(text) < 200 else _tidy_all(text)

    def _join(self, fill: Callable[[Slot], str], holds: Callable[[str], bool], listed: Lister) -> str:
        texts = []
        for piece in self.pieces:
            match piece:
                case str():
                    texts.append(piece)
                case Slot():
                    texts.append(fill(piece))
                case _Branches(branches):
                    chosen = next((wording for test, wording in branches if not test or holds(test)), None)
                    texts.append(chosen._join(fill, holds, listed) if chosen else "")
                case _Listing(items):
                    texts.append(listed([text for item in items if (text := item._join(fill, holds, listed).strip())]))
        return "".join(texts)


def _tidy_all(text: str) -> str:
    return "\n\n".join(filter(None, map(_tidy, re.split(r"\n\s*\n", text))))


_tidy_short = lru_cache(maxsize=4096)(_tidy_all)


def _tidy(paragraph: str) -> str:
    if rows := table_rows(paragraph):
        return table_text([[_tidy(cell) for cell in row] for row in rows])
    return re.sub(r"(?<!\\) (?=[,.;:](?: |$))", "", re.sub(r"[ \t\n]+", " ", paragraph).strip())


def join_words(items: list[str]) -> str:
    """Joins items as "a, b and c"."""
    return " and ".join([", ".join(items[:-1]), items[-1]]) if len(items) > 1 else "".join(items)


@lru_cache(maxsize=8192)
def parse_wording(text: str) -> Wording:
    """Splits an author's prose into its words, values, conditions and lists, ready to be filled in."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"a piece of text may have at most {MAX_LENGTH:,} characters")
    wording, closer = _read(_tokens(text), 0)
    if closer:
        raise ExpressionError(f"{{{closer}}} has no {{if}} or {{list}} before it")
    return wording


def _tokens(text: str) -> Iterator[tuple[str, str]]:
    """Pairs of prose and the content of the braces after it."""
    start = 0
    for token in _TOKEN.finditer(text):
        if token[3] or token[2] == "":
            raise ExpressionError("a { or } has no partner or nothing inside; put LaTeX between $ signs")
        if not token[1]:
            yield text[start : token.start()], " ".join(token[2].split())
            start = token.end()
    yield text[start:], ""


def _read(tokens: Iterator[tuple[str, str]], depth: int) -> tuple[Wording, str]:
    """Reads up to the tag that closes this stretch, and returns that too."""
    if depth > MAX_DEPTH:
        raise ExpressionError(f"conditions may be nested at most {MAX_DEPTH} deep")
    pieces: list[_Piece] = []
    for prose, tag in tokens:
        check_text(prose)
        pieces.append(prose)
        if tag in ("", "end", "else", "and") or tag.startswith("elif "):
            return Wording(tuple(pieces)), tag
        if tag == "list" or tag.startswith("if "):
            pieces.append(_block(tag, tokens, depth + 1))
        else:
            expression, _, form = (part.strip() for part in tag.partition("|"))
            pieces.append(Slot(expression.removesuffix("=").strip(), expression.endswith("="), form))
    return Wording(tuple(pieces)), ""


def _block(opener: str, tokens: Iterator[tuple[str, str]], depth: int) -> _Piece:
    arms, tag = [], opener
    while tag != "end":
        wording, closer = _read(tokens, depth)
        arms.append((tag.partition(" ")[2], wording))
        if not closer or (closer != "end" and (closer == "and") != (opener == "list")):
            raise ExpressionError(f"{{{opener}}} has no {{end}}")
        tag = closer
    return _Listing(tuple(wording for _, wording in arms)) if opener == "list" else _Branches(tuple(arms))

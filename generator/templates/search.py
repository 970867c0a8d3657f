"""Finds templates by the words that a lecturer would use, best first. The API, pages and commands all search here."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from generator.templates.header import AnyHeader
from generator.templates.source import Source
from generator.templates.subtopics import Subtopic, bank_index, indexed_keywords, subtopic_of

_TITLE, _KEYWORD, _SUBTOPIC, _ID, _WORDING = 10, 8, 6, 5, 2
"""What a word is worth, by where it is found."""
_SYNONYM, _BEGUN, _INSIDE = 0.9, 0.5, 0.1
"""The share of that for a synonym, for a word that is only begun, and for letters inside a word."""
_LITTLE_WORDS = {"a", "an", "and", "by", "for", "in", "of", "on", "the", "to", "with"}


@dataclass(frozen=True)
class Card:
    """What a search looks at. Reading it takes a tenth of the time that building the template does."""

    id: str
    kind: str
    level: int
    title: str
    minutes: int
    is_composed: bool
    subtopic: Subtopic | None
    fields: tuple[tuple[int, str], ...]
    """Each is a weight, and text as `_stems` leaves it."""
    letters: str
    """The id, the title and the statement as they are written."""

    @classmethod
    def of(cls, source: Source) -> Card:
        """Reads the card of a template of any kind."""
        header, subtopic, data = source.validate(AnyHeader), subtopic_of(source), source.data
        asks = data["ask"].values() if isinstance(data.get("ask"), dict) else ()
        prompts = [ask.get("prompt", "") if isinstance(ask, dict) else ask for ask in asks]
        texts = {
            _TITLE: [header.title],
            _KEYWORD: [*header.keywords, *indexed_keywords(header.id)],
            _SUBTOPIC: [subtopic.name, *subtopic.keywords] if subtopic else [],
            _ID: [header.id],
            _WORDING: [data.get("statement", ""), data.get("question", ""), *prompts],
        }
        fields = tuple((weight, "|".join(_stems(str(text)) for text in each)) for weight, each in texts.items())
        letters = f"{header.id} {header.title} {data.get('statement', '')}".casefold()
        return cls(
            header.id,
            header.kind,
            header.level,
            header.title,
            header.minutes,
            "compose" in data,
            subtopic,
            fields,
            letters,
        )


def search(cards: Iterable[Card], query: str) -> list[Card]:
    """The cards that hold every word of the query or a synonym, best first. An empty query keeps them all."""
    if not query.strip():
        return list(cards)
    scored = [(_score(card, query), card) for card in cards]
    # Among equals, a problem to work comes before a derivation or a theory question.
    ranked = sorted(scored, key=lambda pair: (-pair[0], pair[1].kind != "numerical", pair[1].level))
    return [card for score, card in ranked if score]


def _score(card: Card, query: str) -> float:
    phrase = _stems(query)
    worths = [_worth(card, term) for term in _terms(phrase)]
    if worths and all(worths):
        together = max((weight for weight, text in card.fields if phrase in text), default=0)
        return sum(worths) + together * (len(worths) > 1) * len(worths)
    return _INSIDE * all(word in card.letters for word in query.casefold().split())


def _worth(card: Card, term: str) -> float:
    """In full for the best place where the term is found, and a little for each other place."""
    forms = [(1.0, term), (_BEGUN, term.rstrip()), *((_SYNONYM, other) for other in _synonyms().get(term, ()))]
    found = [weight * max(share * (form in text) for share, form in forms) for weight, text in card.fields]
    return max(found) + 0.2 * (sum(found) - max(found))


def _terms(phrase: str) -> Iterator[str]:
    """The words one by one, but for those that together have a synonym, such as "moment of inertia"."""
    words = phrase.split()
    while words:
        length = next((n for n in (4, 3, 2) if f" {' '.join(words[:n])} " in _synonyms()), 1)
        yield f" {' '.join(words[:length])} "
        del words[:length]


@cache
def _synonyms() -> dict[str, list[str]]:
    rows = [[_stems(text) for text in row] for row in bank_index().synonyms]
    return {term: row for row in rows for term in row}


def _stems(text: str) -> str:
    """The words in lower case without accents or endings, each with a space on both sides."""
    plain = re.sub("[\u0300-\u036f]|['’]s\\b", "", unicodedata.normalize("NFKD", text.casefold()))
    words = (word for word in re.findall(r"[^\W_]+", plain) if word not in _LITTLE_WORDS)
    return f" {' '.join(re.sub(r'(?<=...)(?:ing|ed|es|e|(?<!s)s)$', '', word) for word in words)} "

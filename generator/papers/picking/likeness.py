"""Tells when two templates are so alike that a paper should not set both. It errs towards saying that they are."""

import re
from dataclasses import dataclass
from itertools import pairwise

from generator.kinds.formulas.template import FormulaTemplate
from generator.papers.picking.ideas import labels_of
from generator.problem import Template
from generator.templates.header import AnyHeader

_OVERLAP = 0.5
"""Two of one kind are alike if they have this share of their words in common."""
_NOT_WORDS = re.compile(r"\{[^}]*\}|\$[^$]*\$")
_PRODUCTS = re.compile(r"-?[\w*^ ]+/ ?\([\w*^ ]+\)")
"""One product over another, as most standard results are."""
_QUOTED = re.compile(rf"\$(?:[^$=]*= ?)?({_PRODUCTS.pattern})\$")
_COMMON = re.compile(r"an?|the|of|in|on|and|or|for|to|with|by|at|its?|is|are|from|under|as|that|what|define|state")


@dataclass(frozen=True)
class Likeness:
    kind: str
    words: frozenset[str]
    """Of what is asked."""
    traits: frozenset[str]
    """One in common is enough: an idea, a result, the problem that a derivation solves, or a term to be explained."""
    apart_from: frozenset[str]
    """Templates that its author names, as one gives the other away."""

    def resembles(self, other: "Likeness") -> bool:
        if self.traits & other.traits or self.apart_from & other.traits or other.apart_from & self.traits:
            return True
        shared = len(self.words & other.words)
        return self.kind == other.kind and shared > 0 and shared >= _OVERLAP * len(self.words | other.words)


def likeness(template: Template) -> Likeness:
    """The traits of a template by which it is compared with the others in a paper."""
    data, labels = template.source.data, labels_of(template.id)
    traits = {template.id, *labels.ideas}
    apart_from = labels.apart_from.union(template.source.validate(AnyHeader).apart_from)
    if template.kind == "concept":
        asked = f"{template.title} {data['question']}"
        terms = pairwise(_words(template.title))
        traits |= {" ".join(term) for term in terms if not any(map(_COMMON.fullmatch, term))}
    else:
        prompts = (ask.get("prompt") if isinstance(ask, dict) else ask for ask in data.get("ask", {}).values())
        asked = " ".join(map(str, (data.get("statement", ""), *prompts)))
        traits |= set(map(_fingerprint, _QUOTED.findall(asked)))
    if isinstance(template, FormulaTemplate):
        results = [line.text for line in template.model.derivation.results.values()]
        traits |= {"=" + "".join(text.split()) for text in results}
        traits |= {_fingerprint(text) for text in results if _PRODUCTS.fullmatch(text)}
        traits |= {twin.template for twin in template.model.file.agrees_with}
    words = frozenset(word.removesuffix("s") for word in _words(asked) if not _COMMON.fullmatch(word))
    return Likeness(template.kind, words, frozenset(traits), apart_from)


def _fingerprint(result: str) -> str:
    """The same for a result that a statement quotes and for one that is derived, whether its load is P, W or w."""
    sides = result.casefold().replace("p", "w").split("/")
    return "/".join("".join(sorted(filter(str.isalnum, side))) for side in sides)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]{2,}|\ba\b", _NOT_WORDS.sub(" ", text).casefold())

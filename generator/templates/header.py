"""The keys with which every kind of template opens."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator

from generator.templates.phrases import Phrases, phrase_books
from generator.text.american import American, Wording, rewriter
from generator.text.markup import check_text

Kind = Literal["numerical", "formula", "concept"]
ID_PATTERN, LONGEST_ID = r"^[a-z][a-z0-9-]*\.[a-z0-9][a-z0-9-]*$", 80


class Strict(BaseModel):
    """A piece of a file that users write: a misspelt key is an error, and a number serves where text is wanted."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True
    )


def _listed(words: object) -> object:
    return [word.strip() for word in words.split(",")] if isinstance(words, str) else words


_Phrase = Annotated[str, Field(pattern=r"\S", max_length=200)]
_Letter = Annotated[str, Field(pattern="^[A-Za-z]$")]


class _Reworded(Strict):
    prompt: str


class UsEdition(Strict):
    """What differs in US units. The keys after the first two are checked when the edition is built."""

    replace: dict[_Phrase, _Phrase | Literal[""]] = Field(default_factory=dict, max_length=60)
    symbols: dict[_Letter, _Letter] = Field(default_factory=dict)
    tables: dict[str, Any] = Field(default_factory=dict)
    draw: dict[str, Any] = Field(default_factory=dict)
    valid: list[str] | str = ""
    require: list[str] | str = ""
    statement: str = ""
    figure: Any = None
    steps: dict[str, Any] = Field(default_factory=dict)
    ask: dict[str, _Reworded] = Field(default_factory=dict)
    slips: dict[str, Any] = Field(default_factory=dict)
    examples: list[Any] = Field(default_factory=list)


def _on_or_off(edition: object) -> object:
    return ({} if edition else None) if isinstance(edition, bool) else edition


class Header(Strict):
    format: Literal[1] = 1
    id: str = Field(pattern=ID_PATTERN, max_length=LONGEST_ID, description="topic.name, in lower case.")
    kind: Kind = "numerical"
    title: str = Field(min_length=1, max_length=200)
    level: int = Field(1, ge=1, le=3)
    minutes: int = Field(5, ge=1, le=180)
    subtopic: str | None = Field(None, max_length=80, description="One of the bank's subtopics, or your own.")
    keywords: Annotated[list[str], BeforeValidator(_listed)] = Field(
        default_factory=list, max_length=30, description="Further words by which a search finds it."
    )
    apart_from: Annotated[list[str], BeforeValidator(_listed)] = Field(
        default_factory=list, max_length=30, description="Ids of templates that a paper should not set beside it."
    )
    language: str = Field("en", description="A code such as de or pt-BR. Nothing English is then added.")
    phrases: dict[str, str] = Field(default_factory=dict, description="Your own words for those that Loadcase adds.")
    units: dict[str, str] = Field(default_factory=dict, description="Units of your own, such as Btu: 1055.06 J.")
    us_edition: Annotated[UsEdition | None, BeforeValidator(_on_or_off, UsEdition | bool)] = Field(
        None, description="In US units: true for US materials and terms, or what else is to differ."
    )

    def american(self, units: str) -> American | None:
        """What rewrites the template's English when it is set in these units, if anything does."""
        return rewriter(self.wording(units))

    def wording(self, units: str) -> Wording:
        """The English that it has in these units."""
        if units != "us" or self.language not in ("en", "en-us"):
            return "own"
        return "us-spelling" if self.us_edition is None else "us-terms"

    @cached_property
    def says(self) -> Phrases:
        """The words to set around the author's own."""
        return Phrases.of(self.language, self.phrases)

    @field_validator("language")
    @classmethod
    def _is_a_code(cls, language: str) -> str:
        language = language.lower().replace("_", "-")
        if not re.fullmatch(r"[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}", language):
            raise ValueError("give the language's code, such as de, es or pt-BR")
        return language

    @field_validator("phrases")
    @classmethod
    def _fit_their_places(cls, phrases: dict[str, str]) -> dict[str, str]:
        english = phrase_books()["en"]
        for name, text in phrases.items():
            if name not in english:
                raise ValueError(f"there is no phrase {name}; the phrases are {', '.join(english)}")
            if text.count("{}") != english[name].count("{}") or len(text) > 300:
                raise ValueError(f"{name} must be one line with as many {{}} as the English: {english[name]}")
            check_text(text)
        return phrases


class AnyHeader(Header, extra="ignore"):
    """The opening keys of a template of any kind, with the rest passed over."""

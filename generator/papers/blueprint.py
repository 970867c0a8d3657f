"""Reads a blueprint, numbers its questions and checks that its marks add up."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from string import ascii_lowercase

from generator.bank import BUNDLED
from generator.errors import TemplateError
from generator.papers.blueprint_file import MAX_PARTS, MAX_SLOTS, BlueprintFile, Outcome, Question, Section
from generator.templates.source import Place, Source
from generator.text.american import american
from generator.text.markup import check_text

_FOLDER = BUNDLED / "blueprints"
_HANDED_DOWN = ("topic", "subtopic", "kind", "level", "tolerance", "multiple_choice", "diagrams", "outcome", "bloom")
_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


@dataclass(frozen=True)
class Slot:
    """The place on a paper for one problem."""

    path: tuple[int, ...]
    """The question's number, then its place in each group below that. All count from 1."""
    marks: float
    wanted: Question
    place: Place

    @property
    def label(self) -> str:
        return label(self.path)

    def is_met_by(self, subtopic: str) -> bool:
        """Whether the slot asks for this subtopic, or for none."""
        return not self.wanted.subtopic or subtopic in self.wanted.subtopic


@dataclass(frozen=True)
class Group:
    """A section, whose path is empty, or a question with parts. `attempt` of its items count."""

    path: tuple[int, ...]
    items: tuple[Slot | Group, ...]
    attempt: int
    either: bool = False

    @property
    def label(self) -> str:
        return label(self.path)

    @property
    def marks(self) -> float:
        return round(sum(item.marks for item in self.items[: self.attempt]), 4)

    def slots(self) -> Iterator[Slot]:
        """Every slot in the group, at any depth, in order."""
        for item in self.items:
            yield from item.slots() if isinstance(item, Group) else (item,)


def numeral(depth: int, number: int) -> str:
    """A question's number in the style of its depth: 3, (c), (iii), (3)."""
    if depth == 1 and number <= len(ascii_lowercase):
        return f"({ascii_lowercase[number - 1]})"
    if depth == 2:
        return f"({'x' * (number // 10)}{_ROMAN_UNITS[number % 10]})"
    return f"({number})" if depth else str(number)


def label(path: tuple[int, ...]) -> str:
    """A question's number as it is printed, such as 3(a)."""
    return "".join(numeral(depth, number) for depth, number in enumerate(path))


class Blueprint:
    """The plan of a paper: its form, and its numbered slots."""

    def __init__(self, source: Source) -> None:
        self.source, self.file = source, source.validate(BlueprintFile)
        self._slot_count = 0
        self._check_wording()
        self._check_logo()
        units = (Outcome.model_construct(says="", topic=topics) for topics in self.file.syllabus.values())
        self.outcomes = self.file.outcomes or {f"CO{number}": unit for number, unit in enumerate(units, 1)}
        """Where the blueprint states none, each unit of the syllabus is one."""
        if "outcome" in self.file.columns and not self.outcomes:
            raise source.error(("columns",), "a column of outcomes needs `outcomes`, or a `syllabus`")
        sections: list[Group] = []
        for index, section in enumerate(self.file.sections):
            place = ("sections", index)
            first = 1 + sum(len(earlier.items) for earlier in sections)
            items = self._items(section.questions, Question(), (*place, "questions"), (), first)
            sections.append(self._group((), items, section, place))
        self.sections = tuple(sections)
        self.slots = tuple(slot for section in sections for slot in section.slots())
        self._check_sum(self.file.marks, [section.marks for section in sections], ())

    def topics_in(self, names: Iterable[str]) -> list[str]:
        """The topics that these names stand for, each being a topic or a unit of the syllabus."""
        return list(dict.fromkeys(topic for name in names for topic in self.file.syllabus.get(name, (name,))))

    def spelt(self, words: str) -> str:
        """Loadcase's own plain words as this paper prints them: in American English if it is in US units."""
        return american(terms=False).plain(words) if self.file.units == "us" else words

    def _check_logo(self) -> None:
        if name := self.file.logo:
            from generator.templates.pictures import read_picture

            if name not in self.source.files:
                cause = f"there is no picture {name[:80]}; put a PNG, JPEG or SVG file in the blueprint's folder"
                raise self.source.error(("logo",), cause)
            with self.source.at("logo"):
                read_picture(self.source.files[name])

    def _check_wording(self) -> None:
        file = self.file
        texts: dict[Place, str] = {("title",): file.title}
        for key in ("heading", "instructions", "formulas"):
            texts |= {(key, index): text for index, text in enumerate(getattr(file, key))}
        for key in ("title", "instructions"):
            texts |= {("sections", index, key): getattr(section, key) for index, section in enumerate(file.sections)}
        texts |= {("outcomes", name, "says"): outcome.says for name, outcome in file.outcomes.items()}
        for place, text in texts.items():
            with self.source.at(*place):
                check_text(text)

    def _items(
        self, questions: tuple[Question, ...], parent: Question, place: Place, path: tuple[int, ...], first: int = 1
    ) -> tuple[Slot | Group, ...]:
        keys = (*_HANDED_DOWN, "marks") if parent.either else _HANDED_DOWN
        items: list[Slot | Group] = []
        for index, own in enumerate(questions):
            question = own.model_copy(update={k: getattr(parent, k) for k in keys if k not in own.model_fields_set})
            for _ in range(question.count):
                if path and len(items) == MAX_PARTS:
                    raise self.source.error(place, f"a question has more than the limit of {MAX_PARTS} parts")
                items.append(self._item(question, (*place, index), (*path, first + len(items))))
        return tuple(items)

    def _item(self, question: Question, place: Place, path: tuple[int, ...]) -> Slot | Group:
        if not (question.parts or question.either):
            return self._slot(question, place, path)
        key = "parts" if question.parts else "either"
        for other in ("id", "ask", *(("either",) if question.parts else ("attempt",))):
            if getattr(question, other):
                raise self.source.error((*place, other), f"this cannot stand beside `{key}`")
        if len(path) > 2:
            raise self.source.error((*place, key), "questions go no deeper than 1(a)(i)")
        items = self._items(getattr(question, key), question, (*place, key), path)
        if question.either and len(items) < 2:
            raise self.source.error((*place, key), "needs two alternatives or more")
        return self._group(path, items, question, place)

    def _slot(self, question: Question, place: Place, path: tuple[int, ...]) -> Slot:
        self._slot_count += 1
        if self._slot_count > MAX_SLOTS:
            raise self.source.error(place, f"a paper has more than the limit of {MAX_SLOTS} problems")
        if question.marks is None:
            raise self.source.error((*place, "marks"), "this key is required")
        if question.attempt:
            raise self.source.error((*place, "attempt"), "there are no `parts` to choose among")
        if question.ask and not question.id:
            raise self.source.error((*place, "ask"), "naming the parts to ask needs the template's `id`")
        if question.outcome and question.outcome not in self.outcomes:
            known = ", ".join(self.outcomes) or "none"
            raise self.source.error((*place, "outcome"), f"there is no such outcome; `outcomes` has {known}")
        return Slot(path, question.marks, question, place)

    def _group(
        self, path: tuple[int, ...], items: tuple[Slot | Group, ...], given: Question | Section, place: Place
    ) -> Group:
        either = isinstance(given, Question) and bool(given.either)
        attempt = 1 if either else given.attempt or len(items)
        if attempt > len(items):
            raise self.source.error((*place, "attempt"), f"cannot attempt {attempt} of {len(items)}")
        if attempt < len(items) and len({item.marks for item in items}) > 1:
            worth = ", ".join(f"{item.marks:g}" for item in items)
            raise self.source.error(place, f"what a student chooses among must carry equal marks, not {worth}")
        if given.marks is not None:
            self._check_sum(given.marks, [item.marks for item in items[:attempt]], place)
        return Group(path, items, attempt, either)

    def _check_sum(self, stated: float, shares: list[float], place: Place) -> None:
        if abs(sum(shares) - stated) > 1e-6:
            working = f"{' + '.join(f'{share:g}' for share in shares)} = " if len(shares) > 1 else ""
            raise self.source.error((*place, "marks"), f"the marks add up to {working}{sum(shares):g}, not {stated:g}")


def bundled_blueprints() -> dict[str, Path]:
    """The files of the blueprints that come with Loadcase, by name."""
    return {file.stem: file for file in sorted(_FOLDER.glob("*.yaml"))}


def blueprint_summary(text: str) -> str:
    """The description of a bundled blueprint, which is the comment that it opens with."""
    return text.splitlines()[0].lstrip("# ")


def open_blueprint(name: str) -> Blueprint:
    """Reads the blueprint in a file, or else the bundled one of that name."""
    bundled = bundled_blueprints()
    if Path(name).is_file():
        return Blueprint(Source.from_path(Path(name)))
    if name not in bundled:
        raise TemplateError(f"no such file, and the bundled blueprints are {', '.join(bundled)}", name)
    return Blueprint(Source(bundled[name].read_text(encoding="utf-8"), name))


@lru_cache(maxsize=16)
def load_blueprint(text: str) -> Blueprint:
    """Reads a blueprint from its text."""
    return Blueprint(Source(text, "blueprint"))

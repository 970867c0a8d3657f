"""Deals the problems of one copy after another, keeping what an earlier run had and what a lecturer chose."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from generator.errors import LoadcaseError
from generator.papers.blueprint import Blueprint
from generator.papers.coincidences import fair_draw
from generator.papers.formula_sheet import formulas_for
from generator.papers.manifest import Copy, Manifest, StoredProblem, text_key
from generator.papers.picking.assembler import Assembler
from generator.papers.picking.fitting import Pick
from generator.papers.picking.keeping import Kept, chosen_picks, kept_from, slots_under
from generator.papers.picking.stock import Shelf, facts_of
from generator.problem import Problem
from generator.setting import Setting
from generator.streams import Stream
from generator.text.american import american

_REDRAWS = 5


@dataclass(frozen=True)
class Wishes:
    """What a lecturer wants of a paper beyond its blueprint. Questions go by their numbers, such as `Q3(a)`."""

    keep: Manifest | None = None
    """An earlier run, whose questions and numbers stay."""
    replace: Collection[str] = ()
    """The questions of that run to pick again."""
    templates: Mapping[str, str] = field(default_factory=dict)
    """The template to set, by question."""
    redraws: Mapping[str, int] = field(default_factory=dict)
    """By question, how many times its numbers have been drawn again."""
    avoid: Collection[str] = ()
    """The ids of templates that students have met."""

    @classmethod
    def of(cls, keep: Manifest | None, replace: Collection[str], avoid: Collection[str]) -> "Wishes":
        """From replacements as they are typed: `Q3(a)` for any other problem, or `Q3(a)=TEMPLATE`."""
        pairs = [(question.strip(), name.strip()) for question, _, name in (text.partition("=") for text in replace)]
        again = [question for question, name in pairs if not name]
        return cls(keep, again, {question: name for question, name in pairs if name}, avoid=avoid)


class Dealt(NamedTuple):
    problems: dict[str, StoredProblem]
    formulas: tuple[tuple[str, str], ...]


class _Selection(NamedTuple):
    picks: dict[str, Pick]
    kept: dict[str, Kept]


class Dealer:
    def __init__(
        self, blueprint: Blueprint, shelf: Shelf, seed: int, different_questions: bool, wishes: Wishes
    ) -> None:
        self._blueprint, self._shelf, self._seed, self._run = blueprint, shelf, seed, wishes.keep
        if wishes.replace and not wishes.keep:
            raise LoadcaseError("a question can be replaced only in a run that is kept")
        self.pattern = wishes.keep.pattern if wishes.keep else _pattern_of(blueprint)
        self._assembler = Assembler(blueprint, shelf, wishes.avoid)
        self._chosen = chosen_picks(self._assembler.offers, wishes.templates)
        self._replaced = {slot.label for question in wishes.replace for slot in slots_under(blueprint, question)}
        self._redraws = {slot.label: n for name, n in wishes.redraws.items() for slot in slots_under(blueprint, name)}
        if named := [slot for slot in blueprint.slots if slot.wanted.id and slot.label in self._replaced]:
            label = named[0].label
            raise LoadcaseError(
                f"the blueprint names the problem for Q{label}; name another, as in 'Q{label}=TEMPLATE'"
            )
        copies = self._run.copies if self._run else ()
        self._earlier = {("set", each.set) if each.set else ("student", each.student): each for each in copies}
        self._shared = None if different_questions else self._select(copies[0] if copies else None)
        self._dealt: dict[tuple[str, str], Dealt] = {}
        self._answers: set[str] = set()
        self._keys: dict[str, str] = {}

    @property
    def texts(self) -> dict[str, str]:
        """The text of every template dealt so far, by its key."""
        return {key: text for text, key in self._keys.items()}

    @property
    def is_same_paper(self) -> bool:
        """Whether a run is kept, and nothing in it changes."""
        changes = self._chosen or self._replaced or self._redraws
        return bool(self._run and self._run.blueprint == self._blueprint.source.text and not changes)

    @property
    def identity(self) -> str:
        """The key of the run. Empty if the blueprint, the seed and the templates say all."""
        if self._run and self.is_same_paper:
            return self._run.key
        if not (self._run or self._chosen or self._redraws):
            return ""
        picks = self._shared.picks if self._shared else self._chosen
        texts = sorted((label, pick.template.text) for label, pick in picks.items())
        changes = (self._run and self._run.key, texts, sorted(self._replaced), sorted(self._redraws.items()))
        return text_key(repr((self._blueprint.source.text, self._seed, changes)) + self.pattern)

    def deal(self, sort: str, who: str) -> Dealt:
        """The problems of a `set` or a `student`, with the formulas to print beside them."""
        if (sort, who) not in self._dealt:
            earlier = self._earlier.get((sort, who))
            picks, kept = self._shared or self._select(earlier, sort, who)
            problems = {}
            for label, pick in picks.items():
                before = earlier.problems[kept[label].was] if earlier and label in kept else None
                problems[label] = self._stored(label, pick, before, sort, who)
            like = earlier or (self._run.copies[0] if self._run and self._shared else None)
            formulas = like.formulas if like and self.is_same_paper else self._formulas(picks)
            self._dealt[sort, who] = Dealt(problems, formulas)
        return self._dealt[sort, who]

    def _select(self, earlier: Copy | None, *whose: str) -> _Selection:
        had = kept_from(self._run, earlier, self._assembler.offers) if self._run and earlier else {}
        kept = {label: each for label, each in had.items() if label not in (*self._replaced, *self._chosen)}
        chosen = {pick.template.id for pick in self._chosen.values()}
        if clash := next((label for label, each in kept.items() if each.pick.template.id in chosen), None):
            if not whose:
                raise LoadcaseError(f"{kept[clash].pick.template.id} is already question {clash}")
            kept = {label: each for label, each in kept.items() if each.pick.template.id not in chosen}
        barred = {had[label].pick.template.id for label in self._replaced if label in had}
        picks = {label: each.pick for label, each in kept.items()} | self._chosen
        if len(picks) < len(self._blueprint.slots):
            salt = (self._run.key,) if self._run else ()
            picks = self._assembler.assemble(self._seed, *whose, *salt, kept=picks, barred=barred)
        return _Selection({slot.label: picks[slot.label] for slot in self._blueprint.slots}, kept)

    def _stored(self, label: str, pick: Pick, before: StoredProblem | None, sort: str, who: str) -> StoredProblem:
        if before and self._run and Setting.model_validate(before.record["setting"]) == pick.setting:
            self._keys[self._run.templates[before.template]] = before.template
            return before
        if pick.template.is_one_off:
            pick = Pick(self._shelf.get(pick.template.id), pick.setting)
        # Numbers rest on the template and not on its place, so that moving a question changes none.
        salt = self.pattern + (self._run.key if self._run and label in self._chosen else "")
        stream = Stream("paper", self._seed, sort, who, pick.template.id, self._redraws.get(label, 0), salt)
        if before:
            problem = pick.template.generate(before.record["seed"], pick.setting)
        else:
            problem = self._unlike_others(pick, stream) if sort == "set" else fair_draw(pick, stream)
        text = problem.template.text
        if text not in self._keys:
            self._keys[text] = text_key(text)
        return StoredProblem(template=self._keys[text], record=problem.record())

    def _unlike_others(self, pick: Pick, stream: Stream) -> Problem:
        """Sets are for neighbours, so two should not share their answers by chance."""
        for _ in range(_REDRAWS):
            problem = fair_draw(pick, stream)
            answers = repr((problem.id, [value.text for value in problem.answers.values()]))
            if answers not in self._answers:
                break
        self._answers.add(answers)
        return problem

    def _formulas(self, picks: Mapping[str, Pick]) -> tuple[tuple[str, str], ...]:
        file, templates = self._blueprint.file, [pick.template for pick in picks.values()]
        if not file.formula_sheet:
            return ()
        subtopics = {facts_of(each.source).subtopic.id for each in templates if each.kind == "numerical"}
        found = formulas_for(subtopics, (each.id for each in templates), file.units)
        worded = american(terms=True).text if file.units == "us" else str
        return tuple((worded(formula.name), worded(formula.says)) for formula in found)


def _pattern_of(blueprint: Blueprint) -> str:
    """Tells a mid-term from a final of the same seed, by what pinning, moving and retitling leave alone: the marks."""
    return text_key(repr((blueprint.file.marks, sorted(slot.marks for slot in blueprint.slots))))

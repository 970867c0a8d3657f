"""Draws the problems for every copy of a paper: lettered sets, or one for each student."""

from collections import Counter
from collections.abc import Sequence
from string import ascii_uppercase

from generator.bank import Bank
from generator.errors import LoadcaseError
from generator.papers.assembler import Assembler, Pick
from generator.papers.blueprint import Blueprint
from generator.papers.manifest import Copy, Manifest, StoredProblem, text_key
from generator.problem import Problem
from generator.streams import Stream

MAX_COPIES = 2000
MAX_NAME = 200

# No vowels, no look-alikes, and a shape that no spreadsheet takes for a number or a date.
_LETTERS, _DIGITS = "CDFHJKMNPRTVWXY", "2346789"
_REDRAWS = 5


def draw_copies(
    blueprint: Blueprint,
    bank: Bank,
    seed: int,
    *,
    sets: int | None = None,
    students: Sequence[tuple[str, str]] = (),
    different_questions: bool = False,
) -> Manifest:
    """Students, given as (id, name), each get their own numbers; or, if there are sets too, the sets are dealt to them.

    A student's own paper depends on the seed and their id, not on who else is listed.
    """
    _check(sets, students)
    letters = [set_letter(index) for index in range(sets or (0 if students else 1))]
    dealer = _Dealer(Assembler(blueprint, bank), seed, different_questions)
    by_set = {letter: dealer.deal("set", letter) for letter in letters}
    copies: dict[str, Copy] = {}
    for index, (student, name) in enumerate(students or [("", "")] * len(letters)):
        letter = letters[index % len(letters)] if letters else ""
        problems = by_set[letter] if letter else dealer.deal("student", student)
        # The code rests on the contents, so a sheet cannot be marked against the wrong run.
        stream = Stream("code", seed, letter, student, text_key(blueprint.source.text + repr(problems)))
        while (code := _code(stream)) in copies:
            pass
        copies[code] = Copy(code=code, set=letter, student=student, name=name, problems=problems)
    return Manifest(blueprint=blueprint.source.text, seed=seed, templates=dealer.texts, copies=tuple(copies.values()))


def set_letter(index: int) -> str:
    """A to Z, then AA."""
    return (set_letter(index // 26 - 1) if index >= 26 else "") + ascii_uppercase[index % 26]


def _check(sets: int | None, students: Sequence[tuple[str, str]]) -> None:
    for count in (len(students) or 1, 1 if sets is None else sets):
        if not 1 <= count <= MAX_COPIES:
            raise LoadcaseError(f"a run holds from 1 to {MAX_COPIES:,} copies, not {count:,}")
    uses = Counter(student for student, _ in students)
    for student, name in students:
        if not student.strip() or uses[student] > 1:
            raise LoadcaseError(f"each student needs an id of their own, but {name[:60]!r} has {student[:60]!r}")
        if max(len(student), len(name)) > MAX_NAME:
            raise LoadcaseError(f"the id or name of {student[:60]!r} is longer than the limit of {MAX_NAME} characters")


def _code(stream: Stream) -> str:
    return "-".join("".join(map(stream.choice, (_LETTERS, _DIGITS, _LETTERS))) for _ in range(2))


class _Dealer:
    def __init__(self, assembler: Assembler, seed: int, different_questions: bool) -> None:
        self._assembler, self._seed = assembler, seed
        self._shared = None if different_questions else assembler.assemble(seed)
        self._dealt: set[str] = set()
        self._keys: dict[str, str] = {}

    @property
    def texts(self) -> dict[str, str]:
        return {key: text for text, key in self._keys.items()}

    def deal(self, sort: str, who: str) -> dict[str, StoredProblem]:
        stored = {}
        for label, pick in (self._shared or self._assembler.assemble(self._seed, sort, who)).items():
            stream = Stream("paper", self._seed, sort, who, label)
            problem = self._unlike_others(pick, stream) if sort == "set" else _draw(pick, stream)
            text = problem.template.text
            if text not in self._keys:
                self._keys[text] = text_key(text)
            stored[label] = StoredProblem(template=self._keys[text], record=problem.record())
        return stored

    def _unlike_others(self, pick: Pick, stream: Stream) -> Problem:
        """Sets are for neighbours, so two should not share their answers by chance."""
        for _ in range(_REDRAWS):
            problem = _draw(pick, stream)
            answers = repr((problem.id, [value.text for value in problem.answers.values()]))
            if answers not in self._dealt:
                break
        self._dealt.add(answers)
        return problem


def _draw(pick: Pick, stream: Stream) -> Problem:
    return pick.template.generate(stream.below(2**31), pick.setting)

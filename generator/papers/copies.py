"""Draws the problems for every copy of a paper: lettered sets, or one for each student."""

from collections import Counter
from collections.abc import Sequence
from string import ascii_uppercase

from generator.errors import LoadcaseError
from generator.papers.blueprint import Blueprint
from generator.papers.dealer import Dealer, Wishes
from generator.papers.manifest import Copy, Manifest, text_key
from generator.papers.picking.stock import Shelf
from generator.streams import Stream

MAX_COPIES = 2000
MAX_NAME = 200

# No vowels, no look-alikes, and a shape that no spreadsheet takes for a number or a date.
_LETTERS, _DIGITS = "CDFHJKMNPRTVWXY", "2346789"


def draw_copies(
    blueprint: Blueprint,
    bank: Shelf,
    seed: int,
    *,
    sets: int | None = None,
    students: Sequence[tuple[str, str]] = (),
    different_questions: bool = False,
    large_print: bool = False,
    wishes: Wishes | None = None,
) -> Manifest:
    """Chooses a paper's questions and draws every copy's numbers.

    Students, given as (id, name), each get their own numbers; or, if there are sets too, the sets are dealt to them.
    A student's own paper depends on the seed and their id, not on who else is listed. Where a run is kept and neither
    sets nor students are given, its own copies are made again.
    """
    _check(sets, students)
    wishes = wishes or Wishes()
    if kept := wishes.keep:
        _check_against(kept, seed, different_questions)
        different_questions = _varies(kept)
    dealer = Dealer(blueprint, bank, seed, different_questions, wishes)
    earlier = {(copy.set, copy.student): copy for copy in kept.copies} if kept else {}
    copies: dict[str, Copy] = {}
    for letter, student, name in _recipients(sets, students, kept):
        problems, formulas = dealer.deal("set", letter) if letter else dealer.deal("student", student)
        # The code rests on the contents, so a sheet cannot be marked against the wrong run.
        stream = Stream("code", seed, letter, student, text_key(blueprint.source.text + repr(problems)))
        before = earlier.get((letter, student))
        code = before.code if before and dealer.is_same_paper else _code(stream)
        while code in copies:
            code = _code(stream)
        large = large_print or bool(before and before.large_print and not (sets or students))
        copies[code] = Copy(
            code=code, set=letter, student=student, name=name, problems=problems, formulas=formulas, large_print=large
        )
    run = Manifest(
        blueprint=blueprint.source.text,
        seed=seed,
        templates=dealer.texts,
        copies=tuple(copies.values()),
        different_questions=different_questions,
        pattern=dealer.pattern,
    )
    return run if dealer.identity in ("", run.key) else run.model_copy(update={"identity": dealer.identity})


def set_letter(index: int) -> str:
    """The name of the set at this place, from 0: A to Z, then AA."""
    return (set_letter(index // 26 - 1) if index >= 26 else "") + ascii_uppercase[index % 26]


def _recipients(
    sets: int | None, students: Sequence[tuple[str, str]], kept: Manifest | None
) -> list[tuple[str, str, str]]:
    """Each copy's set, student and name. A student who has a set in the kept run has it again."""
    earlier = kept.copies if kept else ()
    if earlier and not (sets or students):
        return [(copy.set, copy.student, copy.name) for copy in earlier]
    dealt = {copy.student: copy.set for copy in earlier if copy.student and copy.set}
    letters = [set_letter(index) for index in range(sets)] if sets else list(dict.fromkeys(dealt.values()))
    if not students:
        return [(letter, "", "") for letter in letters or ["A"]]
    if not letters:
        return [("", student, name) for student, name in students]
    dealt = {student: letter for student, letter in dealt.items() if letter in letters}
    for student, _ in students:
        dealt.setdefault(student, letters[len(dealt) % len(letters)])
    return [(dealt[student], student, name) for student, name in students]


def _varies(run: Manifest) -> bool:
    """Whether its copies have different questions. An older manifest does not say, but its copies show it."""
    picked = [slot.label for slot in run.plan.slots if not slot.wanted.id]
    if run.different_questions or run.identity:
        return run.different_questions
    return any(len({copy.problems[label].template for copy in run.copies}) > 1 for label in picked)


def _check_against(kept: Manifest, seed: int, different_questions: bool) -> None:
    if seed != kept.seed:
        raise LoadcaseError("a run that is kept keeps its seed, so leave the seed out")
    if different_questions and not _varies(kept):
        raise LoadcaseError("the copies of the run that is kept share their questions, so they cannot now differ")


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

"""What simulated students earn across the bank: those who slip once, those who copy, and those who guess."""

import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, pairwise
from statistics import fmean
from time import process_time
from typing import ClassVar

from benchmarks.report import Row, scaled
from benchmarks.rig import students
from courses.rules.judging import Standing, judge
from courses.rules.kinds import Kind
from courses.rules.rules import default_rules
from courses.rules.tries import tries_allowed
from generator.bank import bundled_bank
from generator.errors import ProblemError
from generator.kinds.numerical.problem import NumericalProblem
from generator.problem import Problem, Template
from generator.results import Result
from generator.setting import Setting
from grader.choice import letters
from grader.policy import Policy
from grader.verdict import Status

SEEDS = 3
GUESSERS = 4
METHOD = Policy(method_marks=True)

Scores = Iterator[tuple[str, float]]
"""Each case's measure and its share."""

MEASURES = {
    "twice": ("One slip (20 % out) in a step that is not asked for costs two or more parts", 0.10),
    "named": ("Share of a problem's marks lost to one of its named slips, with method marks on", 0.35),
    "unasked": ("Share lost to a slip in an unasked step, with method marks on and the working typed", 0.25),
    "answers": ("A neighbour's answers earn", 0.12),
    "answers and method": ("A neighbour's answers earn, with method marks on", 0.12),
    "working": ("A neighbour's answers and working earn, with method marks on", 0.25),
    "diagrams": ("A neighbour's diagrams earn, alone", 0.35),
    "diagrams and numbers": ("A neighbour's diagrams earn, with the neighbour's numbers too", 0.35),
    "guessing": ("Guessing earns on concept questions, at homework's default tries", 0.50),
}


@dataclass(frozen=True, slots=True)
class Share:
    """The mean of a measure over its cases."""

    HEADINGS: ClassVar[tuple[str, ...]] = ("Measure", "Cases", "Found", "Target")

    measure: str
    cases: int
    found: float
    target: float

    @property
    def holds(self) -> bool:
        return self.found <= self.target

    @property
    def cells(self) -> tuple[str, ...]:
        return self.measure, f"{self.cases:,}", f"{100 * self.found:.1f} %", f"{100 * self.target:.0f} % or less"


def run(size: float) -> list[Share | Row]:
    """A size below 1 takes templates evenly from across the bank."""
    templates = bundled_bank().templates()
    count = min(len(templates), scaled(len(templates), size))
    found: dict[str, list[float]] = defaultdict(list)
    templates = [templates[index * len(templates) // count] for index in range(count)]
    for template in templates:
        for measure, share in _scores(template, scaled(SEEDS, max(1, size))):
            found[measure].append(share)
    rows = ((*MEASURES[name], found[name]) for name in MEASURES if found[name])
    shares = [Share(measure, len(cases), fmean(cases), target) for measure, target, cases in rows]
    return [*shares, _cost_of_working([template for template in templates if template.kind == "numerical"])]


def _cost_of_working(templates: list[Template]) -> Row:
    problems = (template.generate(0) for template in templates)
    numerical = [problem for problem in problems if isinstance(problem, NumericalProblem)]
    cases = [(problem, script) for problem in numerical for script in islice(students.slipping_in_a_step(problem), 1)]
    seconds = []
    for has_working in (True, False):
        start = process_time()
        for problem, script in cases:
            problem.grade(script.answers, METHOD, script.working * has_working)
        seconds.append((process_time() - start) / len(cases))
    return Row("Mark a slip with its typed working", "The same answers alone", seconds[0], seconds[1], 0.1)


def _scores(template: Template, seeds: int) -> Scores:
    if template.kind == "concept":
        for seed in range(seeds * GUESSERS):
            yield "guessing", _guess(template.generate(seed), random.Random(f"{template.id} {seed}"))
    elif template.kind == "numerical":
        problems = [template.generate(seed) for seed in range(seeds + 1)]
        for problem, neighbours in pairwise(problems):
            assert isinstance(problem, NumericalProblem) and isinstance(neighbours, NumericalProblem)
            yield from _slipping(problem)
            yield from _copying(problem, neighbours)
            yield from _copying_diagrams(problem, neighbours)


def _slipping(problem: NumericalProblem) -> Scores:
    for script in students.slipping_in_a_step(problem):
        parts = problem.grade(script.answers).parts
        yield "twice", sum(parts[name].score < parts[name].max_score for name in script.answers) > 1
        yield "unasked", 1 - _share(problem.grade(script.answers, METHOD, script.working))
    for script in students.making_named_slips(problem):
        yield "named", 1 - _share(problem.grade(script.answers, METHOD))


def _copying(problem: NumericalProblem, neighbours: NumericalProblem) -> Scores:
    if not problem.keys:
        return
    script = students.write(neighbours, neighbours.scope.values)
    answers = {name: text for name, text in script.answers.items() if name in problem.keys}
    if answers:
        yield "answers", _share(problem.grade(answers))
        yield "answers and method", _share(problem.grade(answers, METHOD))
        yield "working", _share(problem.grade(answers, METHOD, script.working))


def _copying_diagrams(problem: Problem, neighbours: Problem) -> Scores:
    """Only diagrams that can be entered count: a beam with another number of stretches would flatter the result."""
    try:
        problem, neighbours = (p.template.restore(p.record(), Setting(diagrams=True)) for p in (problem, neighbours))
    except ProblemError:
        return
    copied = {name: value.text for name, value in neighbours.answers.items() if name in problem.parts}
    drawn = {name: text for name, text in copied.items() if problem.parts[name].kind == "diagram"}
    for measure, typed in (("diagrams", drawn), ("diagrams and numbers", copied)):
        parts = problem.grade(typed).parts
        if all(parts[name].status != Status.INVALID for name in drawn):
            yield measure, _share(Result({name: parts[name] for name in drawn}))


def _guess(problem: Problem, luck: random.Random) -> float:
    """What counts for a student who uses every try on a new guess, where the best counts."""
    rules, ((name, part),) = default_rules(Kind.HOMEWORK, Policy()), problem.parts.items()
    options = range(len(part.options))
    if part.multiple:
        guesses = [[index for index in options if mask >> index & 1] for mask in range(1, 2 ** len(options))]
    else:
        guesses = [[index] for index in options]
    luck.shuffle(guesses)
    standing: Standing = {}
    best = 0.0
    for count, guess in enumerate(guesses[: tries_allowed(part, rules, Kind.HOMEWORK)], 1):
        best = max(best, judge(problem, standing, {name: letters(guess)}, rules)["parts"][name]["score"])
        standing = {name: {"answer": letters(guess), "tries": count, "earned": 0.0, "score": best}}
    return best / part.marks


def _share(result: Result) -> float:
    """Of the marks of the parts that were answered."""
    parts = [part for part in result.parts.values() if part.status != Status.BLANK]
    return sum(part.score for part in parts) / sum(part.max_score for part in parts)

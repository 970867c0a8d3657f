"""The data that the layout of a marking scheme is given: the key, and the working with its marks."""

from fractions import Fraction

from generator.papers import outline
from generator.papers.blueprint import Blueprint
from generator.papers.manifest import Copy
from generator.papers.printing.pages import entry_data, front_data
from generator.parts import Part
from generator.problem import Problem
from generator.render.typeset import Data, figure_data, line, prose, step_data
from grader.choice import letters


def scheme_data(blueprint: Blueprint, copy: Copy, entries: list[outline.Entry]) -> Data:
    """What `scheme.typ` prints for one copy."""
    keyed = [{**entry_data(entry), **(_key(entry) if isinstance(entry, outline.Posed) else {})} for entry in entries]
    return {**front_data(blueprint, copy), "entries": keyed}


def partly_right(problem: Problem, part: Part) -> str:
    """What each option of a "select every" adds or takes away, going by the grader's own marks."""
    right = problem.answers[part.name].text
    wrong = [letter for index in range(len(part.options)) if (letter := letters([index])) not in right]

    def score(typed: str) -> float:
        return problem.grade({part.name: typed}).parts[part.name].score

    rule = f"{_exactly(score(right[0]))} for each right letter"
    if wrong:
        rule += f", less {_exactly(part.marks - score(f'{right}, {wrong[0]}'))} for each wrong one, but never below 0"
    return rule


def _exactly(marks: float) -> str:
    """A third is written 1/3, since three times 0.33 is not the whole."""
    share = Fraction(marks).limit_denominator(60)
    return f"{float(share):g}" if 100 % share.denominator == 0 else str(share)


def _key(posed: outline.Posed) -> Data:
    problem = posed.problem
    marked = {asked.part.name: asked for asked in posed.asked if asked.part}
    accepted = {name: _accepted(problem, problem.parts[name]) for name in marked}
    slips = []
    for slip in problem.usual_slips:
        given = [f"{marked[n].numeral} {value.shown}".strip() for n, value in slip.answers.items() if n in marked]
        if given:
            slips.append({"answers": line("; ".join(given)), "hint": line(slip.hint)})
    answers = [
        {
            "numeral": asked.numeral,
            "answer": line(problem.answers[name].shown) if not asked.is_long else None,
            "accepted": accepted[name],
            "marks": f"{asked.marks:g}",
        }
        for name, asked in marked.items()
    ]
    derived = problem.parts.values() if problem.kind == "formula" and not marked else ()
    results = [f"${part.symbol}$ = {problem.answers[part.name].shown}" for part in derived]
    face = posed.face
    return {
        "id": problem.id,
        "total": f"{problem.max_score:g}",
        "answers": answers,
        "results": line("; ".join(results)),
        "statement": prose(face.statement),
        "steps": [
            step_data(step, problem.solution_drawings)
            | {
                "answers": marked[step.part].numeral if step.part in marked else "",
                "accepted": accepted.get(step.part, ""),
            }
            for step in face.scheme
        ],
        "solution_figures": list(map(figure_data, problem.closing_drawings)),
        "slips": slips,
    }


def _accepted(problem: Problem, part: Part) -> str:
    return partly_right(problem, part) if part.multiple else outline.accepted(problem, part)

"""Problems and results, for a terminal and as JSON."""

from collections.abc import Sequence
from dataclasses import asdict
from textwrap import fill
from typing import Any

from generator.problem import Problem
from generator.results import Result
from generator.solutions import Step
from generator.text.markup import paragraphs, table_rows
from generator.text.plain import to_plain
from grader.choice import letters


def result_json(result: Result) -> dict[str, Any]:
    parts = {name: asdict(part) for name, part in result.parts.items()}
    return {"score": result.score, "max_score": result.max_score, "parts": parts}


def problem_text(problem: Problem, solved: bool) -> str:
    blocks = [f"{problem.title} ({problem.id}, seed {problem.seed})", *map(_paragraph, paragraphs(problem.statement))]
    if problem.drawing:
        blocks.append(_wrap(f"Figure: {problem.drawing.alt}"))
    lines = []
    for name, part in problem.parts.items():
        lines.append(_wrap(f"{name}: {part.prompt} [{part.marks:g}]", "  "))
        lines.extend(_wrap(f"{letters(frozenset([i]))}. {option}", "    ") for i, option in enumerate(part.options))
    blocks.append("\n".join(lines))
    if solved:
        blocks.append("Solution\n" + "\n".join(_step_text(n, step) for n, step in enumerate(problem.solution, 1)))
        blocks.append("Key\n" + "\n".join(_wrap(f"{name}: {v.shown}", "  ") for name, v in problem.answers.items()))
    return "\n\n".join(blocks)


def _step_text(number: int, step: Step) -> str:
    lines = [_wrap(f"{number}. {step.say}", "  ")]
    lines.extend(_columns(step.table, " " * 7))
    lines.extend(" " * (9 if line.startswith("=") else 7) + to_plain(f"${line}$") for line in step.maths)
    return "\n".join(lines)


def _paragraph(text: str) -> str:
    return "\n".join(_columns(table_rows(text), "  ")) or _wrap(text)


def _columns(table: Sequence[Sequence[str]], indent: str) -> list[str]:
    rows = [[to_plain(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def result_text(result: Result) -> str:
    lines = []
    for name, part in result.parts.items():
        read = f" (read as {to_plain(part.read_as)})" if part.read_as else ""
        lines += [f"{name}: {part.status}, {part.score:g} of {part.max_score:g}{read}", _wrap(part.feedback, "  ")]
    return "\n".join([*lines, f"Total: {result.score:g} of {result.max_score:g}"])


def _wrap(text: str, indent: str = "") -> str:
    return fill(to_plain(text), 100, initial_indent=indent, subsequent_indent=indent * 2, break_on_hyphens=False)

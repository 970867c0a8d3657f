"""Spoils a derivation in one place, in ways that keep its dimensions."""

import re
from collections.abc import Iterator

from generator.kinds.formulas.derivation import Derivation
from generator.kinds.formulas.template import FormulaTemplate

_UPPER_LIMIT = re.compile(r"(, \w+, [^,()]+, )([^,()]+)\)")
_POSITION = re.compile(r"(?<=\w)\(([^(),]+)\)(?= = )")


def mutants(template: FormulaTemplate) -> Iterator[tuple[str, Derivation]]:
    """Each spoilt line, with the derivation that holds it."""
    for description, steps in _spoilt_steps(template):
        yield description, Derivation(template.model.file.model_copy(update={"derivation": steps}), template.source)


def _spoilt_steps(template):
    steps = template.model.file.derivation
    for index, step in enumerate(steps):
        for key in ("states", "solve", "gives"):
            lines = getattr(step, key)
            for number, line in enumerate(lines):
                for spoilt in _spoil(line, key, step.premise):
                    changed = step.model_copy(update={key: (*lines[:number], spoilt, *lines[number + 1 :])})
                    yield spoilt, (*steps[:index], changed, *steps[index + 1 :])


def _spoil(line, key, premise):
    head, *forms = line.split(" = ")
    if key == "solve":
        if premise == "boundary" and (position := _POSITION.search(line)) and position[1] != "0":
            yield f"{line[: position.start()]}(0.9 * ({position[1]})){line[position.end() :]}"
        return
    # The first form of a line under `is` may be a premise, which is taken on trust.
    for n in range(key == "states", len(forms)):
        if forms[n] != "0":
            yield " = ".join([head, *forms[:n], f"1.1 * ({forms[n]})", *forms[n + 1 :]])
    if "integral(" in line and _UPPER_LIMIT.search(line):
        yield _UPPER_LIMIT.sub(r"\g<1>0.9 * (\2))", line, count=1)

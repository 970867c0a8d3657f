"""The whole bank in US units, read as an American lecturer would read it."""

import re

import pytest

from generator.bank import bundled_bank
from generator.setting import Setting
from generator.shown import shown_with

BANK = bundled_bank()

# By pattern, and not by the list in american.toml, so that a word which that list lacks is found.
BRITISH = re.compile(
    r"\b(?:\w*(?:[tb]res?|centred|isations?|ysed?|ysing|ogues?)|\w{3,}our(?:s|ed|ing|able)?|\w{3,}is(?:e|es|ed|ing)"
    r"|\w+[aeiou][^aeiou\W]+ell(?:ed|ing)|aluminium|anti-?clockwise|gauges?|discs?|grey|kerbs?|lorr(?:y|ies)|spanners?"
    r"|tonnes?|towards|whilst|per cent|trapezium|contraflexure|second\smoments?"
    r"|encastr[eé]|crippling|fixing\smoments?|pegs?|on\sto\s(?:an?|the|its))\b",
    re.IGNORECASE,
)
ALSO_AMERICAN = re.compile(
    r"\w*wise|(?:prem|prec|exerc|surpr|compr|adv|rev|dev|otherw)is\w+|contours?|(?:com|pro)pell\w+", re.I
)
SI = re.compile(
    r"(?<![\w\\])(?:[kMG]N|[kMG]?Pa|[mc]m|kg|[kM]J|[kM]W|lbm|°C|N[·/]m|m/s|J/m"
    r"|(?:kilo)?newtons?(?!-)|pascals?|joules?|(?:milli|centi)?meters?|kilograms?)(?![a-z])"
    r"|\d[\s\xa0](?:m|N|J|K|W)(?![a-zA-Z_])"
)
MODULUS_AS_Z = re.compile(r"(?<![A-Z\\])Z(?![a-z-])")


def texts(problem):
    """Everything that the problem can show."""
    yield from (problem.title, problem.statement, problem.written.statement, *problem.hints)
    for part in problem.parts.values():
        yield from (part.prompt, part.guidance, f"1 {part.unit}", f"${part.symbol}$", *part.options)
    for step in (*problem.solution, *problem.written.scheme):
        yield from (step.say, *(f"${line}$" for line in step.maths), *(cell for row in step.table for cell in row))
    yield from (answer.shown for answer in problem.answers.values())
    yield from (slip.hint for slip in problem.usual_slips)
    for figure in filter(None, (problem.drawing, *problem.solution_drawings)):
        yield from (figure.alt, *re.findall(r"(?<=>)[^<]+", figure.svg))
    for typed in ("1 rpm", "12345"):
        yield from (part.feedback for part in problem.grade(dict.fromkeys(problem.parts, typed)).parts.values())


def units_in_maths(maths):
    """In maths a letter is a unit only after a number, and upright."""
    return " ".join(f"1 {unit}" for unit in re.findall(r"[\d}]\\[, ]\s?\\(?:text|mathrm)\{([^}]*)\}", maths[0]))


def un_american(template, units="us"):
    """What would give away that the template was written for SI units, in one problem and any unshown statements."""
    problem = shown_with(template.generate(1, Setting(units=units)), ".")
    shown = list(texts(problem))
    if template.kind == "concept" and (words := template.header.american(units)):
        shown += [words.text(f"{each.say} {each.why}") for each in problem.template.pool.statements]
    found = set()
    for text in shown:
        prose = re.sub(r"\\[a-zA-Z]+", " ", text)
        found |= {word for word in BRITISH.findall(prose) if not ALSO_AMERICAN.fullmatch(word)}
        found |= {*SI.findall(re.sub(r"\$[^$]*\$", units_in_maths, text))}
        found |= set() if template.topic == "plastic" else {*MODULUS_AS_Z.findall(prose)}
    return found


@pytest.mark.parametrize("topic", BANK.topics())
@pytest.mark.sweep
def test_no_british_word_si_unit_or_z_is_shown(topic):
    assert {template.id: found for template in BANK.templates(topic) if (found := un_american(template))} == {}


def test_the_scan_finds_them_in_si_units():
    assert {"fibres", "Z", "mm", "second moment"} <= un_american(BANK.get("sections.hollow-rectangle"), "si")

"""Variants of templates as files for other systems."""

from collections.abc import Sequence
from importlib import import_module

from generator.errors import LoadcaseError
from generator.exports.variants import Export, draw_variants
from generator.problem import Template
from generator.setting import Setting
from generator.shown import shown_with

FORMATS = ("moodle", "qti", "json", "markdown")
MAX_PROBLEMS = 5000


def export(
    kind: str,
    templates: Sequence[Template],
    variants: int,
    seed: int,
    setting: Setting | None = None,
    decimal_mark: str = ".",
) -> Export:
    """Up to `variants` different problems from each template, with notes on what the format could not carry."""
    if kind not in FORMATS:
        raise LoadcaseError(f"the formats are {', '.join(FORMATS)}")
    if variants < 1 or not 1 <= variants * len(templates) <= MAX_PROBLEMS:
        raise LoadcaseError(f"an export holds from 1 to {MAX_PROBLEMS:,} problems, not {variants * len(templates):,}")
    drawn = [
        [shown_with(problem, decimal_mark) for problem in draw_variants(template, variants, seed, setting)]
        for template in templates
    ]
    short = [
        f"{found[0].id} gave only {len(found)} different variants." for found in drawn if 1 < len(found) < variants
    ]
    if variants > 1 and (single := [found[0].id for found in drawn if len(found) == 1]):
        short.append(f"These are the same for every student, so each is given once: {', '.join(single)}.")
    written: Export = import_module(f"{__name__}.{kind}").write(drawn)
    return Export(written.content, (*short, *written.notes))

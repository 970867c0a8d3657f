"""The manual's example, which the tests vary, and the bundled derivations."""

import re
from pathlib import Path

from generator.bank import bundled_bank
from generator.kinds.formulas.template import FormulaTemplate
from generator.templates.source import Source

MANUAL = Path(__file__).parents[4] / "docs" / "formula-templates.md"
EXAMPLE, AGREEMENT = re.findall(r"```yaml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
BUNDLED = [name for name in bundled_bank().ids() if name.endswith("-formula")]


def bundled(name: str) -> FormulaTemplate:
    template = bundled_bank().get(name)
    assert isinstance(template, FormulaTemplate)
    return template


def edited(*changes: tuple[str, str], text: str = EXAMPLE) -> FormulaTemplate:
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return FormulaTemplate(Source(text, "mine.yaml"))

from pathlib import Path

from generator.check import check_template
from generator.loading import load_template

PAGE = Path(__file__).parents[4] / "docs" / "concept-templates.md"


def test_the_example_in_the_manual_passes_check():
    example = PAGE.read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]
    report = check_template(load_template(example))
    assert (report.faults, report.warnings) == ([], [])

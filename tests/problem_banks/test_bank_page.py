"""docs/bank.md is made from the bank. Run this file with Python to write it again."""

from collections import Counter
from pathlib import Path

from generator.bank import bundled_bank
from generator.templates.subtopics import bank_index, subtopic_of

PAGE = Path(__file__).parents[2] / "docs" / "bank.md"
KINDS = ("numerical", "composed", "formula", "concept")


def kind_of(template):
    return "composed" if template.id.endswith("-composed") else template.kind


def row(*cells):
    return "| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |"


def page():
    bank = bundled_bank()
    lines = [
        "# The bank",
        "",
        f"Made from `problem_banks/` by `python tests/problem_banks/{Path(__file__).name}`. To read the problems of a",
        "topic with their figures and solutions, run `loadcase gallery TOPIC --out gallery.html`.",
        "",
        row("Topic", *map(str.capitalize, KINDS)),
        row(*["---"] * 5),
    ]
    for topic in (*bank.topics(), None):
        counts = Counter(map(kind_of, bank.templates(topic)))
        lines.append(row(topic or "All", *(counts[kind] for kind in KINDS)))
    for subtopic in bank_index().subtopics.values():
        members = [template for template in bank.templates() if subtopic_of(template.source) == subtopic]
        if not members:
            continue
        lines += ["", f"## {subtopic.name}", "", f"`{subtopic.id}`{', core to a first course' * subtopic.core}", ""]
        lines += [row("Id", "Title", "Kind", "Level", "Marks", "Minutes"), row(*["---"] * 6)]
        for t in sorted(members, key=lambda template: KINDS.index(kind_of(template))):
            lines.append(row(f"`{t.id}`", t.title, kind_of(t), t.level, f"{t.marks:g}", t.minutes))
    return "\n".join(lines) + "\n"


def test_every_bundled_template_has_a_subtopic_of_the_index():
    bank, known = bundled_bank(), bank_index().subtopics.values()
    assert [name for name in bank.ids() if bank.card(name).subtopic not in known] == [], "see problem_banks/index.toml"


def test_the_page_lists_todays_bank():
    assert PAGE.read_text(encoding="utf-8") == page(), f"run python {__file__}"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")

import pytest

from generator.bank import bundled_bank
from generator.templates.search import Card, search
from generator.templates.source import Source
from generator.templates.subtopics import subtopic_of
from loadcase.cli import main


def hits(query):
    bank = bundled_bank()
    return [card.id for card in search(map(bank.card, bank.ids()), query)]


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("Statically indeterminate", {"axial.composite-bar", "beams.fixed-udl", "torsion.composite-sleeve"}),
        ("shear flow", {"advanced.channel-shear-centre"}),
        ("von Mises", {"stress.shaft-distortion-energy", "stress.failure-safety-factors"}),
        ("Tresca", {"stress.failure-safety-factors"}),
        ("buckling", {"columns.euler-load", "columns.rankine-load"}),
        ("moment of inertia", {"sections.tee"}),
        ("singularity functions", {"deflection.macaulay-1-composed"}),
        ("lame", {"vessels.thick-cylinder"}),
        ("cantil", {"beams.cantilever-couple"}),
        ("tilever", {"beams.cantilever-couple"}),
    ],
)
def test_a_lecturers_words_find_the_problems(query, wanted):
    found = hits(query)
    assert wanted <= set(found)
    assert "statics.two-chains" not in found


def test_the_best_hits_come_first():
    assert all("shear-centre" in name for name in hits("shear center")[:3])
    assert hits("Mohr's circle")[0] == "stress.mohr-circle"
    assert hits("xylophone") == hits("buckling xylophone") == hits("???") == []


def test_a_template_may_state_its_subtopic_and_keywords():
    own = Source("id: own.a\ntitle: Träger\nsubtopic: Euler Buckling\nkeywords: Knicken, week 9\n")
    assert subtopic_of(own).core
    assert all(search([Card.of(own)], query) for query in ("knicken", "trager", "critical load"))
    assert subtopic_of(Source("id: axial.uniform-rod\nsubtopic: Week 1")).name == "Week 1"
    assert subtopic_of(Source("id: own.b")) is None


def test_the_command_line_has_the_same_search(capsys):
    assert main(["list", "--search", "shear center"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == hits("shear center")

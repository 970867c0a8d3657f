"""No idea is set twice and the core is always calculated, judged by the picks alone."""

import re
from fnmatch import filter as matching
from functools import cache
from itertools import combinations
from statistics import mean

import pytest

from generator.bank import bundled_bank
from generator.errors import TemplateError
from generator.papers.blueprint import bundled_blueprints, open_blueprint
from generator.papers.editing import with_topics
from generator.papers.picking.assembler import Assembler
from generator.papers.picking.ideas import label_tables, labels_of
from generator.papers.picking.likeness import likeness
from generator.papers.picking.stock import facts_of
from generator.papers.spread import coverage, warnings
from tests.generator.papers.samples import blueprint

BARS = {"normal-stress", "axial-deformation", "indeterminate-bars", "thermal-stress", "impact"}
CORE = {
    "plane stress": ("stress", {"stress-transformation", "principal-stresses"}),
    "shear and moment": ("beams", {"shear-and-moment"}),
    "bending": ("bending", {"bending-stress", "beam-design"}),
    "torsion": ("torsion", {"shaft-stress", "shaft-design", "indeterminate-shafts"}),
    "deflection": ("deflection", {"deflection-by-integration", "deflection-by-superposition"}),
    "buckling": ("columns", {"euler-buckling", "real-columns"}),
}
PART_COURSES = {
    "class-test": ["plane stress", "shear and moment"],
    "solids-mid-term": ["plane stress", "shear and moment"],
    "us-midterm": ["torsion", "shear and moment", "bending"],
}
each_blueprint = pytest.mark.parametrize("name", bundled_blueprints())


@cache
def papers(name):
    assembler = Assembler(open_blueprint(name), bundled_bank())
    return [assembler.assemble(seed) for seed in range(40)]


def assembled(questions, marks, more=""):
    plan = blueprint(questions, marks, more)
    return plan, Assembler(plan, bundled_bank()).assemble(1)


@each_blueprint
def test_no_idea_comes_twice_and_each_problem_can_bear_its_marks(name):
    for paper in papers(name):
        labels = [(labels_of(pick.template.id), pick) for pick in paper.values()]
        ideas = [idea for each, _ in labels for idea in each.ideas]
        assert len(ideas) == len(set(ideas)) > 0
        assert not any(each.apart_from & {pick.template.id for pick in paper.values()} for each, _ in labels)
        written = [(each, pick.setting.total) for each, pick in labels if not pick.is_choice_of_statements]
        assert all(each.least_marks <= marks <= each.most_marks for each, marks in written)


@each_blueprint
def test_the_core_is_always_calculated(name):
    for paper in papers(name):
        real = [pick for pick in paper.values() if pick.template.kind == "numerical" and pick.setting.total >= 5]
        facts = [facts_of(pick.template.source) for pick in real]
        for topic, subtopics in map(CORE.get, PART_COURSES.get(name, CORE)):
            assert any(each.topic == topic and each.subtopic.id in subtopics for each in facts), topic
        assert name == "class-test" or any(pick.setting.diagrams for pick in real)


@each_blueprint
def test_a_bar_is_always_calculated_and_plane_stress_has_principal_stresses_or_mohrs_circle(name):
    for paper in papers(name):
        real = [pick.template for pick in paper.values() if pick.template.kind == "numerical"]
        assert any(facts_of(each.source).subtopic.id in BARS and "beam" not in each.id for each in real)
        plane = [each for each in real if each.topic == "stress" and "plane-stress" in labels_of(each.id).ideas]
        texts = [each.generate(0).written for each in plane]
        asked = " ".join(" ".join((text.statement, *text.prompts.values())) for text in texts)
        assert name == "us-midterm" or "principal" in asked or "circle" in asked


def test_both_beams_of_a_choice_carry_a_distributed_load():
    beams = {paper[label].template for paper in papers("university-70") for label in ("4(a)", "4(b)")}
    assert all(any(value.unit == "kN/m" for value in beam.generate(0).given.values()) for beam in beams)


def test_a_finals_deflection_question_works_an_elastic_curve():
    found = {facts_of(paper["5(b)"].template.source).subtopic.id for paper in papers("solids-final")}
    assert found == {"deflection-by-integration"}


@each_blueprint
def test_two_papers_share_fewer_than_three_questions(name):
    sets = [{pick.template.id for pick in paper.values()} for paper in papers(name)]
    assert mean(len(one & other) for one, other in combinations(sets, 2)) < 3


@pytest.mark.parametrize(
    "names",
    [
        "bending.flange-shear-flow bending.shear-i-section bending.shear-two-webs bending.shear-stress-formula",
        "stress.principal-stresses stress.oblique-resultant torsion.bending-principal-stresses",
        "torsion.speed-with-bending torsion.design-stress-and-twist",
        "stress.shaft-distortion-energy torsion.equivalent-moment-design torsion.speed-with-bending",
        "sections.tee bending.stress-at-fibre",
        "axial.level-crossbar axial.composite-bar",
        "sections.notched-rectangle sections.round-nose-fin",
        "deflection.cantilever-point-load-formula deflection.cantilever-part-udl",
        "bending.rect-design-for-udl bending.round-axle",
        "axial.bar-between-walls torsion.fixed-both-ends",
        "beams.kinds-of-beam-concept deflection.cantilever-udl",
        "bending.bending-stress-concept bending.stress-at-fibre bending.unequal-i-bracket",
        "bending.nail-spacing bending.t-beam-udl",
        "columns.euler-fixed-pinned-formula columns.design-curve",
        "springs.bending-and-torsion-springs-concept springs.leaf-stress-concept",
    ],
)
def test_what_an_examiner_would_not_set_together_is_alike(names):
    found = [likeness(bundled_bank().get(name)) for name in names.split()]
    assert all(one.resembles(other) for one, other in combinations(found, 2))


@pytest.mark.parametrize(
    ("concept", "giveaway"),
    [
        ("springs.close-coiled-stresses-concept", r"[Ii]gnore\s+direct\s+shear"),
        ("vessels.thin-criterion-concept", r"[Ii]gnore\s+the\s+radial\s+stress"),
        ("vessels.thin-and-thick-concept", r"[Ii]gnore\s+the\s+radial\s+stress"),
        ("bending.bending-stress-concept", r"(?s)hogging.*(stretches|shortens)"),
    ],
)
def test_a_concept_is_kept_from_every_statement_that_answers_it(concept, giveaway):
    bank = bundled_bank()
    near = [each for topic in (concept.partition(".")[0], "combined") for each in bank.templates(topic)]
    telling = [each for each in near if re.search(giveaway, each.source.data.get("statement", ""))]
    assert telling and all(likeness(bank.get(concept)).resembles(likeness(each)) for each in telling)


def test_every_label_names_a_template_and_every_calculation_has_an_idea():
    ids, tables = bundled_bank().ids(), label_tables()
    patterns = [each for table in tables.values() for row in table.values() for each in row]
    assert [each for each in (*patterns, *tables["apart"]) if not matching(ids, each)] == []
    assert [name for name in ids if not name.endswith("-concept") and not labels_of(name).ideas] == []


@each_blueprint
def test_a_derivation_is_left_out_with_its_numerical_twin(name):
    without, ids = open_blueprint(name).file.without, bundled_bank().ids()
    assert {f"{each}-formula" for each in without}.intersection(ids) <= set(without)


def test_a_rule_that_cannot_be_met_gives_a_paper_and_a_note():
    plan, picks = assembled("[{marks: 7, topic: springs, subtopic: euler-buckling}]", 7)
    assert warnings(plan, picks) == ["Not on the subtopic that the blueprint asks for: Q1."]
    plan, picks = assembled("[{count: 2, marks: 7, topic: rotating, kind: numerical}]", 14)
    assert warnings(plan, picks) == ["The same idea is set twice: Q1 and Q2."]


def test_a_subtopic_must_exist():
    with pytest.raises(TemplateError, match="'bucklin' is no subtopic"):
        assembled("[{marks: 5, subtopic: bucklin}]", 5)


def test_a_topic_that_is_not_taught_takes_its_subtopics_with_it():
    plan = with_topics(open_blueprint("university-70"), ["axial", "stress", "beams", "bending", "torsion"])
    asked = {name for slot in plan.slots for name in slot.wanted.subtopic}
    assert "bending-stress" in asked and "euler-buckling" not in asked


def test_theory_alone_does_not_cover_a_core_subtopic():
    plan, picks = assembled("[{marks: 2, id: columns.buckling-concept}]", 2, "syllabus: {struts: columns}")
    assert any(line.startswith("Core subtopics with theory only") for line in coverage(plan, picks))

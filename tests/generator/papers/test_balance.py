"""What an examiner asks of a selection: it cannot be foreseen, it is spread over the course, and it is fair."""

from collections import Counter

import pytest

from generator.bank import Bank, bundled_bank
from generator.errors import TemplateError
from generator.papers.blueprint import open_blueprint
from generator.papers.picking.assembler import Assembler
from generator.papers.picking.likeness import likeness
from generator.papers.picking.stock import facts_of
from generator.papers.spread import marks_by_unit
from tests.generator.papers.samples import blueprint

PLAN = open_blueprint("university-70")


@pytest.fixture(scope="module")
def papers():
    assembler = Assembler(PLAN, bundled_bank())
    return [assembler.assemble(seed) for seed in range(20)]


def test_no_subtopic_has_two_definitions_or_two_problems_but_for_the_diagrams_of_one_choice(papers):
    for paper in papers:
        subtopics = {label: facts_of(pick.template.source).subtopic.id for label, pick in paper.items()}
        counts = Counter((name, label.startswith("1(")) for label, name in subtopics.items() if label != "4(b)")
        assert max(counts.values()) == 1
        assert paper["4(a)"].setting.diagrams and paper["4(b)"].setting.diagrams
        assert set(subtopics.values()).isdisjoint(PLAN.file.without)


def test_the_sides_of_an_either_take_like_effort(papers):
    for paper in papers:
        for question in "34567":
            one, other = paper[f"{question}(a)"], paper[f"{question}(b)"]
            assert one.template.kind == other.template.kind
            assert 1 / 1.5 <= one.minutes / other.minutes <= 1.5 and 1 / 2 < one.work / other.work < 2


def test_a_long_question_is_never_a_mere_substitution(papers):
    long = [pick for paper in papers for pick in paper.values() if pick.setting.total > 6 and not pick.setting.diagrams]
    assert all(pick.template.level > 1 for pick in long)
    assert min(pick.work for pick in long if pick.template.kind == "numerical") > 6


@pytest.mark.parametrize("name", ["solids-final", "us-final"])
def test_no_problem_is_in_most_of_a_ready_made_courses_finals(name):
    assembler = Assembler(open_blueprint(name), bundled_bank())
    sets = [{pick.template.id for pick in assembler.assemble(seed).values()} for seed in range(40)]
    assert max(Counter(name for each in sets for name in each).values()) <= 20


def test_a_problem_that_quotes_a_result_is_kept_from_its_derivation():
    def alike(*names):
        one, other = (likeness(bundled_bank().get(name)) for name in names)
        return one.resembles(other)

    assert alike("deflection.propped-by-superposition", "deflection.cantilever-udl-formula")
    assert alike("deflection.support-settlement", "deflection.simple-central-load-formula")
    assert not alike("deflection.propped-by-superposition", "axial.tapered-rod-formula")


def test_the_table_of_marks_adds_up_each_way(papers):
    *units, whole = marks_by_unit(PLAN, papers[0])
    assert sum(row.marks for row in units) == whole.marks == 14 + 35 + 70
    assert all(sum(row.by_kind.values()) == sum(row.by_level.values()) == row.marks > 0 for row in units)


def test_a_slight_part_gets_slight_marks():
    plan = blueprint("[{id: deflection.simple-symmetric-loads, marks: 10}]", 10)
    pick = Assembler(plan, bundled_bank()).assemble(1)["1"]
    marks = [part.marks for part in pick.template.generate(1, pick.setting).parts.values()]
    own = [part.marks for part in pick.template.generate(1).parts.values()]
    assert sum(marks) == 10 and marks[1] < own[1]


def test_a_paper_builds_few_templates_that_it_does_not_set():
    Assembler(PLAN, bank := Bank()).assemble(1)
    assert len(bank._built) < 100


def test_what_is_left_out_must_exist():
    with pytest.raises(TemplateError, match="'bucklin' is no template or subtopic"):
        Assembler(blueprint("[{marks: 5}]", 5, "without: bucklin"), bundled_bank()).assemble(1)

from itertools import combinations

import pytest

from generator.bank import BUNDLED, bundled_bank
from generator.errors import TemplateError
from generator.papers.answer_sheet import SheetRow
from generator.papers.blueprint import bundled_blueprints, open_blueprint
from generator.papers.copies import draw_copies
from generator.papers.marking import mark_rows
from generator.papers.picking.assembler import Assembler
from generator.papers.picking.likeness import likeness
from generator.templates.source import Source
from tests.generator.papers.samples import blueprint

UNITS = "syllabus: {one: rods, two: spans}"


def names(picks):
    return [pick.template.id for pick in picks.values()]


@pytest.mark.parametrize("name", bundled_blueprints())
def test_each_bundled_blueprint_meets_its_constraints(name):
    plan = open_blueprint(name)
    assembler = Assembler(plan, bundled_bank())
    for seed in range(5):
        picks = assembler.assemble(seed)
        assert len(set(names(picks))) == len(plan.slots)
        alike = [likeness(pick.template) for pick in picks.values()]
        assert not any(one.resembles(other) for one, other in combinations(alike, 2))
        assert all(any(p.template.topic in topics for p in picks.values()) for topics in plan.file.syllabus.values())
        assert assembler.minutes(picks) <= (plan.file.minutes or float("inf"))
        for slot in plan.slots:
            pick = picks[slot.label]
            assert pick.template.kind in slot.wanted.kind
            assert pick.template.generate(seed, pick.setting).max_score == slot.marks


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("bending.modulus-circle-formula", "sections.circle-modulus-formula", True),
        ("bending.modulus-hollow-rectangle-formula", "sections.hollow-rectangle-modulus-formula", True),
        ("deflection.cantilever-udl-formula", "energy.cantilever-udl-unit-load-formula", True),
        ("sections.circle-modulus-formula", "sections.hollow-circle", True),
        ("sections.section-modulus-concept", "bending.strength-and-rigidity-concept", True),
        ("axial.moduli-from-poisson", "axial.poisson-from-moduli", True),
        ("beams.reactions-several-inclined-loads", "beams.reactions-mixed-loads", True),
        ("deflection.beam-on-rod", "deflection.simple-offset-load", True),
        ("deflection.beam-on-rod", "deflection.simple-offset-load-formula", True),
        ("bending.modulus-circle-formula", "bending.shear-circle-formula", False),
        ("bending.rect-udl", "beams.ss-udl", False),
        ("sections.section-modulus-concept", "torsion.polar-modulus-concept", False),
    ],
)
def test_which_templates_are_alike(one, other, alike):
    one, other = (likeness(bundled_bank().get(name)) for name in (one, other))
    assert one.resembles(other) == other.resembles(one) == alike


def test_a_paper_has_no_two_problems_alike_even_beside_one_that_is_named():
    free = "{count: 5, marks: 3, topic: [bending, sections], kind: formula}"
    assembler = Assembler(blueprint(f"[{free}, {{marks: 3, id: sections.circle-modulus-formula}}]", 18), bundled_bank())
    for seed in range(30):
        keys = [pick.template.generate(1).answers for pick in assembler.assemble(seed).values()]
        moduli = [key["Z"].text for key in keys if "Z" in key]
        assert len(moduli) == len(set(moduli))


def test_the_seed_fixes_the_picks_and_other_seeds_vary_them(bank):
    assembler = Assembler(blueprint("[{count: 2, marks: 5, kind: numerical}]", 10, UNITS), bank)
    drawn = [tuple(names(assembler.assemble(seed))) for seed in range(10)]
    assert drawn == [tuple(names(assembler.assemble(seed))) for seed in range(10)]
    assert len(set(drawn)) > 3
    assert all({name.partition(".")[0] for name in pair} == {"rods", "spans"} for pair in drawn)


def test_a_free_slot_leaves_alone_what_others_need(bank):
    plan = blueprint("[{marks: 5, topic: spans}, {marks: 5, id: spans.beam}, {marks: 5, id: spans.beam-3}]", 15)
    assert all(Assembler(plan, bank).assemble(seed)["1"].template.id == "spans.beam-2" for seed in range(10))


def test_a_slot_gets_a_problem_of_about_its_own_size(bank):
    plan = blueprint("[{marks: 2, topic: rods}, {marks: 5, topic: rods}]", 7)
    for seed in range(10):
        assert [pick.template.marks for pick in Assembler(plan, bank).assemble(seed).values()] == [2, 5]


def test_a_long_problem_in_a_short_slot_keeps_its_first_parts(bank):
    pick = Assembler(blueprint("[{marks: 3, topic: rods, kind: numerical}]", 3), bank).assemble(1)["1"]
    assert {n: part.marks for n, part in pick.template.generate(1, pick.setting).parts.items()} == {
        "sigma": 2,
        "epsilon": 1,
    }


def test_quick_problems_are_found_when_time_is_short(bank):
    plan = blueprint("[{count: 3, marks: 5, kind: numerical, topic: [rods, spans]}]", 15, "minutes: 18")
    assert all(
        set(names(Assembler(plan, bank).assemble(seed))) == {"rods.hanger", "rods.hanger-2", "rods.hanger-3"}
        for seed in range(5)
    )


@pytest.mark.parametrize(
    ("questions", "marks", "more", "cause"),
    [
        (
            "[{count: 4, marks: 5, topic: spans}]",
            20,
            "",
            "1, 2, 3, 4 need 4 different problems, but the bank has only 3",
        ),
        ("[{count: 2, marks: 5, id: spans.beam}]", 10, "", "need 2 different problems"),
        ("[{marks: 5, topic: spans, kind: concept}]", 5, "", "no problem has topic spans; kind concept"),
        ("[{marks: 50, topic: spans}]", 50, "", "no problem with topic spans suits 50 marks"),
        ("[{marks: 5, topic: spam}]", 5, "", "there is no topic 'spam'"),
        ("[{marks: 5, id: spans.bean}]", 5, "", "did you mean spans.beam"),
        ("[{marks: 5, id: spans.beam, ask: V}]", 5, "", "has no part 'V'"),
        ("[{marks: 5}]", 5, UNITS, "cannot cover one, two: only 1 of the questions"),
        ("[{count: 2, marks: 5, topic: one}]", 10, UNITS, "cannot cover two: no question"),
        ("[{count: 2, marks: 5, topic: spans}]", 10, "minutes: 15", "takes 16 minutes, more than the 15 allowed"),
        ("[{marks: 5, either: [{id: rods.hanger}, {id: spans.beam}]}]", 5, "minutes: 7", "takes 8 minutes"),
    ],
)
def test_the_constraint_that_cannot_be_met_is_named(bank, questions, marks, more, cause):
    with pytest.raises(TemplateError, match=rf"plan.yaml:\d+: .*{cause}"):
        Assembler(blueprint(questions, marks, more), bank).assemble(1)


def test_a_slot_can_ask_for_a_beams_diagrams():
    named = "{id: beams.ss-udl, marks: 4, ask: moment_diagram, diagrams: true}"
    plan = blueprint(f"[{{topic: [bending, springs], marks: 12, diagrams: true}}, {named}]", 16, "answer_boxes: true")
    manifest = draw_copies(plan, bundled_bank(), 1, sets=1)
    first, second = manifest.restore(manifest.copies[0]).values()
    assert (list(first.parts)[-2:], list(second.parts)) == (["shear_diagram", "moment_diagram"], ["moment_diagram"])
    rows = [SheetRow(manifest.copies[0].code, "Q2", mark="2.5")]
    assert mark_rows(manifest, rows)[0].score == 2.5
    with pytest.raises(TemplateError, match="no problem has topic springs; diagrams to draw"):
        Assembler(blueprint("[{topic: springs, marks: 12, diagrams: true}]", 12), bundled_bank()).assemble(1)


def test_what_a_bundled_template_keeps_apart_from_exists():
    files = (Source.from_path(path) for path in BUNDLED.glob("*/*.yaml") if "\napart_from:" in path.read_text("utf-8"))
    named = {name for file in files for name in file.data["apart_from"]}
    assert named and named <= set(bundled_bank().ids())

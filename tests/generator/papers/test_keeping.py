"""Keeping a run, replacing its questions, and avoiding them."""

import pytest

from generator.bank import Bank, bundled_bank
from generator.errors import LoadcaseError
from generator.papers.blueprint import load_blueprint, open_blueprint
from generator.papers.copies import draw_copies
from generator.papers.dealer import Wishes
from generator.papers.manifest import read_manifest
from generator.papers.printing.run import print_run
from generator.papers.spread import run_warnings
from generator.streams import Stream
from tests.generator.papers.samples import blueprint, two_sets, write_bank
from tests.promises.record import RELEASES

STUDENTS = [(f"S{n}", f"Student 00{n}") for n in range(1, 5)]
FREE = "[{marks: 5, topic: spans}, {marks: 5, topic: rods}, {marks: 2, topic: rods}]"


def again(run, bank, *replace, plan=None, **options):
    run = read_manifest(run.model_dump_json().encode())
    return draw_copies(plan or run.plan, bank, run.seed, wishes=Wishes.of(run, replace, ()), **options)


def differing(one, other):
    pairs = zip(one.copies, other.copies, strict=True)
    return {label for a, b in pairs for label in a.problems if a.problems[label] != b.problems[label]}


def test_replacing_a_question_leaves_the_rest_with_their_numbers():
    run = draw_copies(open_blueprint("university-70"), bundled_bank(), 4101, sets=2)
    swapped = again(run, bundled_bank(), "Q3(a)", "7 b=vessels.thin-sphere")
    assert differing(run, swapped) == {"3(a)", "7(b)"}
    before, after = run.restore(run.copies[0]), swapped.restore(swapped.copies[0])
    assert after["3(a)"].id != before["3(a)"].id and after["7(b)"].id == "vessels.thin-sphere"
    assert swapped.key != run.key and swapped.copies[0].code != run.copies[0].code
    assert again(swapped, bundled_bank()) == swapped
    assert differing(swapped, again(swapped, bundled_bank(), "Q4")) == {"4(a)", "4(b)"}


def test_naming_the_same_template_draws_new_numbers(bank):
    run = two_sets(bank)
    assert differing(run, again(run, bank, "Q3=spans.beam-2")) == {"3"}


def test_one_seed_gives_a_mid_term_and_a_final_different_numbers_but_a_new_title_changes_none(bank):
    def numbers(plan, **options):
        run = draw_copies(plan, bank, 1, **options)
        return run.copies[0].problems["1"].record["seed"]

    mid_term = blueprint("[{id: spans.beam, marks: 5}]", 5)
    final = blueprint("[{id: spans.beam, marks: 5}, {marks: 5, topic: rods}]", 10)
    assert numbers(mid_term) != numbers(final)
    assert numbers(mid_term) == numbers(load_blueprint(mid_term.source.text.replace("Test", "Quiz")))
    assert numbers(mid_term) == numbers(final, wishes=Wishes(draw_copies(mid_term, bank, 1)))


def test_a_late_copy_of_an_older_run_rests_on_the_seed_alone(bank):
    run = draw_copies(blueprint("[{id: spans.beam, marks: 5}]", 5), bank, 1, students=STUDENTS[:1])
    older = read_manifest(run.model_dump_json(exclude={"pattern"}).encode())
    late = again(older, bank, students=STUDENTS[1:2])
    as_released = Stream("paper", 1, "student", "S2", "spans.beam", 0, "").below(2**31)
    assert late.copies[0].problems["1"].record["seed"] == as_released and late.key == older.key != run.key


def test_a_run_is_printed_again_byte_for_byte_with_none_of_its_bank(bank):
    run = two_sets(bank)
    first, second = (dict(print_run(each, word=False)) for each in (run, again(run, Bank())))
    assert all(second[name] == content for name, content in first.items() if not name.endswith(".xlsx"))


@pytest.mark.parametrize("release", sorted(RELEASES.iterdir()), ids=lambda folder: folder.name)
def test_a_released_run_is_kept_whole_and_takes_a_late_copy(release):
    run = read_manifest((release / "manifest.json").read_bytes())
    assert again(run, bundled_bank()) == run
    late = again(run, bundled_bank(), students=[("late", "Student 999")])
    assert (late.key, late.template_ids) == (run.key, run.template_ids)


@pytest.mark.parametrize("options", [{}, {"sets": 3}, {"different_questions": True}])
def test_a_late_copy_is_of_the_same_paper_and_changes_no_other(bank, options):
    run = draw_copies(blueprint(FREE, 12), bank, 1, students=STUDENTS[1:], **options)
    late = again(run, bank, students=STUDENTS)
    assert late.copies[1:] == run.copies and late.key == run.key
    large = again(run, bank, students=STUDENTS[2:3], large_print=True)
    assert (large.copies[0].code, large.key) == (run.copies[1].code, run.key)
    assert again(large, bank).copies[0].large_print


def test_a_late_copy_has_the_template_as_it_was_printed(bank, tmp_path):
    run = draw_copies(blueprint(FREE, 12), bank, 1, students=STUDENTS[:1])
    for file in write_bank(tmp_path).glob("beam*.yaml"):
        file.write_text(file.read_text().replace("simply supported", "freely supported"))
    late = again(run, Bank([tmp_path]), students=STUDENTS[1:2])
    assert "simply supported" in late.restore(late.copies[0])["1"].statement


def test_an_edited_blueprint_keeps_every_question_that_it_still_has_a_place_for(bank):
    run = draw_copies(blueprint(FREE, 12), bank, 1)
    before = run.restore(run.copies[0])
    edited = "[{marks: 2, topic: rods}, {marks: 6, topic: rods}, {marks: 5, topic: spans}, {marks: 5, topic: spans}]"
    new = again(run, bank, plan=blueprint(edited, 18))
    after = new.restore(new.copies[0])
    for old, label in {"3": "1", "2": "2", "1": "3"}.items():
        assert (after[label].id, after[label].statement) == (before[old].id, before[old].statement)
    assert after["2"].max_score == 6 and after["4"].id not in {problem.id for problem in before.values()}


def test_a_topic_that_leaves_the_syllabus_takes_its_question_with_it(bank):
    run = draw_copies(blueprint("[{count: 2, marks: 5}]", 10, "syllabus: {one: rods, two: spans}"), bank, 1)
    new = again(run, bank, plan=load_blueprint(run.blueprint.replace(", two: spans", "")))
    assert {name.partition(".")[0] for name in new.template_ids} == {"rods"}
    assert len(new.template_ids & run.template_ids) == 1


@pytest.mark.parametrize(
    ("replace", "cause"),
    [
        ("Q9", r"no question 'Q9'; its questions are Q1\(a\)"),
        ("Q3", "the blueprint names the problem for Q3"),
        ("Q1=rods.stress-2", "has parts; name one"),
        ("Q3=rods.hanger", r"already question 1\(b\)"),
        ("Q3=spans.bean", "did you mean"),
    ],
)
def test_a_replacement_that_cannot_be_made_says_why(bank, replace, cause):
    with pytest.raises(LoadcaseError, match=cause):
        again(two_sets(bank), bank, replace)


def test_a_slot_with_nothing_else_to_take_is_refused_and_not_left_as_it_was(bank):
    run = draw_copies(blueprint("[{count: 3, marks: 5, topic: spans}]", 15), bank, 1)
    with pytest.raises(LoadcaseError, match="no other problem suits question 2"):
        again(run, bank, "Q2")


def test_an_avoided_run_shares_no_question_and_what_must_repeat_is_named(bank):
    plan = open_blueprint("university-70")
    met = draw_copies(plan, bundled_bank(), 1).template_ids
    assert met.isdisjoint(draw_copies(plan, bundled_bank(), 1, wishes=Wishes(avoid=met)).template_ids)
    met = {"spans.beam", "spans.beam-2"}
    run = draw_copies(blueprint("[{count: 2, marks: 5, topic: spans}]", 10), bank, 1, wishes=Wishes(avoid=met))
    assert "spans.beam-3" in run.template_ids and "to be avoided: Q" in run_warnings(run, met)[0]

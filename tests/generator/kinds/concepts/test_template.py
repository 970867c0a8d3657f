import json
from collections import Counter

import pytest
import yaml

from generator.check import check_template
from generator.errors import ProblemError, TemplateError
from generator.loading import load_template
from generator.setting import Setting

SEEDS = range(150)
RIGHT = [f"Statement {n} holds." for n in range(1, 6)]
WRONG = [f"Statement {n} fails." for n in range(1, 6)]


def concept(right=RIGHT, wrong=WRONG, **changes):
    data = {
        "id": "test.stress-concept",
        "kind": "concept",
        "title": "Stress",
        "about": "stress",
        "question": "Define stress.",
        "answer": ["It is $P/A$.", {"say": "Its unit is the pascal.", "marks": 3}],
        "right": right,
        "wrong": [{"say": say, "why": "It is a myth."} if isinstance(say, str) else say for say in wrong],
    }
    return load_template(yaml.safe_dump(data | changes, sort_keys=False), "stress.yaml")


def in_form(form):
    return next(problem for seed in SEEDS if (problem := concept().generate(seed)).record()["form"] == form)


def options(problem):
    return dict(zip("ABCD", problem.parts["choice"].options, strict=True))


def marked(problem, typed):
    return problem.grade({"choice": typed}).parts["choice"]


def test_only_the_letters_that_answer_the_prompt_earn_full_marks():
    for seed in SEEDS:
        problem = concept().generate(seed)
        part = problem.parts["choice"]
        sought = WRONG if "FALSE" in part.prompt else RIGHT
        key = ", ".join(letter for letter, say in options(problem).items() if say in sought)
        assert problem.answers["choice"].text == key
        assert part.multiple or len(key) == 1
        assert marked(problem, key).score == 4
        assert all(marked(problem, letter).score < 4 for letter in "ABCD" if letter != key)
        assert marked(problem, "A, B, C, D").score == 0


def test_forms_and_letters_are_evenly_spread():
    problems = [concept().generate(seed) for seed in range(900)]
    forms = Counter(problem.record()["form"] for problem in problems)
    keys = Counter(problem.answers["choice"].text for problem in problems if not problem.parts["choice"].multiple)
    assert len(forms) == 3
    assert min(forms.values()) > 250
    assert sorted(keys) == list("ABCD")
    assert min(keys.values()) > 120


def test_statements_of_one_group_are_never_shown_together():
    right = [{"say": RIGHT[0], "group": ["a", "b"]}, *RIGHT[1:]]
    wrong = [{"say": WRONG[0], "why": "No.", "group": "a"}, {"say": WRONG[1], "why": "No.", "group": "b"}, *WRONG[2:]]
    shown = [set(options(concept(right, wrong).generate(seed)).values()) for seed in SEEDS]
    assert any(RIGHT[0] in each for each in shown)
    assert any({WRONG[0], WRONG[1]} <= each for each in shown)
    assert not any(RIGHT[0] in each and each & {WRONG[0], WRONG[1]} for each in shown)


def test_the_solution_judges_each_option_and_explains_the_false():
    problem = in_form("all-true")
    for step, (letter, say) in zip(problem.solution, options(problem).items(), strict=False):
        assert step.say.startswith(f"{letter} is {'true' if say in RIGHT else 'false'}")
        assert ("It is a myth." in step.say) == (say in WRONG)
    assert sum(step.marks for step in problem.solution) == 4


def test_feedback_is_the_same_whichever_wrong_option_is_chosen():
    problems = [problem for seed in SEEDS if not (problem := concept().generate(seed)).parts["choice"].multiple]
    feedback = {marked(p, letter).feedback for p in problems for letter in "ABCD" if letter != p.answers["choice"].text}
    assert len(feedback) == 1


def test_unreadable_and_blank_answers_are_not_wrong():
    problem = in_form("one-true")
    assert [marked(problem, typed).status for typed in ("", "E", "A, B")] == ["blank", "invalid", "invalid"]
    assert problem.preview("choice", "(b)").read_as == "B"


@pytest.mark.parametrize(
    ("setting", "shares"), [(Setting(), [1, 3]), (Setting(total=2), [0.5, 1.5]), (Setting(marks={"choice": 8}), [2, 6])]
)
def test_the_written_scheme_follows_the_marks_set(setting, shares):
    written = concept().generate(1, setting).written
    assert (written.statement, written.prompts) == ("Define stress.", {})
    assert [step.marks for step in written.scheme] == shares


def test_restoring_keeps_what_was_shown_when_the_pool_is_rewritten():
    problem = concept().generate(3, Setting(total=6))
    rewritten = concept([f"New {say}" for say in RIGHT], [f"New {say}" for say in WRONG])
    restored = rewritten.restore(json.loads(json.dumps(problem.record())))
    assert restored.parts == problem.parts
    assert restored.solution == problem.solution
    assert rewritten.restore(problem.record(), Setting(total=1)).max_score == 1


def test_an_option_corrected_to_true_is_accepted_too():
    problem = in_form("one-true")
    letter, say = next(item for item in options(problem).items() if item[1] in WRONG)
    restored = concept([*RIGHT, say], [other for other in WRONG if other != say]).restore(problem.record())
    assert options(restored) == options(problem)
    assert {each for each in "ABCD" if marked(restored, each).score} == {letter, problem.answers["choice"].text}
    assert " or " in restored.answers["choice"].shown


@pytest.mark.parametrize(("form", "typed"), [("one-true", "D"), ("all-true", "B, C")])
def test_a_correction_that_leaves_no_answer_gives_the_marks_to_any_choice(form, typed):
    problem = in_form(form)
    restored = concept(["Another holds."], [*WRONG, *RIGHT]).restore(problem.record())
    assert marked(restored, typed).score == marked(restored, restored.answers["choice"].text).score == 4
    assert [marked(restored, text).status for text in ("", "Z")] == ["blank", "invalid"]
    assert "any choice" in restored.solution[-1].say


def test_values_and_foreign_records_are_refused():
    with pytest.raises(ProblemError, match="no values"):
        concept().generate(1, values={"P": "2 kN"})
    with pytest.raises(ProblemError, match="stored problem"):
        concept().restore({"seed": 1, "setting": {}, "given": {}})


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"right": [*RIGHT, WRONG[0]]}, "wrong.0: this statement appears twice"),
        ({"right": ["It is $P/A."]}, "right.0.say: .* never closed"),
        ({"question": r"Define $\input{x}$."}, "question: .* not allowed"),
        ({"wrong": [{"say": "It fails."}]}, "wrong.0.why: this key is required"),
        ({"right": RIGHT[:1], "wrong": WRONG[:2]}, "no 4 statements"),
        ({"right": [f"Number {n}." for n in range(13)]}, "at most 12"),
        ({"answer": [{"say": "Yes.", "marks": 0}]}, "answer.0.marks"),
        ({"questoin": "Why?"}, "did you mean question"),
    ],
)
def test_a_faulty_file_is_refused_with_its_line(changes, cause):
    with pytest.raises(TemplateError, match=rf"stress.yaml:\d+: .*{cause}"):
        concept(**changes)


def test_check_counts_the_variants():
    report = check_template(concept())
    assert (report.faults, report.warnings) == ([], [])
    one_odd_out, two_of_each = 2 * 5 * 10, 10 * 10
    assert report.variants == one_odd_out + (one_odd_out + two_of_each)


@pytest.mark.parametrize(
    ("right_ending", "wrong_ending", "cause"),
    [
        (" It goes on at length.", "", "right statements stand out by their length"),
        (" Indeed.", " Always.", "wrong statements stand out by their absolute words"),
        (" Usually.", " Plainly.", "right statements stand out by their cautious words"),
        (" Because.", " Plainly.", "right statements stand out by their reasons"),
        (" $x$", " x", "right statements stand out by their formulas"),
    ],
)
def test_check_faults_a_pool_that_gives_itself_away(right_ending, wrong_ending, cause):
    report = concept([say + right_ending for say in RIGHT], [say + wrong_ending for say in WRONG]).check(1)
    assert any(cause in fault for fault in report.faults)


def test_check_warns_of_a_small_pool_and_a_misspelt_group():
    template = concept([{"say": RIGHT[0], "group": "unit"}], WRONG[:3])
    few, lone_group = template.check(1).warnings
    assert "different questions" in few
    assert "'unit'" in lone_group
    assert {template.generate(seed).record()["form"] for seed in range(20)} == {"one-true"}


def test_check_warns_of_a_statement_that_is_never_shown():
    right = [{"say": say, "group": "all"} for say in RIGHT]
    wrong = [{"say": WRONG[0], "why": "No.", "group": "all"}, *WRONG[1:]]
    (warning,) = concept(right, wrong).check(1).warnings
    assert "wrong.0: its groups keep this statement from ever being shown" in warning

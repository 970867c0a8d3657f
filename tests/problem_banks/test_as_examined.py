"""The bank as an examiner reads it: no idle data, no unlettered point, and no marks for nothing."""

import re
from functools import cache

import pytest

from generator.bank import bundled_bank
from generator.expressions.asked import names_printed
from generator.expressions.tree import Call, Operation
from generator.kinds.numerical.weights import Route, step_efforts
from generator.papers.blueprint import bundled_blueprints, open_blueprint
from generator.papers.picking.fitting import _earlier_first, _marks_by_effort
from generator.papers.picking.offers import LAST_RESORT, Offers
from generator.setting import Setting

BANK = bundled_bank()


def numerical(topic):
    return [t for t in BANK.templates(topic) if t.kind == "numerical" and "compose" not in t.source.data]


@cache
def settings_in_papers():
    """Each template that a bundled blueprint sets by choice, with the parts then asked and whether it has diagrams."""
    found = set()
    for name in bundled_blueprints():
        offers = Offers(open_blueprint(name), BANK)
        for slot in offers.blueprint.slots:
            for facts in offers.matching(slot):
                if facts.kind != "concept" and offers.misfit(slot, facts.id) < LAST_RESORT:
                    setting = offers.pick(slot, facts.id).setting
                    found.add((facts.id, setting.parts or (), setting.diagrams))
    return sorted(found)


def idle_values(template, parts, diagrams):
    """What the statement gives for the sake of parts that are not asked."""
    problem = template.generate(0, Setting(parts=parts))
    graph = problem.model.graph
    used = graph.with_ancestors(set(parts))
    if diagrams:
        beam = (text for place, text in problem.model.figure.expressions() if "sections" not in place)
        used |= set(re.findall(r"\w+", " ".join(beam)))
    return problem.scope.stated() & graph.with_ancestors(set(problem.model.spec.ask)) - used


def idle_symbols(template, parts):
    problem, model = template.generate(0, Setting(parts=parts)), template.model
    working = " ".join(f"{step.say} {' '.join(f'${line}$' for line in step.maths)}" for step in problem.solution)
    maths = " ".join(re.findall(r"\$[^$]*\$", working))
    stated = names_printed(model.file.statement, model.scope.truth) - model.unstated(parts)
    symbols = {name: model.scope.text(f"{{{name}}}").strip("$") for name in stated & model.file.symbols.keys()}
    return {name for name, latex in symbols.items() if not re.search(rf"(?<![A-Za-z\\]){re.escape(latex)}", maths)}


@pytest.mark.sweep
def test_a_trimmed_problem_states_nothing_that_only_its_dropped_parts_need():
    idle = {}
    for name, parts, diagrams in (each for each in settings_in_papers() if each[1]):
        template = BANK.get(name)
        formula = template.kind == "formula"
        idle[name, parts] = idle_symbols(template, parts) if formula else idle_values(template, parts, diagrams)
    assert idle and {key: names for key, names in idle.items() if names} == {}


@pytest.mark.sweep
def test_the_figure_letters_every_point_that_the_key_to_its_diagrams_names():
    names = {name for name, _, diagrams in settings_in_papers() if diagrams}
    assert names
    for name in sorted(names):
        for seed in range(8):
            problem = BANK.get(name).generate(seed, Setting(diagrams=True))
            points = [point["name"] for point in problem.layout("shear_diagram")["points"]]
            assert set(points) <= set(re.findall(r"(?<=>)[A-Z](?=<)", problem.drawing.svg)), (name, seed)


def efforts(problem):
    route = Route(problem.scope, problem.keys)
    return route, {part: sum(steps.values()) for part, steps in step_efforts(route).items()}


@pytest.mark.sweep
@pytest.mark.parametrize("topic", BANK.topics())
def test_no_draw_lets_a_large_part_be_copied_that_other_draws_must_work_out(topic):
    uneven = set()
    for template in numerical(topic):
        copied, worked = set(), set()
        for seed in range(8):
            problem = template.generate(seed)
            route, effort = efforts(problem)
            for part in (part for part in effort if problem.parts[part].marks >= 1.5):
                is_bare = not any(isinstance(formula, Operation | Call) for formula in route.formulas(part))
                (copied if is_bare and effort[part] < 1 else worked).add((template.id, part))
        uneven |= copied & worked
    assert uneven == set()


@pytest.mark.parametrize("topic", BANK.topics())
def test_no_large_part_has_four_times_the_marks_that_its_steps_deserve(topic):
    overpaid = set()
    for template in numerical(topic):
        problem = template.generate(0)
        _, effort = efforts(problem)
        marks = {part: problem.parts[part].marks for part in effort}
        # Parts of equal marks and unit can be found in either order, so they share the work that leads to both.
        kinds = {part: (marks[part], problem.parts[part].unit) for part in effort}
        for part in (part for part in effort if marks[part] >= 2):
            alike = [effort[other] for other in effort if kinds[other] == kinds[part]]
            deserved = sum(alike) / len(alike) * sum(marks.values()) / sum(effort.values())
            overpaid |= {(template.id, part)} if marks[part] > 4 * deserved else set()
    assert overpaid == set()


def marks_on_paper(name, total):
    template = BANK.get(name)
    marks = _earlier_first(_marks_by_effort(template, ()))
    return {name: part.marks for name, part in template.generate(0, Setting(total=total, marks=marks)).parts.items()}


@pytest.mark.parametrize("name", ["columns.biaxial-eccentric", "axial.unequal-posts", "bending.biaxial-points"])
def test_a_part_that_could_have_come_first_keeps_on_paper_the_marks_that_it_has_on_screen(name):
    screen = {name: part.marks for name, part in BANK.get(name).generate(0).parts.items()}
    assert marks_on_paper(name, sum(screen.values())) == screen


@pytest.mark.parametrize("total", range(4, 13))
def test_rounding_never_pays_a_repeat_more_than_the_first_use(total):
    principal = marks_on_paper("stress.principal-stresses", total)
    bars = marks_on_paper("axial.three-material-bar", total)
    assert principal["sigma_1"] >= principal["sigma_2"]
    assert bars["sigma_2"] >= bars["sigma_3"] and bars["P_1"] >= bars["P_2"] >= bars["P_3"]


@pytest.mark.parametrize("name", ["cantilever-point-loads", "cantilever-wall-on-right", "ss-point-loads", "ss-udl"])
@pytest.mark.parametrize("parts", [None, ("shear_diagram",)])
def test_a_question_with_diagrams_gives_the_sign_of_shear_once(name, parts):
    problem = BANK.get(f"beams.{name}").generate(0, Setting(diagrams=True, parts=parts))
    question = " ".join([problem.statement, *(part.prompt for part in problem.parts.values())])
    assert question.count("net force to the left") == 1

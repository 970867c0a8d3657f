"""What `loadcase check` asks of a numerical template."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise

from generator.errors import LoadcaseError
from generator.expressions.evaluate import NO_VALUE, Values
from generator.kinds.numerical.dealing import Deal, Dealer
from generator.kinds.numerical.legibility import legibility_faults
from generator.kinds.numerical.model import Model
from generator.kinds.numerical.other_asks import FormulaAsk, WorkedAsk
from generator.kinds.numerical.problem import NumericalProblem
from generator.kinds.numerical.scope import InstanceScope
from generator.problem import Report, Template
from generator.setting import Setting, UnitSystem
from generator.templates.source import Place
from generator.text.markup import paragraphs, table_rows
from grader.reading import read_value
from grader.stretch import read_on_stretch

LEAST_DEALS = 200
ENOUGH_VARIANTS = 1000
_EXAMPLE_AGREEMENT = 2e-4
_MOST_COPIED = 0.05
_SLOW_REDRAWS, _MOST_REDRAWS = 0.9, 0.99
_MOST_ALIKE = 0.8
_NEGATIVE = "this can be negative, so give positive, convention or magnitude"
_IDLE_ROUTE = "a formula here never gives the step's value"

Fault = tuple[Place, str]


def check_numerical(
    template: Template, model: Model, dealer: Callable[[UnitSystem], Dealer], seeds: int, units: UnitSystem
) -> Report:
    """Tests a template against its examples and on many deals, and reports its faults, warnings and variants."""
    report = Report(template.id)
    faults = list(_example_faults(template, model, dealer("si")))
    if re.search(r"(?m)^\|.*\| \|.*\|$", model.spec.statement) and not any(
        map(table_rows, paragraphs(model.spec.statement))
    ):
        report.warnings.append("a table in the statement has run into one line; write `statement: |`, not `>`")
    if not model.spec.examples:
        report.warnings.append("no example holds the steps to a known answer")
    try:
        deals, report.redraw_rate = _deal(dealer(units), max(seeds, LEAST_DEALS), report)
    except LoadcaseError as error:
        faults.append((("require",), str(error)))
    else:
        faults.extend(fault for _, solved in deals for fault in instance_faults(model, solved))
        faults.extend(fault for _, solved in deals[:seeds] for fault in _faults_alone(model, solved))
        faults.extend(_copying_faults(template, model, deals))
        for name, step in model.graph.steps.items():
            if step.other_routes and len({r for _, solved in deals for r in step.routes(solved)}) < len(
                step.other_routes
            ):
                faults.append((("steps", name, "also"), _IDLE_ROUTE))
        faults.extend(_formula_faults(model, deals, units))
        faults.extend(legibility_faults(model, deals, units))
        report.warnings.extend(_guessable(model, deals))
        report.variants = _variants(model, deals)
        if report.variants < ENOUGH_VARIANTS:
            report.warnings.append(f"only about {report.variants} variants; aim for {ENOUGH_VARIANTS:,}")
        idle = [slip.name for slip in model.slips if not any(_bites(model, slip.name, deal) for deal in deals)]
        report.warnings.extend(f"the slip {name} never leads to a number" for name in idle)
    report.faults.extend(str(template.source.error(place, cause)) for place, cause in dict(reversed(faults)).items())
    return report


def _deal(dealer: Dealer, count: int, report: Report) -> tuple[list[Deal], float]:
    rejections: Counter[str] = Counter()
    deals = []
    for seed in range(count):
        deals.append(dealer.deal(seed, rejections))
        if rejections.total() * (1 - _MOST_REDRAWS) > len(deals) + 10:
            break
    rate = rejections.total() / (rejections.total() + len(deals))
    if rate > _SLOW_REDRAWS:
        causes = "; ".join(f"{cause} ({n / rejections.total():.0%})" for cause, n in rejections.most_common(3))
        (report.faults if rate > _MOST_REDRAWS else report.warnings).append(
            f"{rate:.1%} of draws are put back: {causes}"
        )
    return deals, rate


def _example_faults(template: Template, model: Model, dealer: Dealer) -> Iterator[Fault]:
    for index, example in enumerate(model.spec.examples):
        place: Place = ("examples", index)
        try:
            deal = dealer.deal_pinned(0, example.given) if example.given else dealer.deal(0)
            problem = NumericalProblem(template, model, 0, Setting(), deal)
            values = problem.scope.values
            for name, text in example.expect.items():
                if name in model.graph.steps and not isinstance(values.get(name), float | None):
                    yield from (((*place, "expect", name), cause) for cause in _unmet(problem, name, text))
                    continue
                if not isinstance(values.get(name), float) or name not in model.graph.steps:
                    yield (*place, "expect", name), "there is no such step"
                    continue
                unit = model.names.units[name]
                got = model.asks[name].value(values) if name in model.asks else values[name]
                if not math.isclose(
                    got, read_value(text, unit), rel_tol=_EXAMPLE_AGREEMENT, abs_tol=1e-9 * unit.factor
                ):
                    yield (*place, "expect", name), f"the steps give {unit.from_si(got):.6g} {unit.symbol}, not {text}"
            yield from instance_faults(model, values, pinned=True)
            _ = problem.statement, problem.solution, problem.drawing, problem.solution_drawings
        except ValueError as error:
            yield place, str(error)


def _unmet(problem: NumericalProblem, name: str, text: str) -> Iterator[str]:
    """How a choice or a formula differs from what an example expects."""
    values, ask = problem.scope.values, problem.model.worked_asks.get(name)
    if isinstance(values[name], str):
        if values[name] != text:
            yield f"the steps choose {values[name]}, not {text}"
    elif isinstance(ask, FormulaAsk):
        stretch = ask.stretch(values, "si")
        right = ask.sample(values, stretch)
        if stretch.gap(read_on_stretch(text, stretch).values, right) > _EXAMPLE_AGREEMENT * max(map(abs, right)):
            yield f"the steps give {problem.answers[name].text}, not {text}"
    else:
        yield "a function can be expected only if it is asked"


def _formula_faults(model: Model, deals: list[Deal], units: UnitSystem) -> Iterator[Fault]:
    for name, ask in model.worked_asks.items():
        if not isinstance(ask, FormulaAsk):
            continue
        stretches = [(solved, ask.stretch(solved, units)) for _, solved in deals]
        signed = ask.spec.magnitude or ask.convention or ask.spec.convention == ""
        if not signed and any(min(ask.sample(solved, stretch)) < 0 for solved, stretch in stretches):
            yield ("ask", name), _NEGATIVE
        routes = {route for solved, stretch in stretches for route in ask.step.function_routes(solved, stretch.points)}
        if len(routes) < len(ask.step.other_functions):
            yield ("steps", name, "also"), _IDLE_ROUTE


def _faults_alone(model: Model, solved: Values) -> Iterator[Fault]:
    """The givens that `asked.part` takes out of the statement, though a part that is still asked needs them."""
    for name in model.names.parts:
        lost = InstanceScope(model, solved, "si").stated() - InstanceScope(model, solved, "si", (name,)).stated()
        if needed := lost & model.graph.with_ancestors({name}):
            yield ("statement",), f"{name} needs {min(needed)}, which is left out if it is asked alone"


def _guessable(model: Model, deals: list[Deal]) -> Iterator[str]:
    for name in (name for name, ask in model.worked_asks.items() if ask.step.chooses):
        option, count = Counter(solved[name] for _, solved in deals).most_common(1)[0]
        if count > _MOST_ALIKE * len(deals):
            yield f"{name} can be guessed: it is {option} in {count / len(deals):.0%} of draws"


def instance_faults(model: Model, solved: Values, pinned: bool = False) -> Iterator[Fault]:
    """What is wrong with one solved instance, such as a `from` equation that does not hold."""
    for name, step in model.graph.steps.items():
        way = step.way(solved)
        for origin in way.origins if way and not step.variable else ():
            left, right = origin.left(solved), origin.right(solved)
            nudged = {**solved, name: solved[name] * (1 + 1e-6)} if step.has_value else solved
            slack = abs(origin.left(nudged) - origin.right(nudged) - (left - right))
            if not math.isclose(left, right, rel_tol=1e-6, abs_tol=slack):
                yield ("steps", name, "from"), f"the equation does not hold: {left:.6g} is not {right:.6g} (in SI)"
        if name in model.asks and not pinned:
            ask = model.asks[name]
            if way is None:
                yield ("steps", name), "no case holds for some draws"
            elif solved[name] < 0 and not (ask.spec.magnitude or ask.convention or ask.spec.convention == ""):
                yield ("ask", name), _NEGATIVE


def _copying_faults(template: Template, model: Model, deals: list[Deal]) -> Iterator[Fault]:
    keys = [NumericalProblem(template, model, 0, Setting(), deal).keys for deal in deals]
    copied = sum(
        all(key.accepts(their_keys[name].si) for name, key in own_keys.items())
        and all(_same(ask, own, theirs) for ask in model.worked_asks.values())
        for (their_keys, (_, theirs)), (own_keys, (_, own)) in pairwise(zip(keys, deals, strict=True))
    )
    # A choice alone can always be copied, and a written answer is for staff to judge.
    worked_out = model.asks or any(isinstance(ask, FormulaAsk) for ask in model.worked_asks.values())
    if worked_out and copied > _MOST_COPIED * len(deals) + 1:
        yield ("draw",), f"a neighbour's answers earn full marks in {copied} of {len(deals)} draws"


def _same(ask: WorkedAsk, own: Values, theirs: Values) -> bool:
    try:
        return ask.same(own, theirs, "si")
    except NO_VALUE:
        return False


def _variants(model: Model, deals: list[Deal]) -> int:
    """One over the chance that two students get the same numbers. With no pair alike, the number of pairs tried."""
    used = sorted(model.graph.with_ancestors({*model.asks, *model.worked_asks}) - model.graph.steps.keys())
    counts = Counter(tuple(drawn[name] for name in used) for drawn, _ in deals)
    estimate = math.comb(len(deals), 2) / max(1, sum(math.comb(count, 2) for count in counts.values()))
    return max(1, int(float(f"{estimate:.2g}")))


def _bites(model: Model, name: str, deal: Deal) -> bool:
    slip = next(slip for slip in model.slips if slip.name == name)
    return slip.applies(deal[1]) and slip.working(*deal, "si") is not None

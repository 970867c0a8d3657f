"""`list`, `generate` and `grade`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from generator.errors import LoadcaseError
from loadcase.cli.options import Commands, add_bank, add_decimal_mark, add_json, open_bank, print_json

if TYPE_CHECKING:
    from generator.problem import Problem


def register(commands: Commands) -> None:
    listing = commands.add_parser("list", help="list the templates", description="Lists the templates, by topic.")
    listing.add_argument("topic", nargs="?", metavar="TOPIC", help="only this topic, such as beams")
    listing.add_argument("--kind", choices=("numerical", "formula", "concept"), help="only this kind")
    listing.add_argument("--search", default="", metavar="WORDS", help='such as "shear flow"; the best hits come first')
    listing.set_defaults(run=_list)

    generate = commands.add_parser("generate", help="make one problem", description="Makes one student's problem.")
    _add_problem(generate, seed_required=False)
    generate.add_argument("--solution", action="store_true", help="also print the key and the worked solution")
    generate.add_argument("--figure", type=Path, metavar="FILE", help="save the figure as SVG")
    generate.set_defaults(run=_generate)

    grade = commands.add_parser("grade", help="mark answers", description="Marks answers to a seed's problem.")
    _add_problem(grade, seed_required=True)
    grade.add_argument(
        "--answer", action="append", default=[], type=_pair, metavar="NAME=TEXT", help='such as "sigma=63.7 MPa"'
    )
    grade.add_argument("--method-marks", action="store_true", help="a wrong answer keeps the marks of its sound steps")
    grade.add_argument(
        "--working", action="append", default=[], metavar="TEXT", help='a line of working, such as "A = 314.2 mm^2"'
    )
    grade.set_defaults(run=_grade)

    for parser in (listing, generate, grade):
        add_bank(parser)
        add_json(parser)


def _add_problem(parser: argparse.ArgumentParser, seed_required: bool) -> None:
    parser.add_argument("id", metavar="ID", help="a template, such as axial.uniform-rod")
    about = "the seed that the problem was made with" if seed_required else "fixes the numbers (default: a new one)"
    parser.add_argument("--seed", type=int, metavar="N", help=about)
    parser.add_argument(
        "--set", action="append", default=[], type=_pair, metavar="NAME=VALUE", help='pin a given, such as "P=20 kN"'
    )
    parser.add_argument("--units", choices=("si", "us"), default="si", help="SI or US customary (default: si)")
    parser.add_argument("--diagrams", action="store_true", help="also ask for a beam's shear and moment diagrams")
    add_decimal_mark(parser)


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals or not name.strip():
        raise argparse.ArgumentTypeError(f'expected a name, = and a value, such as "P=20 kN", not {text!r}')
    return name.strip(), value


def _problem(arguments: argparse.Namespace, seed: int | None) -> Problem:
    from generator.setting import Setting
    from generator.shown import shown_with
    from loadcase.arguments import pick_seed

    template = open_bank(arguments).get(arguments.id)
    setting = Setting(units=arguments.units, diagrams=arguments.diagrams)
    return shown_with(template.generate(pick_seed(seed), setting, dict(arguments.set)), arguments.decimal_mark)


def _list(arguments: argparse.Namespace) -> None:
    from generator.templates.search import search

    bank = open_bank(arguments)
    if arguments.topic and arguments.topic not in bank.topics():
        raise LoadcaseError(f"there is no topic {arguments.topic!r}; the topics are {', '.join(bank.topics())}")
    cards = search(map(bank.card, bank.ids(arguments.topic)), arguments.search)
    found = [bank.get(card.id) for card in cards if arguments.kind in (None, card.kind)]
    if arguments.json:
        fields = ("id", "topic", "title", "kind", "level", "marks", "minutes")
        print_json([{field: getattr(template, field) for field in fields} for template in found])
        return
    width = max((len(template.id) for template in found), default=0)
    for template in found:
        print(f"{template.id:<{width}}  {template.kind:<9}  level {template.level}  {template.title}")


def _generate(arguments: argparse.Namespace) -> None:
    from generator.render.problem_data import problem_json
    from loadcase.cli.display import problem_text

    problem = _problem(arguments, arguments.seed)
    if arguments.figure:
        if problem.figure is None:
            raise LoadcaseError(f"{problem.id} has no figure")
        arguments.figure.write_text(problem.figure, encoding="utf-8")
    if arguments.json:
        print_json(problem_json(problem))
    else:
        print(problem_text(problem, arguments.solution))


def _grade(arguments: argparse.Namespace) -> None:
    from grader.policy import Policy
    from loadcase.cli.display import result_json, result_text

    problem = _problem(arguments, arguments.seed or 0)
    if arguments.seed is None and (not arguments.set or dict(arguments.set).keys() != problem.dealt.keys()):
        raise LoadcaseError("give the problem's --seed, or pin every given with --set")
    policy = Policy(decimal_mark=arguments.decimal_mark, method_marks=arguments.method_marks)
    result = problem.grade(dict(arguments.answer), policy, "\n".join(arguments.working))
    if arguments.json:
        print_json(result_json(result))
    else:
        print(result_text(result))

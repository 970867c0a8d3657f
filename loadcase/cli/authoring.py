"""`new` and `schema`."""

import argparse
from pathlib import Path

from generator.errors import LoadcaseError
from loadcase.cli.options import Commands, print_json


def register(commands: Commands) -> None:
    about = "Starts a template in a folder of your own: a short example, or a copy of another template."
    new = commands.add_parser("new", help="start a template", description=about)
    new.add_argument("id", metavar="ID", help="its id, such as axial.my-rod")
    new.add_argument("--from", dest="original", metavar="ID", help="the template to copy, such as axial.uniform-rod")
    new.add_argument("--bank", required=True, type=Path, metavar="DIR", help="the folder to write it in")
    new.set_defaults(run=_new)

    about = "Prints a JSON Schema, with which an editor completes and checks this kind of file."
    schema = commands.add_parser("schema", help="print a JSON Schema", description=about)
    schema.add_argument("kind", choices=("template", "blueprint", "assignment"))
    schema.set_defaults(run=_schema)


def _new(arguments: argparse.Namespace) -> None:
    from generator.bank import Bank
    from generator.templates.starting import copy_as, first_template

    folder, name = arguments.bank, arguments.id
    bank = Bank([folder] if folder.exists() else [])
    source = copy_as(bank.get(arguments.original).source if arguments.original else first_template(), name)
    file = folder / f"{name}.yaml"
    if name in bank.own_ids or file.exists():
        raise LoadcaseError(f"{folder} already has a template {name}; choose another id")
    folder.mkdir(parents=True, exist_ok=True)
    # Pictures and tables that are not in the folder stay inside the text.
    beside = all((folder / each).is_file() for each in source.files)
    file.write_text(source.written if beside else source.text, encoding="utf-8")
    print(f"Wrote {file}. Edit it, then run: loadcase check {file}")
    if name in bank.ids():
        print(f"With --bank {folder}, it takes the place of the bundled {name}.")


def _schema(arguments: argparse.Namespace) -> None:
    from loadcase.schemas import schema_of

    print_json(schema_of(arguments.kind))

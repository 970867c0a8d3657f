"""What the chores of `loadcase course` share: signing in, reading flags and printing the result."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from generator.errors import LoadcaseError
from loadcase.cli.options import add_bank, print_json
from loadcase.cli.service import add_db

if TYPE_CHECKING:
    from pydantic import BaseModel

    from courses.core.site import Caller

Arguments = argparse.Namespace


class Chores:
    """The subcommands of `loadcase course`."""

    def __init__(self, course: argparse.ArgumentParser) -> None:
        self._parsers = course.add_subparsers(title="chores", metavar="CHORE", required=True)

    def add(
        self, name: str, text: str, do: Callable[[Caller, Arguments], Any], of: str = "", *, undo: bool = False
    ) -> argparse.ArgumentParser:
        """Adds a chore. `of` names the thing whose id comes first, such as COURSE."""
        parser = self._parsers.add_parser(name, help=text, description=text)
        if of:
            parser.add_argument("id", type=record_id, metavar=of, help=f"the {of.lower()}'s id")
        if undo:
            parser.add_argument("--undo", action="store_true", help="take it back")
        add_db(parser)
        add_bank(parser)
        parser.set_defaults(run=partial(_run, do))
        return parser


def record_id(text: str) -> int:
    if not (text.isdecimal() and len(text) < 16):
        raise argparse.ArgumentTypeError("give the number that `loadcase course list` shows")
    return int(text)


@contextmanager
def signed_in(url: str, banks: Sequence[Path] = ()) -> Iterator[Caller]:
    """Opens the database as whoever holds the token in LOADCASE_TOKEN."""
    from courses.core.errors import InputError
    from courses.core.site import Caller, Site
    from db.migrate import open_database
    from generator.bank import Bank

    if not (token := os.environ.get("LOADCASE_TOKEN")):
        raise LoadcaseError("put your API token in LOADCASE_TOKEN; `loadcase token` makes one")
    with closing(open_database(url, create=False)) as database:
        try:
            yield Caller(Site(database, Bank(banks)), token)
        except InputError as error:
            raise LoadcaseError(
                "\n".join([str(error), *(f"{f.where}: {f.message}" for f in error.faults[1:])])
            ) from None


def _run(do: Callable[[Caller, Arguments], BaseModel | list[Any] | None], arguments: Arguments) -> None:
    from pydantic_core import to_jsonable_python

    with signed_in(arguments.db, arguments.bank) as who:
        result = do(who, arguments)
    if result is not None:
        print_json(to_jsonable_python(result, exclude_none=True))


def from_flags(model: type[BaseModel], arguments: Arguments, **more: Any) -> Any:
    """The model, from the flags that were given and share its fields' names."""
    from courses.core.fields import checked

    return checked(
        model, {k: v for k, v in vars(arguments).items() if k in model.model_fields and v is not None} | more
    )

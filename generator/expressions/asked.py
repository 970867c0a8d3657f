"""`asked.part`, by which a statement or a figure leaves out what only a dropped part needs."""

from collections.abc import Callable, Collection, Iterable

from generator.expressions.parse import parse
from generator.expressions.tree import Node, Number, names_in
from generator.expressions.wording import Slot, parse_wording


def asked_flags(offered: Iterable[str], asked: Collection[str] | None = None) -> dict[str, Node]:
    """What to write out in place of `asked.part`, for each part that is offered. With `None`, all are asked."""
    return {f"asked.{name}": Number(float(asked is None or name in asked)) for name in offered}


def names_printed(wording: str, holds: Callable[[str], bool], expand: Callable[[Node], Node] | None = None) -> set[str]:
    """The names that a piece of wording shows, along the branches that it takes."""
    found: set[str] = set()

    def note(slot: Slot) -> str:
        node = parse(slot.expression)
        found.update(names_in(expand(node) if expand else node))
        return ""

    parse_wording(wording).render(note, holds)
    return found

"""The commands that put problems on paper and into other systems."""

from loadcase.cli import gallery
from loadcase.cli.options import Commands


def register(commands: Commands) -> None:
    gallery.register(commands)

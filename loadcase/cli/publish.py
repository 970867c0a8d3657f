"""The commands that put problems on paper and into other systems."""

from loadcase.cli import export, gallery, papers
from loadcase.cli.options import Commands


def register(commands: Commands) -> None:
    for module in (gallery, papers, export):
        module.register(commands)

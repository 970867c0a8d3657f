"""A figure that has been drawn."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    svg: str
    alt: str
    collisions: tuple[str, ...] = ()
    """The labels that could not be placed clear of everything else."""

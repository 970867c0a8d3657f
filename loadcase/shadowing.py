"""Finds a user's own module that Python would take for one of Loadcase's packages, whose names are common ones."""

import sys
from importlib.util import find_spec
from pathlib import Path

LIBRARY = ("generator", "grader", "problem_banks")
"""All that the Python API needs. A program may have a `db.py` of its own and still use it."""
SERVICE = ("api", "courses", "db")


def advice(packages: tuple[str, ...]) -> str:
    """Which file is in the way of one of these packages, and what to do. Empty if none is."""
    home = Path(__file__).parents[1]
    for name in packages:
        if (found := _file_of(name)) and found.parent.resolve() != (home / name).resolve():
            theirs = found.parent if found.stem == "__init__" else found
            return (
                f"{theirs} is in the way of Loadcase's own package {name!r}. "
                f"Rename it, say to my_{theirs.name}, and change whatever imports it"
            )
    return ""


def refuse(packages: tuple[str, ...]) -> None:
    """Raises `ImportError` if a file is in the way of one of these packages."""
    if message := advice(packages):
        raise ImportError(message)


def _file_of(name: str) -> Path | None:
    """What `import name` gives, found without running it."""
    if name in sys.modules:
        file = getattr(sys.modules[name], "__file__", None)
    else:
        file = spec.origin if (spec := find_spec(name)) and spec.has_location else None
    return Path(file).absolute() if file else None

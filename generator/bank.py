"""Finds templates by id, among the bundled ones and in a lecturer's folders."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache, cached_property
from pathlib import Path

import problem_banks
from generator.errors import TemplateError, UnknownTemplateError
from generator.loading import build_template
from generator.problem import Template
from generator.templates.search import Card
from generator.templates.source import Source

BUNDLED = Path(problem_banks.__file__).parent
_NOT_TOPICS = ("tables", "blueprints")


def template_files(path: Path) -> list[Path]:
    """The file itself, or the YAML files at any depth in a folder, but for its tables and blueprints."""
    if path.is_file():
        return [path]
    if not path.is_dir():
        raise TemplateError("no such file or folder", str(path))
    return sorted(
        file
        for file in path.rglob("*")
        if file.suffix.lower() in (".yaml", ".yml")
        and not any(part in _NOT_TOPICS or part.startswith(".") for part in file.relative_to(path).parts)
    )


class Bank:
    """A lecturer's template takes the place of a bundled one with the same id. Each is built on first use."""

    def __init__(self, folders: Iterable[Path | str] = ()) -> None:
        self._own: dict[str, Source] = {}
        self._built: dict[str, Template] = {}
        for file in (file for folder in folders for file in template_files(Path(folder))):
            source = Source.from_path(file)
            name = source.data.get("id")
            if not isinstance(name, str):
                raise source.error(("id",), "this key is required")
            if name in self._own:
                raise source.error(("id",), f"{self._own[name].file} has the same id")
            self._own[name] = source

    @cached_property
    def _bundled(self) -> dict[str, Path]:
        files = BUNDLED.glob("*/*.yaml")
        return {f"{file.parent.name}.{file.stem}": file for file in files if file.parent.name not in _NOT_TOPICS}

    @property
    def own_ids(self) -> list[str]:
        return sorted(self._own)

    def ids(self, topic: str | None = None) -> list[str]:
        """The ids of all the templates, or of one topic's, in alphabetical order."""
        return sorted(name for name in {*self._bundled, *self._own} if topic in (None, name.partition(".")[0]))

    def topics(self) -> list[str]:
        """The topics that have a template, in alphabetical order."""
        return sorted({name.partition(".")[0] for name in self.ids()})

    def templates(self, topic: str | None = None) -> list[Template]:
        """Builds all the templates, or one topic's. Where the ids will do, `ids` is far quicker."""
        return [self.get(name) for name in self.ids(topic)]

    def get(self, name: str) -> Template:
        """The template with this id, one's own before a bundled one. Raises UnknownTemplateError."""
        if name not in self._built:
            if name not in self._own and name not in self._bundled:
                raise UnknownTemplateError(f"there is no template {name[:80]!r}{self._suggestion(name[:80])}")
            self._built[name] = build_template(self._own.get(name) or Source.from_path(self._bundled[name]))
        return self._built[name]

    def card(self, name: str) -> Card:
        """What a search needs to know of a template, without building it."""
        return Card.of(self._own[name]) if name in self._own else _bundled_card(self._bundled[name])

    def _suggestion(self, name: str) -> str:
        near = [known for known in self.ids() if known.endswith(f".{name}")] or get_close_matches(name, self.ids(), 3)
        return f"; did you mean {' or '.join(near)}?" if near else ""


@cache
def _bundled_card(file: Path) -> Card:
    return Card.of(Source.from_path(file))


@cache
def bundled_bank() -> Bank:
    """The templates that come with Loadcase, shared by every caller."""
    return Bank()

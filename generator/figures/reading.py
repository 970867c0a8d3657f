"""Checks the YAML of a figure and turns it into panels of parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar, get_args

from pydantic import Field, ValidationError

from generator.figures.part import Part
from generator.figures.parts import PARTS, part_named
from generator.figures.spec import MAX_ITEMS, Conditional, Expr, Name, Pixels, Point, Shown, Spec, Wording

if TYPE_CHECKING:
    from generator.templates.source import Place, Source

MAX_PANELS = 6
MAX_PARTS = 200
Model = TypeVar("Model", bound=Spec)


class Page(Spec):
    alt: Wording | None = None
    layout: Literal["row", "column"] = "row"


class Settings(Conditional):
    caption: Wording | None = None
    size: tuple[Pixels, Pixels] | None = None
    stretch: bool = False
    points: dict[Name, Point] = Field({}, max_length=MAX_ITEMS)


class Repeat(Conditional):
    count: Expr
    variable: Name = Field("i", alias="index")


class Group(NamedTuple):
    """Parts drawn once for each value of an index."""

    repeat: Repeat
    parts: list[tuple[Place, Part | Group]]


class Panel(NamedTuple):
    place: Place
    settings: Settings
    parts: list[tuple[Place, Part | Group]]


class Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.models: list[tuple[Place, Spec]] = []

    def figure(self, data: object, place: Place) -> tuple[Page, list[Panel]]:
        rest = self._mapping(data, place)
        page = self._model(Page, {key: rest.pop(key) for key in Page.model_fields if key in rest}, place)
        if "panels" in rest:
            listed = rest.pop("panels")
            if rest:
                raise self.source.error((*place, next(iter(rest))), "with `panels`, this key belongs inside a panel")
            if not isinstance(listed, list) or not 1 <= len(listed) <= MAX_PANELS:
                raise self.source.error((*place, "panels"), f"expected a list of 1 to {MAX_PANELS} panels")
            panels = [self._panel(panel, (*place, "panels", index)) for index, panel in enumerate(listed)]
        else:
            panels = [self._panel(rest, place)]
        described = (any(isinstance(p, Part) and p.describes_itself for _, p in panel.parts) for panel in panels)
        if not page.alt and not all(described):
            raise self.source.error(place, "add `alt`, a description for those who cannot see the figure")
        return page, panels

    def _panel(self, data: object, place: Place) -> Panel:
        rest = self._mapping(data, place)
        parts = self._named_parts(rest, place, [*Settings.model_fields, "draw"])
        if "draw" in rest:
            parts += self._parts(rest.pop("draw"), (*place, "draw"))
        if not parts:
            raise self.source.error(place, "there is nothing to draw; list the parts under `draw`")
        return Panel(place, self._model(Settings, rest, place), parts)

    def _parts(self, data: object, place: Place) -> list[tuple[Place, Part | Group]]:
        if not isinstance(data, list):
            raise self.source.error(place, "expected a list of parts, each opening with `- `")
        parts = []
        for index, item in enumerate(data):
            parts += self._named_parts(self._mapping(item, (*place, index)), (*place, index), [])
        return parts

    def _named_parts(self, data: dict[str, Any], place: Place, others: list[str]) -> list[tuple[Place, Part | Group]]:
        """Takes the parts out of a mapping. Beside a listed part, `when` applies to it."""
        beside = {"when": data.pop("when")} if "when" in data and not others else {}
        parts: list[tuple[Place, Part | Group]] = []
        for name in [key for key in data if key not in others]:
            where, body = (*place, name), data.pop(name)
            if len(self.models) > MAX_PARTS:
                raise self.source.error(where, f"a figure is limited to {MAX_PARTS} parts")
            if name == "repeat":
                settings = self._mapping(body, where) | beside
                inner = self._parts(settings.pop("draw", None), (*where, "draw"))
                parts.append((where, Group(self._model(Repeat, settings, where), inner)))
            elif name in PARTS:
                with self.source.at(*where):
                    body = body if isinstance(body, dict) else {} if body is None else part_named(name).long_form(body)
                parts.append((where, self._model(part_named(name), body | beside, where)))
            else:
                raise self.source.error(where, "unknown part or key" + _advice(name, [*PARTS, "repeat", *others], body))
        return parts

    def _mapping(self, data: object, place: Place) -> dict[str, Any]:
        if not isinstance(data, dict):
            raise self.source.error(place, "expected keys and values, such as `draw:` or `bar: {...}`")
        return dict(data)

    def _model(self, model: type[Model], data: object, place: Place) -> Model:
        try:
            made = model.model_validate(data, context=self.source)
        except ValidationError as failure:
            errors = failure.errors()
            # A misspelt key is also a missing one, and the misspelling is the cause.
            error = next((e for e in errors if e["type"] == "extra_forbidden"), errors[0])
            cause = error["msg"].removeprefix("Value error, ").replace("a valid tuple", "a list")
            if error["type"] == "missing":
                cause = "this key is required"
            elif error["type"] in ("model_type", "dict_type"):
                cause = "expected keys and values, as in {key: value}"
            elif error["type"] == "too_long":
                cause = f"this takes at most {error['ctx']['max_length']} items"
            elif error["type"] == "extra_forbidden":
                cause = "unknown key" + _advice(str(error["loc"][-1]), _keys(model, set()), error["input"])
            raise self.source.error((*place, *error["loc"]), cause) from None
        self.models.append((place, made))
        return made


def walk(value: object, place: Place) -> Iterator[tuple[Place, object]]:
    """Everything that the author wrote, with its place."""
    if isinstance(value, Expr | Wording | Spec):
        yield place, value
    if isinstance(value, Spec):
        for name, field in type(value).model_fields.items():
            if name in value.model_fields_set:
                inner = place if isinstance(value, Shown) else (*place, field.alias or name)
                yield from walk(getattr(value, name), inner)
    elif isinstance(value, tuple | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from walk(item, (*place, key))


def _keys(annotation: object, seen: set[object]) -> Iterator[str]:
    if isinstance(annotation, type) and issubclass(annotation, Spec) and annotation not in seen:
        seen.add(annotation)
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from _keys(field.annotation, seen)
    for inner in get_args(annotation):
        yield from _keys(inner, seen)


def _advice(key: str, known: Iterable[str], value: object) -> str:
    if near := get_close_matches(key, sorted(set(known) - {key}), 1, 0.7):
        return f"; did you mean {near[0]}?"
    return "; inside { }, put text that holds a comma in quotes" if value is None else ""

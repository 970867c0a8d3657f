"""Reads the YAML that users write, within limits, and remembers the line of every value."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from generator.errors import TemplateError
from generator.templates import attachments

MAX_BYTES = 200_000
MAX_PACKED_BYTES = MAX_BYTES + attachments.MAX_BLOCK_CHARACTERS
"""Of a template with its pictures and tables inside it."""
MAX_DEPTH = 24
MAX_VALUES = 30_000
"""Counted after aliases are expanded."""
_KEYS_WANTED: dict[tuple[str | int, ...], str] = {
    ("ask", 2): ", such as {prompt: the stress in the bar, marks: 2}",
    ("steps", 2): ", such as {say: The stress, is: P / A, unit: MPa}",
    **{(section, 1): ": give each its own line, as `name: ...`, with no dash" for section in ("draw", "steps", "ask")},
}
"""What to write in a section, or in one entry of it, by the section and the depth."""

Place = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"[-+]?(0|[1-9]\d{0,17})")
_DECIMAL = re.compile(r"[-+]?(\d+\.\d*|\.\d+|\d+(?=[eE]))([eE][-+]?\d{1,2})?")
_ODD_SPACE = re.compile(r"^ *(?:- ?)?(?:[\w-]{1,80}:)?\u00a0", re.MULTILINE)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


def decode(data: bytes, file: str) -> str:
    """The text of a file in UTF-8, or in what its byte-order mark says."""
    if len(data) > (MAX_PACKED_BYTES if b"\nfiles:" in data else MAX_BYTES):
        raise TemplateError(f"the file is larger than the limit of {MAX_BYTES:,} bytes", file)
    encoding = "utf-8-sig"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TemplateError("this is not UTF-8 text; save the file as UTF-8", file, line) from None
    if "\0" in text:
        raise TemplateError("this is not UTF-8 text; save the file as UTF-8", file)
    return text


class Source:
    """A YAML mapping. Only `true`, `false`, `null` and plain decimals are special: `no`, `y` and `007` stay text.

    `text` is all that must be stored: it is what was `written`, with the `files` that it names packed inside.
    """

    is_checked = False
    """True if it is known to have no fault, so that what is not used need not be read."""

    def __init__(self, text: str, file: str = "template") -> None:
        self.file, self.text = file, text
        try:
            self.written, self.files = attachments.unpack(text)
        except ValueError as error:
            raise TemplateError(str(error), file) from None
        text = self.written
        if len(text) > MAX_BYTES:
            raise TemplateError(f"the file is larger than the limit of {MAX_BYTES:,} bytes", file)
        if "\u00a0" in text and (odd := _ODD_SPACE.search(text)):
            line = text.count("\n", 0, odd.end()) + 1
            raise TemplateError("a no-break space stands where YAML needs a plain one; type it again", file, line)
        reader = _Reader(file)
        self.data, self._lines = reader.read(text), reader.lines

    @classmethod
    def from_path(cls, path: Path) -> Source:
        """Reads a file, and takes in the pictures and tables that it names from the same folder."""
        try:
            with path.open("rb") as file:
                data = file.read(MAX_PACKED_BYTES + 1)
        except OSError as error:
            raise TemplateError(f"cannot be read: {error.strerror}", str(path)) from None
        return cls(decode(data, str(path)), str(path))._taking(partial(attachments.read_beside, path.parent))

    def with_files(self, files: Mapping[str, bytes]) -> Source:
        """This source with those of the files that it names. They replace any of the same name that it holds."""
        return self._taking(partial(attachments.among, files))

    def attached(self, name: str) -> bytes:
        """The content of a picture or table that the template names. Call it inside `at`, which adds the line."""
        if name not in self.files:
            if not attachments.is_file_name(name):
                raise ValueError(f"expected a file's name, ending in one of {', '.join(attachments.SUFFIXES)}")
            raise ValueError(
                f"there is no file {name}; put it in the template's folder, or upload it with the template"
            )
        return self.files[name]

    def _taking(self, find: Callable[[str], bytes | None]) -> Source:
        files = {}
        for name in dict.fromkeys(_file_names(self.data)):
            try:
                if (data := find(name) or self.files.get(name)) is not None:
                    files[name] = attachments.as_stored(name, data)
            except (ValueError, OSError) as error:
                line = self.written.count("\n", 0, max(0, self.written.find(name))) + 1
                raise TemplateError(f"{name}: {error}", self.file, line) from None
            if len(files) > attachments.MAX_FILES:
                break
        with self.at():
            return self if files == self.files else Source(attachments.pack(self.written, files), self.file)

    def error(self, place: Place, cause: str) -> TemplateError:
        """A fault to raise, which names the file, the line and the keys that lead to this place."""
        known = max((place[:n] for n in range(len(place) + 1) if place[:n] in self._lines), key=len, default=())
        where = ".".join(map(str, place))
        return TemplateError(f"{where}: {cause}" if where else cause, self.file, self._lines.get(known), place)

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Gives any ValueError raised inside this file's name and the line of this place."""
        try:
            yield
        except TemplateError:
            raise
        except ValueError as error:
            raise self.error(place, str(error)) from None

    def validate(self, model: type[Model]) -> Model:
        """The file's data as this model. Raises TemplateError for one fault, with its line and a likely cure."""
        try:
            return model.model_validate(self.data)
        except ValidationError as failure:
            errors = failure.errors()
        # A misspelt key is also a missing one, and the misspelling is the cause.
        error = next((e for e in errors if e["type"] == "extra_forbidden"), errors[0])
        cause = error["msg"].removeprefix("Value error, ")
        if error["type"] == "missing":
            cause = "this key is required"
        elif error["input"] is None and error["type"].endswith("_type"):
            cause = "nothing follows this key; give it a value, or take it out"
        elif error["type"] in ("model_type", "dict_type"):
            cause = "expected keys and values" + _KEYS_WANTED.get((*error["loc"][:1], len(error["loc"])), "")
        elif error["type"] == "string_pattern_mismatch" and error["loc"] == ("id",):
            cause = "write topic.name in lower-case letters, digits and hyphens, as in axial.my-rod"
        elif error["type"] == "extra_forbidden":
            cause = "unknown key" + _advice(str(error["loc"][-1]), self._keys_at(error["loc"][:-1]), model)
            cause += "; inside { }, put text that holds a comma in quotes" * (error["input"] is None)
        raise self.error(tuple(error["loc"]), cause)

    def _keys_at(self, place: Place) -> set[str]:
        return {str(known[-1]) for known in self._lines if known and known[:-1] == place}


class BuiltSource(Source):
    """A source made by the program. Its text, which is JSON and so also YAML, is written only if it is wanted.

    Unless it `is_new`, it was checked when it was made, and has only been stored since.
    """

    def __init__(self, data: dict[str, Any], file: str, *, is_new: bool = False) -> None:
        self.file, self.data, self._lines, self.files = file, data, {}, {}
        self.is_checked = not is_new

    @cached_property
    def text(self) -> str:  # type: ignore[override]
        return json.dumps(self.data, ensure_ascii=False)

    @cached_property
    def written(self) -> str:  # type: ignore[override]
        return self.text


def leaves(data: object, place: Place = ()) -> Iterator[tuple[Place, object]]:
    """Every plain value in a file's data, with the keys that lead to it."""
    if isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(item, (*place, key))
    else:
        yield place, data


def _file_names(data: dict[str, Any] | list[Any]) -> list[str]:
    names = []
    for item in data.values() if isinstance(data, dict) else data:
        if isinstance(item, dict | list):
            names += _file_names(item)
        elif attachments.is_file_name(item):
            names.append(item)
    return names


def _advice(key: str, neighbours: set[str], model: type[BaseModel]) -> str:
    """The nearest key of the section that the neighbouring keys belong to."""
    schema = model.model_json_schema()
    sections = [set(part.get("properties", {})) for part in (schema, *schema.get("$defs", {}).values())]
    best = max(len(section & neighbours - {key}) for section in sections)
    known = {name for section in sections if len(section & neighbours - {key}) == best for name in section}
    near = get_close_matches(key, sorted(known - {key}), 1, 0.7)
    return f"; did you mean {near[0]}?" if near else ""


class _Reader:
    """Builds values straight from parser events, so limits apply before anything large exists."""

    def __init__(self, file: str) -> None:
        self.file, self.count = file, 0
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.deepest = 0

    def read(self, text: str) -> dict[str, Any]:
        try:
            self.events = yaml.parse(text.removeprefix("\ufeff"), LOADER)
            first = next((e for e in self.events if isinstance(e, yaml.NodeEvent)), None)
            data = self.value(first, ()) if first else None
            for event in self.events:
                if isinstance(event, yaml.NodeEvent) and getattr(event, "value", None) != "":
                    raise self.fault(event, "a file holds one document; remove the `---` above this line")
        except yaml.MarkedYAMLError as error:
            mark = error.problem_mark
            tab = mark is not None and "\t" in "".join(text.splitlines()[mark.line : mark.line + 1])
            advice = "indent with spaces, not tabs" if tab else "check the indent, and quote text that holds : , { or #"
            advice = "take out the lines of ``` around it" if text.lstrip().startswith("```") else advice
            line = mark.line + 1 if mark else None
            raise TemplateError(f"not valid YAML: {error.problem} ({advice})", self.file, line) from None
        except (yaml.YAMLError, UnicodeError):
            raise TemplateError("not valid YAML: it holds a control character", self.file) from None
        if not isinstance(data, dict):
            raise TemplateError("expected lines of the form `key: value`", self.file, 1)
        return data

    def fault(self, event: Any, cause: str) -> TemplateError:
        return TemplateError(cause, self.file, event.start_mark.line + 1)

    def value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fault(event, f"*{event.anchor} refers to nothing above it")
            value, size, depth = self.anchors[event.anchor]
            self.spend(event, size, len(place) + depth)
            return value
        before, outer, self.deepest = self.count, self.deepest, 0
        # Long text counts as many values, or aliases could multiply it.
        self.spend(event, 1 + len(getattr(event, "value", "")) // 100, len(place))
        if event.tag not in (None, "!"):
            raise self.fault(event, "YAML tags (!) are not allowed")
        value = _scalar(event) if isinstance(event, yaml.ScalarEvent) else self.collection(event, place)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before, self.deepest - len(place)
        self.deepest = max(outer, self.deepest)
        return value

    def spend(self, event: Any, size: int, depth: int) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self.fault(event, f"nested deeper than the limit of {MAX_DEPTH} levels")
        if self.count > MAX_VALUES:
            raise self.fault(event, f"more than the limit of {MAX_VALUES:,} values, counting aliases")

    def collection(self, start: Any, place: Place) -> list[Any] | dict[str, Any]:
        items: list[Any] = []
        entries: dict[str, Any] = {}
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            if isinstance(start, yaml.SequenceStartEvent):
                items.append(self.value(event, (*place, len(items))))
                continue
            if not isinstance(event, yaml.ScalarEvent):
                raise self.fault(event, "a key must be a plain word; put text that opens with { or [ in quotes")
            if event.value in entries:
                raise self.fault(event, f"the key {event.value} appears twice")
            self.lines[(*place, event.value)] = getattr(event.start_mark, "line", 0) + 1
            entries[event.value] = self.value(next(self.events), (*place, event.value))
        if isinstance(start, yaml.SequenceStartEvent):
            return items
        merged = entries.pop("<<") if isinstance(entries.get("<<"), dict) else {}
        return {**merged, **entries}


def _scalar(event: yaml.ScalarEvent) -> str | float | bool | None:
    text: str = event.value
    if event.style:
        return text
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _WHOLE.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else text

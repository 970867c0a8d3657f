"""Writes the template that is dealt in US units, from a template and its `us_edition`.

docs/us-edition.md says what each key means.
"""

import re
from collections.abc import Callable, Mapping
from typing import Any

from generator.errors import TemplateError
from generator.expressions.latex import symbol_latex
from generator.templates.header import UsEdition
from generator.templates.source import Place, Source, leaves
from generator.templates.us_materials import with_us_materials
from generator.text.markup import RUN

KEY = "us_edition"
_BARE_MATHS = ("show", "symbol", "latex")
_LETTER = re.compile(r"\\text\w*\{[^{}]*\}|\\[A-Za-z]+|([A-Za-z])")
_KEPT_WHOLE = ("id", "kind", "language")


class EditionSource(Source):
    """The same text, with other data. A fault is reported where its cause is written."""

    def __init__(self, source: Source, edition: UsEdition) -> None:
        self._source = source
        self.file, self.files, self.is_checked = source.file, source.files, source.is_checked
        own = source.data[KEY] if isinstance(source.data[KEY], dict) else {}
        self._own = {key: value for key, value in own.items() if key not in ("replace", "symbols")}
        data = self._replaced(source.data | {KEY: True}, edition.replace)
        if "draw" in data:
            data["draw"] = {name: with_us_materials(draw) for name, draw in data["draw"].items()}
        for key, value in self._own.items():
            data[key] = (
                self._merged(key, data.get(key) or {}, value) if isinstance(value, dict) and key != "figure" else value
            )
        self.data = _with_symbols(data, edition.symbols) if edition.symbols else data

    def __getattr__(self, name: str) -> Any:
        """The text is looked up when it is wanted, since a composed template writes its own only then."""
        if name not in ("text", "written"):
            raise AttributeError(name)
        return getattr(self._source, name)

    def error(self, place: Place, cause: str) -> TemplateError:
        own = self._own.get(str(place[0])) if place else None
        if own is not None and (not isinstance(own, dict) or len(place) == 1 or place[1] in own):
            return self._source.error((KEY, *place), cause)
        return self._source.error(place, f"{cause}, in the US edition")

    def _replaced(self, data: dict[str, Any], phrases: Mapping[str, str]) -> dict[str, Any]:
        if not phrases:
            return data
        spaced = {" ".join(old.split()): new for old, new in phrases.items()}
        options = (r"\s+".join(map(re.escape, old.split())) for old in sorted(spaced, key=len, reverse=True))
        pattern, unused = re.compile("|".join(options)), set(spaced)

        def new(found: re.Match[str]) -> str:
            unused.discard(old := " ".join(found[0].split()))
            return spaced[old]

        changed = {
            key: _mapped(value, lambda text, _: pattern.sub(new, text))
            for key, value in data.items()
            if key not in _KEPT_WHOLE
        }
        if unused:
            raise self._source.error((KEY, "replace", min(unused)), "the template does not have these words")
        return data | changed

    def _merged(self, key: str, entries: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """A new entry goes before the next one named that the template has, or else last."""
        before: dict[str, dict[str, Any]] = {}
        waiting: dict[str, Any] = {}
        for name, change in changes.items():
            if name in entries:
                before[name], waiting = waiting, {}
            elif change is None or key == "ask":
                raise self._source.error((KEY, key, name), f"the template has no {name} under {key}")
            else:
                waiting[name] = change
        merged: dict[str, Any] = {}
        for name, entry in entries.items():
            merged |= before.get(name, {})
            change = changes.get(name, entry)
            if key != "draw" and name in changes and isinstance(change, dict) and isinstance(entry, dict):
                change = {inner: value for inner, value in (entry | change).items() if value is not None}
            if change is not None:
                merged[name] = change
        return merged | waiting


def _mapped(data: Any, change: Callable[[str, bool], str], is_maths: bool = False) -> Any:
    if isinstance(data, dict):
        return {key: _mapped(value, change, is_maths or key in _BARE_MATHS) for key, value in data.items()}
    if isinstance(data, list):
        return [_mapped(item, change, is_maths) for item in data]
    return change(data, is_maths) if isinstance(data, str) else data


def _with_symbols(data: dict[str, Any], letters: Mapping[str, str]) -> dict[str, Any]:
    """Changes letters wherever they are printed. Names stay, so parts and givens keep theirs."""

    def maths(latex: str) -> str:
        return _LETTER.sub(lambda found: letters.get(found[1], found[0]), latex)

    def text(written: str, is_maths: bool) -> str:
        if is_maths:
            return maths(written)
        return RUN.sub(lambda run: run[0] if run[2] is None else f"${maths(run[2])}$", written)

    def renamed(name: str) -> str | None:
        usual = symbol_latex(name)
        return None if maths(usual) == usual else maths(usual)

    changed: dict[str, Any] = _mapped(data, text)
    if data.get("kind") == "formula":
        sections = [data["derivation"], [*data["symbols"]]]
        prose = (RUN.sub(lambda run: run[1] or "", str(value)) for _, value in leaves(sections))
        names = {name for each in prose for name in re.findall(r"\b[A-Za-z]\d*(?:_\w+)?\b", each)}
        changed["latex"] = {name: new for name in sorted(names) if (new := renamed(name))} | changed.get("latex", {})
    for entries in (changed.get("draw", {}), changed.get("steps", {})):
        for name, entry in entries.items():
            if symbol := renamed(name):
                entries[name] = {"symbol": symbol} | (entry if isinstance(entry, dict) else {"is": entry})
    return changed

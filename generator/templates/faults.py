"""Finds all the faults that keep a template from loading, where loading itself stops at the first.

Each fault is noted, then mended or cut out of a copy, and the copy is loaded again.
"""

import copy
import json
import re
from collections.abc import Callable
from typing import Any

from generator.errors import TemplateError
from generator.templates.commas import comma_in
from generator.templates.source import Place, Source
from grader.units import UnitError, parse_unit

MAX_FAULTS = 20
_MAX_ROUNDS = 60
_MEANT = re.compile(r"unknown key; did you mean (\w+)\?")
_STAND_INS = {"id": "own.template", "title": "Title", "statement": "Statement."}


def loading_faults(source: Source, build: Callable[[Source], object]) -> list[TemplateError]:
    """The faults that `build` raises, in the order of their lines, less those that only follow from an earlier one."""
    draft, faults = _Draft(source), []
    for _ in range(_MAX_ROUNDS):
        try:
            build(draft.source)
            break
        except TemplateError as fault:
            if not draft.explains(fault):
                faults.append(_naming_commas(fault, source))
            if len(faults) == MAX_FAULTS or not draft.mend(fault):
                break
    return sorted({str(fault): fault for fault in faults}.values(), key=lambda fault: fault.line or 0)


def _naming_commas(fault: TemplateError, source: Source) -> TemplateError:
    line = "".join(source.written.split("\n")[fault.line - 1 : fault.line]) if fault.line else ""
    about_numbers = re.search(r"\.\d[^:]*: unknown key|Tuple|at most 2 items|valid number|cannot read", fault.cause)
    if about_numbers and (cause := comma_in(line)):
        return TemplateError(cause, fault.file, fault.line)
    return fault


class _Draft:
    """A copy of a source, from which faults are taken one by one."""

    def __init__(self, source: Source) -> None:
        self.source = copy.copy(source)
        self.source.data = json.loads(json.dumps(source.data))
        self._changed: set[Place] = set()
        self._lost: set[str] = set()

    def explains(self, fault: TemplateError) -> bool:
        """Whether this fault may be the draft's own doing."""
        cause = fault.cause.partition(": ")[2]
        if any(place[: len(fault.place)] == fault.place or fault.place[:2] == place for place in self._changed):
            return True
        if self._changed and re.search("neither the statement|nothing that is asked|no line of|no step has", cause):
            return bool(self._lost or self._changed & {("statement",), ("figure",)})
        return not self._lost.isdisjoint((*re.findall(r"\w+", cause), *fault.place[1:2]))

    def mend(self, fault: TemplateError) -> bool:
        """False if no more can be learnt."""
        data, place = self.source.data, fault.place
        if not place or place == ("kind",):
            return False
        holder = _at(data, place[:-1])
        if "unknown key" in fault.cause and isinstance(holder, dict) and place[-1] in holder:
            value = holder.pop(place[-1])
            if meant := _MEANT.search(fault.cause):
                holder.setdefault(meant[1], value)
                return True
            if len(place) == 1:
                return True
        section = data.get(str(place[0]))
        if len(place) > 1 and place[0] != "figure" and isinstance(section, dict) and place[1] in section:
            self._replace_entry(section, place[:2])
        elif len(place) > 1 and isinstance(section, list) and len(section) > 1 and isinstance(place[1], int):
            # Put in the place of its neighbour, so that the rest keep their numbers, and so their lines.
            if place[:2] in self._changed:
                del data[str(place[0])]
            else:
                section[place[1]] = section[place[1] - 1]
            self._changed.add(place[:2])
        elif place[:1] in self._changed:
            return False
        else:
            self._changed.add(place[:1])
            data.pop(str(place[0]), None)
            data |= {key: text for key, text in _STAND_INS.items() if key == place[0]}
        return True

    def _replace_entry(self, section: dict[Any, Any], place: Place) -> None:
        """A given or a step gives way to a constant in its unit, so that what uses it can still be checked."""
        entry = section[place[1]]
        stand_in = None if place in self._changed else _constant(str(place[0]), entry)
        self._changed.add(place)
        if stand_in:
            section[place[1]] = stand_in
        else:
            del section[place[1]]
            self._lost |= {str(place[1])} if place[0] not in ("ask", "slips") else set()


def _constant(section: str, entry: object) -> dict[str, Any] | None:
    if section not in ("draw", "steps") or not isinstance(entry, dict) or "of" in entry or "unit" not in entry:
        return None
    try:
        unit = parse_unit(str(entry["unit"])).symbol
    except UnitError:
        return None
    return {"unit": unit} | ({"choose": [1]} if section == "draw" else {"say": "Step", "is": f"1 {unit}"})


def _at(data: Any, place: Place) -> Any:
    for key in place:
        try:
            data = data[key]
        except (LookupError, TypeError):
            return None
    return data

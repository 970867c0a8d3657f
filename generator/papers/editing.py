"""Changes to a blueprint that need no knowledge of YAML. Each gives a new blueprint, written without comments."""

import json
import re
from collections.abc import Collection, Iterator, Mapping
from itertools import groupby
from typing import Any

import yaml

from generator.errors import LoadcaseError
from generator.papers.blueprint import Blueprint, Group, Slot, label, load_blueprint
from generator.papers.script_rows import question_path
from generator.templates import attachments
from generator.templates.source import Source

_Data = dict[str, Any]
_BEAMS = "beams"
"""The topic of the problems that have diagrams to draw."""


class _Dumper(yaml.SafeDumper):
    """It also quotes text such as 2E05, which our reader would take for a number."""


_Dumper.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"[-+]?[\d.]+[eE][-+]?\d+$"), None)


def with_keys(
    blueprint: Blueprint, values: Mapping[str, object], files: Mapping[str, bytes] | None = None
) -> Blueprint:
    """The blueprint with these top-level keys set; an empty value removes its key. `files` may bring a logo."""
    data = _opened(blueprint) | dict(values)
    return _written(blueprint, {key: value for key, value in data.items() if value or key not in values}, files)


def with_pins(blueprint: Blueprint, pins: Mapping[str, tuple[str, tuple[str, ...]] | None]) -> Blueprint:
    """The blueprint with each of these slots tied to a template and its parts to ask, or freed by None."""
    data = _opened(blueprint)
    for slot in blueprint.slots:
        if slot.label in pins:
            siblings, index = _place_of(data, slot.path)
            entry = siblings[index] = {key: value for key, value in siblings[index].items() if key not in ("id", "ask")}
            if pin := pins[slot.label]:
                entry |= {"id": pin[0]} | ({"ask": list(pin[1])} if pin[1] else {})
    return _written(blueprint, data)


def moved(blueprint: Blueprint, question: str, step: int) -> tuple[Blueprint, dict[str, str]]:
    """Exchanges a question or a part with the one before (-1) or after (1). Also gives each slot's new label."""
    item = next(
        (each for each in _items(blueprint) if question_path(label(each.path)) == question_path(question)), None
    )
    if item is None:
        raise LoadcaseError(f"the paper has no question {question[:20]!r}")
    data, path = _opened(blueprint), item.path
    siblings, index = _place_of(data, path)
    if not 0 <= index + step < len(siblings):
        raise LoadcaseError(f"question {label(path)} is already {'first' if step < 0 else 'last'} in its group")
    siblings[index], siblings[index + step] = siblings[index + step], siblings[index]
    other, depth = (*path[:-1], path[-1] + step), len(path)
    heads = {path: other, other: path}
    labels = {s.label: label(heads.get(s.path[:depth], s.path[:depth]) + s.path[depth:]) for s in blueprint.slots}
    return _written(blueprint, data), labels


def with_topics(blueprint: Blueprint, topics: Collection[str]) -> Blueprint:
    """The blueprint for a course that has taught just these topics.

    Units lose the topics that go, and a new topic is a unit of its own. A slot whose topics have all gone takes any.
    """
    if not topics:
        raise LoadcaseError("tick at least one topic")
    data, before = _opened(blueprint), blueprint.file.syllabus
    kept = {unit: [topic for topic in members if topic in topics] for unit, members in before.items()}
    units = {unit: members for unit, members in kept.items() if members}
    added = [topic for topic in topics if not any(topic in members for members in before.values())]
    gone = (before.keys() - units.keys()) | {topic for topic in blueprint.topics_in(before) if topic not in topics}
    unpinned = [slot for slot in blueprint.slots if not slot.wanted.id and not slot.wanted.diagrams]
    free = [slot for slot in unpinned if gone.issuperset(slot.wanted.topic)]

    def narrow(entry: _Data, is_freed: bool = False) -> None:
        given = entry.pop("topic", [])
        names = [str(name) for name in (given if isinstance(given, list) else [given])]
        if (names := [n for n in names if n in units or (n in topics and n not in gone)]) and not is_freed:
            entry["topic"] = names if len(names) > 1 else names[0]

    for outcome in data.get("outcomes", {}).values():
        narrow(outcome)
    for entry in _entries(data):
        # New topics need slots that can take them.
        had_topic = "topic" in entry
        narrow(entry, is_freed=len(added) > len(free))
        if had_topic and "topic" not in entry:
            entry.pop("subtopic", None)
        if _BEAMS not in topics and "id" not in entry:
            entry.pop("diagrams", None)
    if len(units) + len(added) <= len(unpinned):
        units |= {topic: [*units.get(topic, ()), topic] for topic in added}
    elif added and len(units) < len(unpinned):
        units["other"] = [*units.get("other", ()), *added]
    elif added:
        units = {"course": list(topics)}
    return _written(blueprint, data | {"syllabus": units})


def _items(blueprint: Blueprint) -> Iterator[Slot | Group]:
    waiting = [item for section in blueprint.sections for item in section.items]
    while waiting:
        yield (item := waiting.pop())
        waiting += item.items if isinstance(item, Group) else ()


def _groups(data: _Data) -> Iterator[list[_Data]]:
    """Every list of questions or parts, each before those inside it."""
    waiting = [section["questions"] for section in data["sections"]]
    while waiting:
        yield (entries := waiting.pop())
        waiting += [entry[key] for entry in entries for key in ("parts", "either") if entry.get(key)]


def _entries(data: _Data) -> list[_Data]:
    return [entry for entries in _groups(data) for entry in entries]


def _opened(blueprint: Blueprint) -> _Data:
    """A copy of what was written, with an entry for each question in place of `count`."""
    data: _Data = json.loads(json.dumps(blueprint.source.data))
    for entries in _groups(data):
        entries[:] = [json.loads(json.dumps(entry)) for entry in entries for _ in range(int(entry.pop("count", 1)))]
    return data


def _place_of(data: _Data, path: tuple[int, ...]) -> tuple[list[_Data], int]:
    numbered = [(part["questions"], index) for part in data["sections"] for index in range(len(part["questions"]))]
    siblings, index = numbered[path[0] - 1]
    for number in path[1:]:
        siblings, index = siblings[index].get("parts") or siblings[index]["either"], number - 1
    return siblings, index


def _written(blueprint: Blueprint, data: _Data, files: Mapping[str, bytes] | None = None) -> Blueprint:
    for entries in reversed(list(_groups(data))):
        runs = [(entry, len(list(alike))) for entry, alike in groupby(entries)]
        entries[:] = [{"count": count, **entry} if count > 1 else entry for entry, count in runs]
    data = {key: value for key, value in data.items() if key != "sections"} | {"sections": data["sections"]}
    text = yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100)
    source = Source(attachments.pack(text, blueprint.source.files), "blueprint").with_files(files or {})
    return load_blueprint(source.text)

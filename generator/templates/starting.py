"""The text from which an author starts a new template."""

import json
import re
from collections.abc import Container
from itertools import count
from pathlib import Path

from generator.errors import LoadcaseError
from generator.templates.header import ID_PATTERN, LONGEST_ID
from generator.templates.source import Source
from generator.templates.subtopics import subtopic_of


def first_template() -> Source:
    """A short template, with comments, that uses the keys that most problems need."""
    return Source.from_path(Path(__file__).with_name("first_template.yaml"))


def copy_as(source: Source, new_id: str) -> Source:
    """A template under another id, with its comments, its files and its subtopic."""
    if not re.fullmatch(ID_PATTERN, new_id) or len(new_id) > LONGEST_ID:
        raise LoadcaseError(
            f"{new_id[:LONGEST_ID]!r} cannot be an id: write topic.name in lower case, as in axial.my-rod"
        )
    subtopic = None if "subtopic" in source.data else subtopic_of(source)
    lines = f"id: {new_id}" + (f"\nsubtopic: {subtopic.id}" if subtopic else "")
    written, found = re.subn(r"^id:[^\r\n]+", lines, source.written, count=1, flags=re.MULTILINE)
    if not found:
        written = json.dumps(source.data | {"id": new_id}, ensure_ascii=False, indent=2)
    return Source(written, source.file).with_files(source.files)


def free_id(wanted: str, taken: Container[str]) -> str:
    """The wanted id, with a number after it if that is taken."""
    stem = wanted[: LONGEST_ID - 5]
    return next(name for name in (f"{stem}-{n}" if n > 1 else stem for n in count(1)) if name not in taken)

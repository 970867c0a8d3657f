"""The pictures and tables that a template names, carried inside its text.

Set work, print runs and backups keep a template by its text alone. So each file is appended to that text, in base64
under the key `files`, when the template is read from a folder or uploaded.
"""

import re
from base64 import b64decode, encodebytes
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from textwrap import indent
from typing import NamedTuple

MAX_FILES = 12
MAX_FILE_BYTES = 20_000_000
"""Of one file as it is brought. A picture is then reduced."""
MAX_STORED_BYTES = 1_000_000
"""Of all a template's files as they are kept."""
MAX_BLOCK_CHARACTERS = MAX_STORED_BYTES * 3 // 2

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
SUFFIXES = (*PICTURE_SUFFIXES, ".csv", ".tsv", ".xlsx")

_NAME = re.compile(r'[^\x00-\x1f"\\:*?<>|{}$]{1,120}')
_BLOCK = re.compile(r"^files:[ \r]*\n(?: [^\n]*+\n?|\r?\n)*+", re.MULTILINE)
_ENTRY = re.compile(r'^  "([^"\n]+)": \|\r?$', re.MULTILINE)


class Unpacked(NamedTuple):
    written: str
    """What the author wrote, with every line at its own number."""
    files: dict[str, bytes]


def is_file_name(value: object) -> bool:
    """Whether a value in a template is the name of a picture or a table."""
    return isinstance(value, str) and value.lower().endswith(SUFFIXES) and bool(_NAME.fullmatch(value))


def read_beside(folder: Path, name: str) -> bytes | None:
    """The file of this name in the folder or below it. None if there is none: no name or link leads out of it."""
    path = (folder / name).resolve()
    if not path.is_relative_to(folder.resolve()) or not path.is_file():
        return None
    with path.open("rb") as file:
        return file.read(MAX_FILE_BYTES + 1)


def among(files: Mapping[str, bytes], name: str) -> bytes | None:
    """The uploaded file that a template means by this name. A browser sends no folders, so they are passed over."""
    by_last_part = {PurePosixPath(each).name.casefold(): data for each, data in files.items()}
    return files.get(name, by_last_part.get(PurePosixPath(name).name.casefold()))


def as_stored(name: str, data: bytes) -> bytes:
    """A file as it is kept: a table as it is, and a picture cleaned and reduced."""
    if len(data) > MAX_FILE_BYTES:
        raise ValueError(f"it is larger than the limit of {MAX_FILE_BYTES:,} bytes")
    if not name.lower().endswith(PICTURE_SUFFIXES):
        return data
    from generator.templates.pictures import read_picture

    return read_picture(data).data


def pack(written: str, files: Mapping[str, bytes]) -> str:
    """A template's text with its files inside it."""
    if not files:
        return written
    _refuse_too_much(files)
    entries = (f'  "{name}": |\n{indent(encodebytes(files[name]).decode(), "    ")}' for name in sorted(files))
    return written + ("" if written.endswith("\n") else "\n") + "files:\n" + "".join(entries)


def unpack(text: str) -> Unpacked:
    """Parts a template's text into what was written and the files inside it."""
    block = _BLOCK.search(text)
    if block is None:
        return Unpacked(text, {})
    stray, *pieces = _ENTRY.split(block[0].partition("\n")[2])
    try:
        files = {
            name: b64decode("".join(body.split()), validate=True)
            for name, body in zip(pieces[::2], pieces[1::2], strict=True)
        }
    except ValueError:
        files = {}
    if stray.strip() or not files or not all(map(is_file_name, files)):
        raise ValueError("files: Loadcase writes this key itself; remove it, and name each file where it is used")
    _refuse_too_much(files)
    after = text[block.end() :]
    return Unpacked(text[: block.start()] + ("\n" * block[0].count("\n") + after if after else ""), files)


def _refuse_too_much(files: Mapping[str, bytes]) -> None:
    if len(files) > MAX_FILES:
        raise ValueError(f"a template may have at most {MAX_FILES} pictures and tables")
    if (size := sum(map(len, files.values()))) > MAX_STORED_BYTES:
        raise ValueError(f"its pictures and tables take {size:,} bytes, and the limit is {MAX_STORED_BYTES:,}")

"""The folder of a print run, and the spreadsheets that are brought to it."""

from __future__ import annotations

import argparse
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from generator.errors import LoadcaseError

if TYPE_CHECKING:
    from generator.papers.manifest import Manifest


def add_encoding(parser: argparse.ArgumentParser) -> None:
    """Adds the flag `--encoding`."""
    parser.add_argument("--encoding", metavar="NAME", help="of a CSV file that is not UTF-8, such as windows-1250")


def read_within(path: Path, limit: int) -> bytes:
    """A file's content. One of more bytes than the limit is refused."""
    with path.open("rb") as file:
        content = file.read(limit + 1)
    if len(content) > limit:
        raise LoadcaseError(f"{path} is larger than the limit of {limit:,} bytes")
    return content


def open_run(folder: Path) -> Manifest:
    """The manifest of a run, given its folder or the file itself."""
    from generator.papers.manifest import FILE_NAME, MAX_BYTES, read_manifest

    return read_manifest(read_within(folder / FILE_NAME if folder.is_dir() else folder, MAX_BYTES))


def write_run(files: Iterable[tuple[str, bytes]], out: Path, names: Iterable[str]) -> None:
    """Writes a run into a folder, in place of these names. An earlier run is touched only once the new one is whole."""
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out, prefix=".printing-") as scratch:
        for name, content in files:
            path = Path(scratch, name)
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content)
        for name in names:
            if (out / name).is_dir():
                shutil.rmtree(out / name)
            if Path(scratch, name).exists():
                Path(scratch, name).replace(out / name)

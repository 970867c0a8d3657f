"""A job's files, kept in small packed pieces so that neither writing nor reading one holds the database for long."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, delete, func, select, tuple_

from courses.core.errors import NotFoundError
from db.engine import Database
from db.models import JobPiece

_REMOVED_AT_ONCE = 20


@dataclass(frozen=True, slots=True)
class Download:
    name: str
    """Made by the program, of letters, digits, hyphens and full stops."""
    content: Iterator[bytes]
    size: int | None = None


def file_sizes(connection: Connection, job_id: int, *conditions: Any) -> dict[str, int]:
    """The unpacked size of each of a job's files, by name."""
    sizes = select(JobPiece.name, func.sum(JobPiece.size)).where(JobPiece.job_id == job_id, *conditions)
    return {name: int(size) for name, size in sorted(connection.execute(sizes.group_by(JobPiece.name)))}


def one_file(database: Database, job_id: int, name: str) -> Download:
    """One of a job's files, read from the database a piece at a time."""
    with database.connect() as connection:
        sizes = {} if "\0" in name else file_sizes(connection, job_id, JobPiece.name == name)
    if not sizes:
        raise NotFoundError("file")
    return Download(name.rpartition("/")[2], _read(database, job_id, name, sizes[name]), sizes[name])


def zipped(database: Database, job_id: int, name: str, made: datetime) -> Download:
    """All of a job's files as a ZIP, which is written as it is sent."""
    with database.connect() as connection:
        sizes = file_sizes(connection, job_id)

    def content() -> Iterator[bytes]:
        outlet = _Outlet()
        # Stored, not deflated: this runs at the priority of students' requests.
        with zipfile.ZipFile(outlet, "w") as archive:
            for path, size in sizes.items():
                entry = zipfile.ZipInfo(path, made.timetuple()[:6])
                entry.file_size = size
                with archive.open(entry, "w") as member:
                    for part in _read(database, job_id, path, size):
                        member.write(part)
                        yield outlet.take()
        yield outlet.take()

    return Download(name, content())


def remove_some_pieces(connection: Connection, job_id: int) -> bool:
    """Deletes a few pieces of a job's files, and returns whether there may be more."""
    some = select(JobPiece.name, JobPiece.number).filter_by(job_id=job_id).limit(_REMOVED_AT_ONCE)
    if found := connection.execute(some).all():
        among = tuple_(JobPiece.name, JobPiece.number).in_(found)
        connection.execute(delete(JobPiece).where(JobPiece.job_id == job_id, among))
    return len(found) == _REMOVED_AT_ONCE


def _read(database: Database, job_id: int, name: str, size: int) -> Iterator[bytes]:
    """No connection is held between pieces, however slow the reader."""
    number = 0
    while size > 0:
        with database.connect() as connection:
            packed = connection.scalar(select(JobPiece.content).filter_by(job_id=job_id, name=name, number=number))
        if packed is None:
            raise NotFoundError("file any longer")
        part = zlib.decompress(packed)
        number, size = number + 1, size - len(part)
        yield part


class _Outlet(io.RawIOBase):
    """Cannot seek, so `zipfile` never goes back to bytes that have been sent."""

    def __init__(self) -> None:
        self._parts: list[bytes] = []

    def write(self, data: Any) -> int:
        self._parts.append(bytes(data))
        return len(data)

    def take(self) -> bytes:
        parts, self._parts = self._parts, []
        return b"".join(parts)
